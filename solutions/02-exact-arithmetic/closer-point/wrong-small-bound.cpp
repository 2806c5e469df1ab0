// Filters with a bound of three roundings, but each squared distance has four.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static Exact squared_distance(Point2 p, Point2 q) {
    const Exact dx = Exact(q.x) - p.x;
    const Exact dy = Exact(q.y) - p.y;
    return dx * dx + dy * dy;
}

Sign closer_point(Point2 p, Point2 a, Point2 b) {
    const double first = (a.x - p.x) * (a.x - p.x) + (a.y - p.y) * (a.y - p.y);
    const double second = (b.x - p.x) * (b.x - p.x) + (b.y - p.y) * (b.y - p.y);
    if (std::abs(first - second) > 3 * 0x1p-53 * (first + second) + 0x1p-1022) {
        return compare(first, second);
    }
    return (squared_distance(p, a) - squared_distance(p, b)).sign();
}

}  // namespace exercise
