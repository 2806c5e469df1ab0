// The monotone chain, which has no conflict lists, and so no moves.
// Caught by: random_incremental
#include "task.hpp"

namespace exercise {

bool in_conflict(const Oracle& kernel, Handle q, Handle u, Handle v) {
    todo();
}

std::vector<Handle> insert(const Oracle& kernel, Ring& ring, Handle p, Handle u) {
    todo();
}

Run insert_all(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Run random_incremental(const Oracle& kernel, const std::vector<Handle>& points) {
    Run run{points, std::vector<Index>(points.size()), {}};
    std::vector<Handle> sorted = points;
    std::ranges::sort(sorted, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle>& hull = run.hull;
    for (int half = 0; half < 2; ++half) {
        const Index base = hull.size();
        for (const Handle p : sorted) {
            while (hull.size() >= base + 2 &&
                   !kernel.turns_left(hull[hull.size() - 2], hull.back(), p)) {
                hull.pop_back();
            }
            hull.push_back(p);
        }
        hull.pop_back();
        std::ranges::reverse(sorted);
    }
    return run;
}

}  // namespace exercise
