// Right, but wraps only two maxima, and sorts whatever they leave.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto greater = [&](Handle p, Handle q) {
        return kernel.compare_x(p, q) != 0 ? kernel.compare_x(p, q) > 0
                                           : kernel.compare_y(p, q) > 0;
    };
    std::vector<Handle> maxima;
    std::vector<Handle> rest = points;
    while (!rest.empty() && maxima.size() < 2) {
        maxima.push_back(*std::max_element(
            rest.begin(), rest.end(), [&](Handle p, Handle q) { return kernel.less_xy(p, q); }));
        std::erase_if(rest, [&](Handle p) { return kernel.compare_y(p, maxima.back()) <= 0; });
    }
    std::sort(rest.begin(), rest.end(), greater);
    for (const Handle p : rest) {
        if (kernel.compare_y(p, maxima.back()) > 0) {
            maxima.push_back(p);
        }
    }
    return {maxima.rbegin(), maxima.rend()};
}

}  // namespace exercise
