// Ends its ray at the largest double, where the loop may be too.
// Caught by: degenerate
#include <limits>

#include "task.hpp"

namespace exercise {

std::optional<int> winding_number(const std::vector<Point2>& loop, Point2 post) {
    const Point2 far{std::numeric_limits<double>::max(), post.y};
    int turns = 0;
    for (Index i = 0; i < loop.size(); ++i) {
        const Point2 a = loop[i];
        const Point2 b = loop[(i + 1) % loop.size()];
        const Sign side = orientation(a, b, post);
        if (side == 0 && compare_xy(a, post) * compare_xy(post, b) >= 0) {
            return std::nullopt;
        }
        if ((a.y > post.y) != (b.y > post.y) && side * orientation(a, b, far) < 0) {
            turns += side;
        }
    }
    return turns;
}

}  // namespace exercise
