// Lists each apex before the vertices on both its sides.
// Caught by: side
#include "task.hpp"

namespace exercise {

Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (Index i = 1; i < points.size(); ++i) {
        const Sign nearer = kernel.cross(a, b, best, points[i]);
        if (nearer < 0 || (nearer == 0 && kernel.less_xy(points[i], best))) {
            best = points[i];
        }
    }
    return best;
}

Split split(const Oracle& kernel, Handle a, Handle c, Handle b, const std::vector<Handle>& points) {
    Split sets;
    for (const Handle p : points) {
        if (kernel.orientation(a, c, p) < 0) {
            sets.first.push_back(p);
        } else if (kernel.orientation(c, b, p) < 0) {
            sets.second.push_back(p);
        }
    }
    return sets;
}

static std::vector<Handle> both_sides(const Oracle& kernel, Handle a, Handle c, Handle b,
                                      const std::vector<Handle>& points) {
    const Split sets = exercise::split(kernel, a, c, b, points);
    std::vector<Handle> vertices = exercise::side(kernel, a, c, sets.first);
    vertices.insert(vertices.begin(), c);
    const std::vector<Handle> after = exercise::side(kernel, c, b, sets.second);
    vertices.insert(vertices.end(), after.begin(), after.end());
    return vertices;
}

std::vector<Handle> side(const Oracle& kernel, Handle a, Handle b,
                         const std::vector<Handle>& points) {
    if (points.empty()) {
        return {};
    }
    return both_sides(kernel, a, exercise::apex(kernel, a, b, points), b, points);
}

std::vector<Handle> quickhull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
