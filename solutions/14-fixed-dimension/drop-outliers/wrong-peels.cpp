// Suspects only the points of the first k bases, peeled off one after another.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

struct Choice {
    std::vector<Handle> circle;
    std::vector<Handle> dropped;
};

static Choice best_choice(const std::vector<Handle>& points, Index k,
                          const std::vector<Handle>& suspects) {
    Choice best{basis(points), {}};
    const std::vector<Handle> candidates = k > 0 ? best.circle : std::vector<Handle>();
    for (const Handle p : candidates) {
        if (std::ranges::count(suspects, p.index(), &Handle::index) == 0) {
            continue;
        }
        std::vector<Handle> rest = points;
        std::erase_if(rest, [&](Handle q) { return q.index() == p.index(); });
        if (Choice other = best_choice(rest, k - 1, suspects); smaller(other.circle, best.circle)) {
            other.dropped.push_back(p);
            best = other;
        }
    }
    return best;
}

std::vector<Handle> drop_outliers(const Oracle& kernel, const std::vector<Handle>& points,
                                  Index k) {
    std::vector<Handle> suspects;
    std::vector<Handle> inner = points;
    for (Index layer = 0; layer < k && !inner.empty(); ++layer) {
        for (const Handle p : basis(inner)) {
            suspects.push_back(p);
            std::erase_if(inner, [&](Handle q) { return q.index() == p.index(); });
        }
    }
    return best_choice(points, k, suspects).dropped;
}

}  // namespace exercise
