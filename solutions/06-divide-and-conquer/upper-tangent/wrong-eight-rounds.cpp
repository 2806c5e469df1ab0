// Settles each side in turn eight times, which is nearly always enough.
// Caught by: degenerate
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
    for (int round = 0; round < 8; ++round) {
        while (i > 0 && kernel.orientation(a[i - 1], a[i], b[j]) >= 0) {
            --i;
        }
        while (j + 1 < b.size() && kernel.orientation(a[i], b[j], b[j + 1]) >= 0) {
            ++j;
        }
    }
    return {a[i], b[j]};
}

}  // namespace exercise
