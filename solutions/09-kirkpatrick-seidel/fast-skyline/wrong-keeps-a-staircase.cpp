// Right, but keeps the maxima of the points so far, which can be far more than k.
// Caught by: budget
#include <set>

#include "task.hpp"

namespace exercise {

std::vector<Handle> fast_skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    std::set<Handle, decltype(less)> stairs(less);
    for (const Handle p : points) {
        const auto next = stairs.lower_bound(p);
        if (next != stairs.end() && kernel.compare_y(*next, p) >= 0) {
            continue;
        }
        const auto at = stairs.insert(next, p);
        while (at != stairs.begin() && kernel.compare_y(*std::prev(at), p) <= 0) {
            stairs.erase(std::prev(at));
        }
    }
    return {stairs.begin(), stairs.end()};
}

}  // namespace exercise
