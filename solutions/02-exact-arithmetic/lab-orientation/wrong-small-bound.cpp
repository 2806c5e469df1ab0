// Allows 2.9u for three roundings.
// Caught by: filter
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    todo();
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    constexpr double u = 0x1p-53;
    constexpr double t = 0x1p-1022;
    const double left = (q.x - p.x) * (r.y - p.y);
    const double right = (q.y - p.y) * (r.x - p.x);
    const double estimate = left - right;
    const double bound = 2.9 * u * (std::abs(left) + std::abs(right)) + t;
    if (std::abs(estimate) > bound) {
        return estimate > 0 ? +1 : -1;
    }
    return std::nullopt;
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    todo();
}

}  // namespace exercise
