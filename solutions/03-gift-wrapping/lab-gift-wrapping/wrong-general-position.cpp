// Right only in general position: of points in one direction, it keeps the first.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (const Handle r : points) {
        if (kernel.less_xy(r, best)) {
            best = r;
        }
    }
    return best;
}

Handle next_vertex(const Oracle& kernel, const std::vector<Handle>& points, Handle p) {
    Handle q = p;
    for (const Handle r : points) {
        const Sign side = kernel.orientation(p, q, r);
        if (side < 0 || kernel.same(p, q)) {
            q = r;
        }
    }
    return q;
}

std::vector<Handle> gift_wrap(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> hull;
    Handle p = exercise::least(kernel, points);
    do {
        hull.push_back(p);
        p = exercise::next_vertex(kernel, points, p);
    } while (!kernel.same(p, hull.front()));
    return hull;
}

}  // namespace exercise
