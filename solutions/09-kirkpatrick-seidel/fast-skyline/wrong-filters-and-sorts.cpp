// Right, but sorts all that the highest and the rightmost points do not dominate.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> fast_skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.empty()) {
        return {};
    }
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    const Handle right = *std::max_element(points.begin(), points.end(), less);
    const Handle top = *std::max_element(points.begin(), points.end(), [&](Handle p, Handle q) {
        return kernel.compare_y(p, q) < 0;
    });
    std::vector<Handle> all = points;
    std::erase_if(all, [&](Handle p) {
        return kernel.compare_y(p, right) <= 0 || kernel.compare_x(p, top) < 0;
    });
    all.push_back(right);
    std::sort(all.rbegin(), all.rend(), less);
    std::vector<Handle> maxima;
    for (const Handle p : all) {
        if (maxima.empty() || kernel.compare_y(p, maxima.back()) > 0) {
            maxima.push_back(p);
        }
    }
    return {maxima.rbegin(), maxima.rend()};
}

}  // namespace exercise
