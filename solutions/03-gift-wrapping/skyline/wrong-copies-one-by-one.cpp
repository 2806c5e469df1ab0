// Right, but spends a round on each copy of a maximum.
// Caught by: budget
#include <algorithm>

#include "task.hpp"

namespace exercise {

std::vector<Handle> skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    std::vector<Handle> maxima;
    std::vector<Handle> remaining = points;
    while (!remaining.empty()) {
        const Handle greatest = *std::max_element(remaining.begin(), remaining.end(), less);
        if (maxima.empty() || !kernel.same(maxima.back(), greatest)) {
            maxima.push_back(greatest);
        }
        std::erase_if(remaining, [&](Handle p) {
            return p.index() == greatest.index() ||
                   (kernel.compare_y(p, greatest) <= 0 && !kernel.same(p, greatest));
        });
    }
    std::reverse(maxima.begin(), maxima.end());
    return maxima;
}

}  // namespace exercise
