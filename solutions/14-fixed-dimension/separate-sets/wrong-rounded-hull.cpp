// Writes constraints only for the points of the two hulls, which it finds in doubles.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static std::vector<Point2> rounded_hull(std::vector<Point2> points) {
    if (points.size() < 4) {
        return points;
    }
    std::ranges::sort(points,
                      [](const Point2& p, const Point2& q) { return compare_xy(p, q) < 0; });
    const auto turns_right = [](const Point2& p, const Point2& q, const Point2& r) {
        return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x) < 0;
    };
    std::vector<Point2> hull;
    for (int half = 0; half < 2; ++half) {
        const Index base = hull.size();
        for (const Point2& p : points) {
            while (hull.size() >= base + 2 && turns_right(hull[hull.size() - 2], hull.back(), p)) {
                hull.pop_back();
            }
            hull.push_back(p);
        }
        std::ranges::reverse(points);
    }
    return hull;
}

Model separate_sets(const std::vector<Point2>& red, const std::vector<Point2>& blue) {
    Model model{{0, 0, 0}};
    for (const Point2& p : rounded_hull(red)) {
        model.push_back({-p.x, -p.y, -1, -1});
    }
    for (const Point2& p : rounded_hull(blue)) {
        model.push_back({p.x, p.y, 1, -1});
    }
    return model;
}

}  // namespace exercise
