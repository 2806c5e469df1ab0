// Right, but it is gift wrapping.
// Caught by: graham
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.empty()) {
        return {};
    }
    Handle p = *std::min_element(points.begin(), points.end(),
                                 [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle> hull;
    do {
        hull.push_back(p);
        for (const Handle r : points) {
            const Sign side = kernel.orientation(hull.back(), p, r);
            p = side < 0 || (side == 0 && kernel.between(hull.back(), p, r)) ? r : p;
        }
    } while (!kernel.same(p, hull.front()));
    return hull;
}

}  // namespace exercise
