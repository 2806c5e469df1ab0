// Gives up if the estimate is within the bound, which a NaN never is.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    const Exact left = (Exact(q.x) - p.x) * (Exact(r.y) - p.y);
    const Exact right = (Exact(q.y) - p.y) * (Exact(r.x) - p.x);
    return left - right;
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    constexpr double u = 0x1p-53;
    constexpr double t = 0x1p-1022;
    const double left = (q.x - p.x) * (r.y - p.y);
    const double right = (q.y - p.y) * (r.x - p.x);
    const double estimate = left - right;
    const double bound = 4 * u * (std::abs(left) + std::abs(right)) + t;
    if (std::abs(estimate) <= bound) {
        return std::nullopt;
    }
    return estimate > 0 ? +1 : -1;
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    if (const std::optional<Sign> sign = exercise::filter(p, q, r)) {
        return {.sign = *sign, .fell_back = false};
    }
    return {.sign = exercise::determinant(p, q, r).sign(), .fell_back = true};
}

}  // namespace exercise
