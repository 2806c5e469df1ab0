// Trusts a cross product in doubles whose sign is sure, though few of its digits may be.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

double safe_disc(std::vector<Point2> polygon, Point2 centre) {
    double least = HUGE_VAL;
    Point2 p = polygon.back();
    for (const Point2& q : polygon) {
        const double dx = q.x - p.x;
        const double dy = q.y - p.y;
        const double left = dx * (centre.y - p.y);
        const double right = dy * (centre.x - p.x);
        const double cross =
            left - right > 1e-9 * (std::abs(left) + std::abs(right))
                ? left - right
                : (Exact(dx) * (centre.y - p.y) - Exact(dy) * (centre.x - p.x)).to_double();
        least = std::min(least, cross * cross / (dx * dx + dy * dy));
        p = q;
    }
    return least * (1 - 1e-9);
}

}  // namespace exercise
