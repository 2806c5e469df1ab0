// Takes the point of least slope from a, which is a vertex, but not the furthest.
// Caught by: apex
#include "task.hpp"

namespace exercise {

Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (Index i = 1; i < points.size(); ++i) {
        const Sign nearer = kernel.orientation(a, best, points[i]);
        if (nearer < 0 || (nearer == 0 && kernel.less_xy(points[i], best))) {
            best = points[i];
        }
    }
    return best;
}

Split split(const Oracle& kernel, Handle a, Handle c, Handle b, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> side(const Oracle& kernel, Handle a, Handle b,
                         const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> quickhull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
