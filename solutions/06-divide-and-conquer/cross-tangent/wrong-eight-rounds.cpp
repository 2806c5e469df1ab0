// Settles each side in turn eight times, which is nearly always enough.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

/// The position of the greatest vertex.
static Index greatest(const Oracle& kernel, const std::vector<Handle>& polygon) {
    Index i = 0;
    while (i + 1 < polygon.size() && kernel.less_xy(polygon[i], polygon[i + 1])) {
        ++i;
    }
    return i;
}

Tangent cross_tangent(const Oracle& kernel, const std::vector<Handle>& left,
                      const std::vector<Handle>& right) {
    Index i = 0;
    Index j = greatest(kernel, right);
    for (int round = 0; round < 8; ++round) {
        while (kernel.orientation(left[i], right[j], left[(i + 1) % left.size()]) < 0) {
            i = (i + 1) % left.size();
        }
        while (kernel.orientation(left[i], right[j], right[(j + 1) % right.size()]) > 0) {
            j = (j + 1) % right.size();
        }
    }
    return {left[i], right[j]};
}

}  // namespace exercise
