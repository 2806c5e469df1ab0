// Remembers the choices that it has tried in 64 bits, so it takes some points for others.
// Caught by: budget
// Wrong only on large input.
#include <cstdint>
#include <set>

#include "task.hpp"

namespace exercise {

struct Choice {
    std::vector<Handle> circle;
    std::vector<Handle> dropped;
};

static Choice best_choice(const std::vector<Handle>& points, Index k, std::uint64_t gone,
                          std::set<std::uint64_t>& tried) {
    Choice best{basis(points), {}};
    const std::vector<Handle> candidates = k > 0 ? best.circle : std::vector<Handle>();
    for (const Handle p : candidates) {
        const std::uint64_t key = gone | std::uint64_t{1} << (p.index() % 64);
        if (!tried.insert(key).second) {
            continue;
        }
        std::vector<Handle> rest = points;
        std::erase_if(rest, [&](Handle q) { return q.index() == p.index(); });
        if (Choice other = best_choice(rest, k - 1, key, tried);
            smaller(other.circle, best.circle)) {
            other.dropped.push_back(p);
            best = other;
        }
    }
    return best;
}

std::vector<Handle> drop_outliers(const Oracle& kernel, const std::vector<Handle>& points,
                                  Index k) {
    std::set<std::uint64_t> tried;
    return best_choice(points, k, 0, tried).dropped;
}

}  // namespace exercise
