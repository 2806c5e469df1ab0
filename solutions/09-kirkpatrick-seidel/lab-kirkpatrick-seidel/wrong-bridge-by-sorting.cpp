// Builds the whole upper hull, to read off one edge: O(n log n).
// Caught by: bridge
#include "task.hpp"

namespace exercise {

Index select_rank(std::vector<Index> items, Index k, const Compare& compare) {
    todo();
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    todo();
}

Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m) {
    std::ranges::sort(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle> hull;
    for (const Handle p : points) {
        while (hull.size() >= 2 && kernel.turns_left(hull[hull.size() - 2], hull.back(), p)) {
            hull.pop_back();
        }
        hull.push_back(p);
    }
    const auto v = std::ranges::find_if(hull, [&](Handle p) { return kernel.less_xy(m, p); });
    return {v[-1], v[0]};
}

void connect_upper(const Plane& kernel, std::vector<Handle> points, Handle a, Handle b, Run& run) {
    todo();
}

Run kirkpatrick_seidel(const Plane& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
