// Bounds the slope from below, by the least double.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Model minimax_line(const std::vector<Point2>& points) {
    Model model{{0, 0, -1}, {-1, 0, 0, 1.797e308}};
    for (const Point2& p : points) {
        model.push_back({p.x, 1, -1, p.y});
        model.push_back({-p.x, -1, -1, -p.y});
    }
    return model;
}

}  // namespace exercise
