// Gift wrapping, which is slow even where quickhull's splits are even.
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
    std::vector<Handle> hull{
        std::ranges::min(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); })};
    for (;;) {
        Handle best = points[points[0].index() == hull.back().index() ? 1 : 0];
        for (const Handle p : points) {
            best = kernel.orientation(hull.back(), best, p) < 0 ? p : best;
        }
        if (best.index() == hull.front().index()) {
            return hull;
        }
        hull.push_back(best);
    }
}

}  // namespace exercise
