// Picks the nearest edge in doubles, and is exact only about that one.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

double safe_disc(std::vector<Point2> polygon, Point2 centre) {
    double least = HUGE_VAL;
    double radius = 0;
    Point2 p = polygon.back();
    for (const Point2& q : polygon) {
        const double dx = q.x - p.x;
        const double dy = q.y - p.y;
        const double rough = (dx * (centre.y - p.y) - dy * (centre.x - p.x)) / std::hypot(dx, dy);
        if (rough < least) {
            least = rough;
            radius = (Exact(dx) * (centre.y - p.y) - Exact(dy) * (centre.x - p.x)).to_double() /
                     std::hypot(dx, dy);
        }
        p = q;
    }
    return radius * radius * 0.9995;
}

}  // namespace exercise
