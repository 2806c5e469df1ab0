// Each product goes through three roundings, so the error of the estimate is at most about 3u times
// the sum of their sizes. The bound takes 4u, and adds t for what underflow can lose. An estimate
// beyond the bound has the true sign, and any other is worked out with big integers.
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    // Exact(q.x) - p.x subtracts exactly. Exact(q.x - p.x) would round first.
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
    // After an overflow the bound is infinite or NaN, and this is false.
    if (std::abs(estimate) > bound) {
        return estimate > 0 ? +1 : -1;
    }
    return std::nullopt;
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    if (const std::optional<Sign> sign = exercise::filter(p, q, r)) {
        return {.sign = *sign, .fell_back = false};
    }
    return {.sign = exercise::determinant(p, q, r).sign(), .fell_back = true};
}

}  // namespace exercise
