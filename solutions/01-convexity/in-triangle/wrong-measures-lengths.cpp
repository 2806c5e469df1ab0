// Takes a collinear point to be on a side if it is no farther from either end than they are apart,
// but rounds those distances.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static double apart(Point2 p, Point2 q) {
    return std::max(std::abs(p.x - q.x), std::abs(p.y - q.y));
}

/// Whether p lies on the segment from a to b, which may be a single point.
static bool on_segment(Point2 a, Point2 b, Point2 p) {
    return orientation(a, b, p) == 0 && std::max(apart(a, p), apart(p, b)) <= apart(a, b);
}

Place in_triangle(Point2 a, Point2 b, Point2 c, Point2 p) {
    if (on_segment(a, b, p) || on_segment(b, c, p) || on_segment(c, a, p)) {
        return Place::boundary;
    }
    const Sign side = orientation(a, b, p);
    const bool agree = side != 0 && orientation(b, c, p) == side && orientation(c, a, p) == side;
    return agree ? Place::inside : Place::outside;
}

}  // namespace exercise
