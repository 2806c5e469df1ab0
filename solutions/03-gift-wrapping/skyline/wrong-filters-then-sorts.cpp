// Right, but sorts whatever the rightmost and the highest point do not dominate.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.empty()) {
        return {};
    }
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    const auto lower = [&](Handle p, Handle q) {
        const Sign y = kernel.compare_y(p, q);
        return y != 0 ? y < 0 : less(p, q);
    };
    const Handle east = *std::max_element(points.begin(), points.end(), less);
    const Handle north = *std::max_element(points.begin(), points.end(), lower);
    std::vector<Handle> rest = points;
    std::erase_if(rest, [&](Handle p) {
        return kernel.compare_y(p, east) <= 0 || kernel.compare_x(p, north) <= 0;
    });
    rest.insert(rest.end(), {east, north});
    std::stable_sort(rest.rbegin(), rest.rend(), less);
    std::vector<Handle> maxima;
    for (const Handle p : rest) {
        if (maxima.empty() || kernel.compare_y(p, maxima.back()) > 0) {
            maxima.push_back(p);
        }
    }
    return {maxima.rbegin(), maxima.rend()};
}

}  // namespace exercise
