// Right, but starts again whenever the wedge widens, which on sorted points is every time.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> witness_triangle(const Oracle& kernel, const std::vector<Handle>& points,
                                     Handle q) {
    if (points.empty()) {
        return {};
    }
    Handle right = points.front();
    Handle left = points.front();
    for (Index i = 0; i < points.size();) {
        const Handle r = points[i];
        if (kernel.same(r, q)) {
            return {r};
        }
        const Sign past_right = kernel.orientation(q, r, right);
        const Sign past_left = kernel.orientation(q, left, r);
        if (past_right == 0 && kernel.between(right, q, r)) {
            return {right, r};
        }
        if (past_left == 0 && kernel.between(left, q, r)) {
            return {left, r};
        }
        if (past_right > 0 && past_left > 0) {
            return {right, left, r};
        }
        right = past_right > 0 ? r : right;
        left = past_left > 0 ? r : left;
        i = past_right > 0 || past_left > 0 ? 0 : i + 1;
    }
    return {};
}

}  // namespace exercise
