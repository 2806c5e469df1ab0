// Ends its ray at the largest double, where the loop may be too.
// Caught by: degenerate
#include <limits>

#include "task.hpp"

namespace exercise {

std::optional<int> winding_number(const std::vector<Point2>& loop, Point2 post) {
    int turns = 0;
    double m = post.x;
    for (Point2 p : loop)
        m = std::max(m, p.x);
    Point2 far{std::numeric_limits<double>::max(), post.y};
    for (Index i = 0; i < loop.size(); ++i) {
        Point2 a = loop[i], b = loop[(i + 1) % loop.size()];
        Sign s = orientation(a, b, post);
        if (s == 0 && compare_xy(a, post) * compare_xy(post, b) >= 0)
            return std::nullopt;
        if ((a.y > post.y) != (b.y > post.y) && s * orientation(a, b, far) < 0)
            turns += s;
    }
    return turns;
}

}  // namespace exercise
