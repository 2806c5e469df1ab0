// Tells by x alone whether a point is opposite the left bound, which fails on a vertical line.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Handle> witness_triangle(const Oracle& kernel, const std::vector<Handle>& points,
                                     Handle q) {
    if (points.empty()) {
        return {};
    }
    Handle right = points.front();
    Handle left = points.front();
    for (const Handle r : points) {
        if (kernel.same(r, q)) {
            return {r};
        }
        const Sign past_right = kernel.orientation(q, r, right);
        const Sign past_left = kernel.orientation(q, left, r);
        if (past_right == 0 && kernel.between(right, q, r)) {
            return {right, r};
        }
        if (past_left == 0 && kernel.compare_x(left, q) * kernel.compare_x(q, r) > 0) {
            return {left, r};
        }
        if (past_right > 0 && past_left > 0) {
            return {right, left, r};
        }
        right = past_right > 0 ? r : right;
        left = past_left > 0 ? r : left;
    }
    return {};
}

}  // namespace exercise
