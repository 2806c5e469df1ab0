// Right, but shuffles by 1,000 swaps, however many points there are.
// Caught by: budget
#include <cstdint>

#include "task.hpp"

namespace exercise {

/// The smallest circle through the fixed points that contains the first `count` points.
static Index draw(Index count) {
    static std::uint64_t state = 88'172'645'463'325'252;
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    return static_cast<Index>((state >> 11) % count);
}

static Rim smallest(const std::vector<Handle>& points, Index count, const Rim& fixed) {
    Rim rim = fixed;
    for (Index i = 0; i < count && fixed.size() < 3; ++i) {
        if (rim.empty() || outside(rim, points[i])) {
            Rim more = fixed;
            more.push_back(points[i]);
            rim = smallest(points, i, more);
        }
    }
    return rim;
}

Rim enclosing_circle(const Oracle& kernel, std::vector<Handle> points) {
    for (int swaps = 0; swaps < 1000 && points.size() > 2; ++swaps) {
        const Index i = 2 + draw(points.size() - 2);
        std::swap(points[i], points[2 + draw(points.size() - 2)]);
    }
    return smallest(points, points.size(), {});
}

}  // namespace exercise
