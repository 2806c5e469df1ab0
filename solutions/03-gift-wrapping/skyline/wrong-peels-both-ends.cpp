// Finds two maxima from each end and sorts what they leave, which may be nearly everything.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto by_x = [&](Handle a, Handle b) { return kernel.less_xy(a, b); };
    const auto by_y = [&](Handle a, Handle b) {
        const Sign height = kernel.compare_y(a, b);
        return height != 0 ? height < 0 : kernel.compare_x(a, b) < 0;
    };
    std::vector<Handle> rest = points;
    std::vector<Handle> left;
    std::vector<Handle> right;
    for (int round = 0; round < 2 && !rest.empty(); ++round) {
        right.push_back(*std::max_element(rest.begin(), rest.end(), by_x));
        std::erase_if(rest, [&](Handle p) { return kernel.compare_y(p, right.back()) <= 0; });
        if (!rest.empty()) {
            left.push_back(*std::max_element(rest.begin(), rest.end(), by_y));
            std::erase_if(rest, [&](Handle p) { return kernel.compare_x(p, left.back()) <= 0; });
        }
    }
    std::sort(rest.begin(), rest.end(),
              [&](Handle a, Handle b) { return !kernel.same(a, b) && by_x(a, b); });
    for (auto p = rest.rbegin(); p != rest.rend(); ++p) {
        if (kernel.compare_y(*p, right.back()) > 0) {
            right.push_back(*p);
        }
    }
    left.insert(left.end(), right.rbegin(), right.rend());
    return left;
}

}  // namespace exercise
