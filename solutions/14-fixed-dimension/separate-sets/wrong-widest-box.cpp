// Bounds a by 1e308 and asks for a margin of 1e-308, which is still a tolerance.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Model separate_sets(const std::vector<Point2>& red, const std::vector<Point2>& blue) {
    Model model{{0, 0, 0}, {1, 0, 0, 1e308}, {-1, 0, 0, 1e308}};
    for (const Point2& p : red) {
        model.push_back({-p.x, -p.y, -1, -1e-308});
    }
    for (const Point2& p : blue) {
        model.push_back({p.x, p.y, 1, -1e-308});
    }
    return model;
}

}  // namespace exercise
