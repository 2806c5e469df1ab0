// Finds which way the triangle runs in doubles, unless that gives 0.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign in_circle(Point2 a, Point2 b, Point2 c, Point2 p) {
    const auto from_p = [&](const Point2& q) {
        return std::array{Exact(q.x) - p.x, Exact(q.y) - p.y};
    };
    const std::array corners{from_p(a), from_p(b), from_p(c)};
    Exact sum;
    for (Index i = 0; i < 3; ++i) {
        const auto& u = corners[i];
        const auto& v = corners[(i + 1) % 3];
        const auto& w = corners[(i + 2) % 3];
        sum += (u[0] * u[0] + u[1] * u[1]) * (v[0] * w[1] - v[1] * w[0]);
    }
    const double turn = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    return (turn > 0 ? 1 : turn < 0 ? -1 : orientation(a, b, c)) * sum.sign();
}

}  // namespace exercise
