// Takes off four roundings, and there can be more.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

double safe_disc(std::vector<Point2> polygon, Point2 centre) {
    double least = HUGE_VAL;
    Point2 p = polygon.back();
    for (const Point2& q : polygon) {
        const double dx = q.x - p.x;
        const double dy = q.y - p.y;
        const double cross =
            (Exact(dx) * (centre.y - p.y) - Exact(dy) * (centre.x - p.x)).to_double();
        least = std::min(least, cross * cross / (dx * dx + dy * dy));
        p = q;
    }
    return least * (1 - 0x1p-51);
}

}  // namespace exercise
