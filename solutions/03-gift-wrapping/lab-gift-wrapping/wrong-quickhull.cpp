// Right in general position, but it is quickhull.
// Caught by: gift_wrap
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Handle next_vertex(const Oracle& kernel, const std::vector<Handle>& points, Handle p) {
    todo();
}

std::vector<Handle> gift_wrap(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    const auto [first, last] = std::minmax_element(points.begin(), points.end(), less);
    std::vector<Handle> hull;
    const auto add = [&](const auto& self, Handle p, Handle q, std::vector<Handle> rest) -> void {
        std::erase_if(rest, [&](Handle r) { return kernel.orientation(p, q, r) >= 0; });
        if (rest.empty()) {
            hull.push_back(p);
            return;
        }
        const Handle far = *std::min_element(rest.begin(), rest.end(), [&](Handle r, Handle s) {
            return kernel.cross(p, q, r, s) > 0;
        });
        self(self, p, far, rest);
        self(self, far, q, rest);
    };
    add(add, *first, *last, points);
    add(add, *last, *first, points);
    return hull;
}

}  // namespace exercise
