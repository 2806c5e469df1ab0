// Filters the determinant itself, with a bound that is too small.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static Sign turn(Point2 p, Point2 q, Point2 r) {
    const double left = (q.x - p.x) * (r.y - p.y);
    const double right = (q.y - p.y) * (r.x - p.x);
    if (std::abs(left - right) > 2 * 0x1p-53 * (std::abs(left) + std::abs(right)) + 0x1p-1022) {
        return compare(left, right);
    }
    return orientation(p, q, r);
}

/// Whether p lies on the segment from a to b, which may be a single point.
static bool on_segment(Point2 a, Point2 b, Point2 p) {
    return turn(a, b, p) == 0 && compare_xy(a, p) * compare_xy(p, b) >= 0;
}

Place in_triangle(Point2 a, Point2 b, Point2 c, Point2 p) {
    if (on_segment(a, b, p) || on_segment(b, c, p) || on_segment(c, a, p)) {
        return Place::boundary;
    }
    const Sign side = turn(a, b, p);
    const bool agree = side != 0 && turn(b, c, p) == side && turn(c, a, p) == side;
    return agree ? Place::inside : Place::outside;
}

}  // namespace exercise
