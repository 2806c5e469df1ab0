// Starts the least at 1e18, which a squared radius may pass.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

double safe_disc(std::vector<Point2> polygon, Point2 centre) {
    double least = 1e18;
    Point2 p = polygon.back();
    for (const Point2& q : polygon) {
        const double dx = q.x - p.x;
        const double dy = q.y - p.y;
        const double cross =
            (Exact(dx) * (centre.y - p.y) - Exact(dy) * (centre.x - p.x)).to_double();
        least = std::min(least, cross * cross / (dx * dx + dy * dy));
        p = q;
    }
    return least * (1 - 1e-9);
}

}  // namespace exercise
