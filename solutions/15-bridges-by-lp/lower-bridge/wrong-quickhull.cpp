// Right, but splits at the farthest point, which may remove only one point each time.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::optional<Edge> lower_bridge(const Oracle& kernel, std::vector<Handle> points, Handle m) {
    if (points.empty()) {
        return std::nullopt;
    }
    Edge edge{points[0], points[0]};
    for (const Handle p : points) {
        edge.left = kernel.less_xy(p, edge.left) ? p : edge.left;
        const Sign side = kernel.compare_x(p, edge.right);
        edge.right = side > 0 || (side == 0 && kernel.less_xy(p, edge.right)) ? p : edge.right;
    }
    if (kernel.compare_x(m, edge.left) < 0 || kernel.compare_x(m, edge.right) >= 0) {
        return std::nullopt;
    }
    for (;;) {
        std::erase_if(points,
                      [&](Handle p) { return kernel.orientation(edge.left, edge.right, p) >= 0; });
        if (points.empty()) {
            return edge;
        }
        Handle far = points[0];
        for (const Handle p : points) {
            const Sign side = kernel.cross(edge.left, edge.right, far, p);
            far = side < 0 || (side == 0 && kernel.less_xy(p, far)) ? p : far;
        }
        (kernel.compare_x(m, far) < 0 ? edge.right : edge.left) = far;
    }
}

}  // namespace exercise
