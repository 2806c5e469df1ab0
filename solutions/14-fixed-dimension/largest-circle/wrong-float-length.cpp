// Squares the sides of an edge in floats, so a long edge gets a length that is not quite whole.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Model largest_circle(const std::vector<Point2>& corners) {
    Model model{{0, 0, 1}};
    for (Index i = 0; i < corners.size(); ++i) {
        const Point2 p = corners[i];
        const Point2 q = corners[(i + 1) % corners.size()];
        const auto a = static_cast<float>(q.y - p.y);
        const auto b = static_cast<float>(p.x - q.x);
        const float a_squared = a * a;
        const float b_squared = b * b;
        model.push_back({a, b, std::sqrt(a_squared + b_squared), a * p.x + b * p.y});
    }
    return model;
}

}  // namespace exercise
