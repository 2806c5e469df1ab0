// Leaves out an edge that is nearly parallel to the one before it.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Model largest_circle(const std::vector<Point2>& corners) {
    Model model{{0, 0, 1}};
    for (Index i = 0; i < corners.size(); ++i) {
        const Point2& p = corners[i];
        const Point2& q = corners[(i + 1) % corners.size()];
        const double a = q.y - p.y;
        const double b = p.x - q.x;
        const double length = std::sqrt(a * a + b * b);
        const std::vector<double> last = model.back();
        if (i == 0 || a * last[0] + b * last[1] < (1 - 1e-6) * length * last[2]) {
            model.push_back({a, b, length, a * p.x + b * p.y});
        }
    }
    return model;
}

}  // namespace exercise
