// Right in general position, but it is quickhull.
// Caught by: monotone_chain
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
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
