// Right, but scans a whole upper hull each time that it changes sides.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// The vertices from the least to the greatest, the way that leads over the top.
static std::vector<Handle> upper_hull(const Oracle& kernel, const std::vector<Handle>& polygon) {
    std::vector<Handle> chain{polygon.front()};
    for (Index i = polygon.size() - 1; i > 0 && kernel.less_xy(chain.back(), polygon[i]); --i) {
        chain.push_back(polygon[i]);
    }
    return chain;
}

Tangent upper_tangent(const Oracle& kernel, const std::vector<Handle>& left,
                      const std::vector<Handle>& right) {
    const std::vector<Handle> a = upper_hull(kernel, left);
    const std::vector<Handle> b = upper_hull(kernel, right);
    Index i = a.size() - 1;
    Index j = 0;
    for (bool moved = true; moved;) {
        const Index before = i + a.size() * j;
        for (Index k = i; k-- > 0;) {
            i = kernel.orientation(a[i], b[j], a[k]) >= 0 ? k : i;
        }
        for (Index k = j + 1; k < b.size(); ++k) {
            j = kernel.orientation(a[i], b[j], b[k]) >= 0 ? k : j;
        }
        moved = i + a.size() * j != before;
    }
    return {a[i], b[j]};
}

}  // namespace exercise
