// Takes the smallest circle of three fixed points, where it needs the one through them.
// Caught by: degenerate
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

/// The smallest circle through the fixed points that contains the first `count` points.
static Rim smallest(const std::vector<Handle>& points, Index count, const Rim& fixed) {
    Rim rim = fixed;
    for (Index i = 0; i < count && fixed.size() < 3; ++i) {
        if (rim.empty() || outside(rim, points[i])) {
            Rim more = fixed;
            more.push_back(points[i]);
            rim = smallest(points, i, more);
        }
    }
    for (Index i = 0; i < 3 && rim.size() == 3; ++i) {
        if (!outside({rim[i], rim[(i + 1) % 3]}, rim[(i + 2) % 3])) {
            return {rim[i], rim[(i + 1) % 3]};
        }
    }
    return rim;
}

Rim enclosing_circle(const Oracle& kernel, std::vector<Handle> points) {
    hullbook::Random(1).shuffle(points);
    return smallest(points, points.size(), {});
}

}  // namespace exercise
