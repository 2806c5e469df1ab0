// Has room for only 32 edges.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Model largest_circle(const std::vector<Point2>& corners) {
    Model model{{0, 0, 1}};
    for (Index i = 0; i < corners.size() && i < 32; ++i) {
        const Point2& p = corners[i];
        const Point2& q = corners[(i + 1) % corners.size()];
        const double a = q.y - p.y;
        const double b = p.x - q.x;
        model.push_back({a, b, std::sqrt(a * a + b * b), a * p.x + b * p.y});
    }
    return model;
}

}  // namespace exercise
