// The monotone chain, which finds no medians.
// Caught by: kirkpatrick_seidel
#include "task.hpp"

namespace exercise {

Index select_rank(std::vector<Index> items, Index k, const Compare& compare) {
    todo();
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    todo();
}

Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m) {
    todo();
}

void connect_upper(const Plane& kernel, std::vector<Handle> points, Handle a, Handle b, Run& run) {
    todo();
}

Run kirkpatrick_seidel(const Plane& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::ranges::sort(sorted, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle> hull;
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
    return {hull, {}};
}

}  // namespace exercise
