// The apex is a vertex, since a line through it, parallel to the base, supports the hull. Of
// several that tie, the least is an end of their run. What its triangle covers is no vertex, and
// goes. A call makes O(1) tests for each of its points, so the cost is O(n + W).
#include "task.hpp"

namespace exercise {

Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (Index i = 1; i < points.size(); ++i) {
        // The sign is negative if points[i] is further to the right of ab than `best` is.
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

/// The vertices from a to c, then c, then those from c to b.
static std::vector<Handle> both_sides(const Oracle& kernel, Handle a, Handle c, Handle b,
                                      const std::vector<Handle>& points) {
    const Split sets = exercise::split(kernel, a, c, b, points);
    std::vector<Handle> vertices = exercise::side(kernel, a, c, sets.first);
    vertices.push_back(c);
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
    const auto [w, e] =
        std::ranges::minmax(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    if (kernel.same(w, e)) {
        return {w};
    }
    // Level 1 is the same split, from w back to w, with e for its apex.
    std::vector<Handle> hull = both_sides(kernel, w, e, w, points);
    hull.insert(hull.begin(), w);
    return hull;
}

}  // namespace exercise
