// The least point is a vertex. Seen from a vertex, the points fill less than 180°, so "is right of"
// orders them, and one pass finds the rightmost. A tie goes to the farther point, so no point
// inside an edge is listed. The wrap may come back to a copy of its start, so it stops on `same`.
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
    Handle q = p;  // the candidate, which any other point beats
    for (const Handle r : points) {
        const Sign side = kernel.orientation(p, q, r);
        // r wins if it is right of pq, or in the same direction and at least as far.
        if (side < 0 || (side == 0 && kernel.between(p, q, r))) {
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
