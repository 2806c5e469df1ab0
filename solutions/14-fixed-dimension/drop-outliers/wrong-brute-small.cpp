// Right, but tries every point if there are few.
// Caught by: budget
#include "task.hpp"

namespace exercise {

struct Choice {
    std::vector<Handle> circle;
    std::vector<Handle> dropped;
};

static Choice best_choice(const std::vector<Handle>& points, Index k) {
    Choice best{basis(points), {}};
    const std::vector<Handle> candidates = k == 0                ? std::vector<Handle>()
                                           : points.size() <= 10 ? points
                                                                 : best.circle;
    for (const Handle p : candidates) {
        std::vector<Handle> rest = points;
        std::erase_if(rest, [&](Handle q) { return q.index() == p.index(); });
        if (Choice other = best_choice(rest, k - 1); smaller(other.circle, best.circle)) {
            other.dropped.push_back(p);
            best = other;
        }
    }
    return best;
}

std::vector<Handle> drop_outliers(const Oracle& kernel, const std::vector<Handle>& points,
                                  Index k) {
    return best_choice(points, k).dropped;
}

}  // namespace exercise
