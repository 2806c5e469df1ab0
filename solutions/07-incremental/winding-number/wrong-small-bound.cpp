// Trusts doubles beyond an error bound that allows for too few roundings.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static Sign side_of(Point2 a, Point2 b, Point2 p) {
    const double left = (b.x - a.x) * (p.y - a.y);
    const double right = (b.y - a.y) * (p.x - a.x);
    const double bound = 2e-16 * (std::abs(left) + std::abs(right)) + 1e-300;
    return std::abs(left - right) > bound ? compare(left, right) : orientation(a, b, p);
}

std::optional<int> winding_number(const std::vector<Point2>& loop, Point2 post) {
    int turns = 0;
    for (Index i = 0; i < loop.size(); ++i) {
        const Point2 a = loop[i];
        const Point2 b = loop[(i + 1) % loop.size()];
        const Sign side = side_of(a, b, post);
        if (side == 0 && compare_xy(a, post) * compare_xy(post, b) >= 0) {
            return std::nullopt;
        }
        if (a.y <= post.y && post.y < b.y && side > 0) {
            ++turns;
        } else if (b.y <= post.y && post.y < a.y && side < 0) {
            --turns;
        }
    }
    return turns;
}

}  // namespace exercise
