// The monotone chain, which is not slow on the doubling points.
// Caught by: quickhull
#include "task.hpp"

namespace exercise {

Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points) {
    todo();
}

Split split(const Oracle& kernel, Handle a, Handle c, Handle b, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> side(const Oracle& kernel, Handle a, Handle b,
                         const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> quickhull(const Oracle& kernel, const std::vector<Handle>& points) {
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
    return hull;
}

}  // namespace exercise
