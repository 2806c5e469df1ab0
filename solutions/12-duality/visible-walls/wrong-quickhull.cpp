// Right, but quickhull is quadratic if each step splits off one point.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// Adds the vertices strictly to the right of the line from a to b.
static void beyond(const Oracle& kernel, Handle a, Handle b, std::vector<Handle> points,
                   std::vector<Handle>& walls) {
    std::erase_if(points, [&](Handle p) { return kernel.orientation(a, b, p) >= 0; });
    if (points.empty()) {
        return;
    }
    Handle far = points[0];
    for (const Handle p : points) {
        const Sign side = kernel.cross(a, b, far, p);
        far = side < 0 || (side == 0 && kernel.less_xy(p, far)) ? p : far;
    }
    walls.push_back(far);
    beyond(kernel, a, far, points, walls);
    beyond(kernel, far, b, points, walls);
}

std::vector<Handle> visible_walls(const Oracle& kernel, const std::vector<Handle>& normals,
                                  Handle origin) {
    std::vector<Handle> points = normals;
    points.push_back(origin);
    const auto [a, b] =
        std::ranges::minmax(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle> walls{a, b};
    beyond(kernel, a, b, points, walls);
    beyond(kernel, b, a, points, walls);
    std::erase_if(walls, [&](Handle p) { return kernel.same(p, origin); });
    return walls;
}

}  // namespace exercise
