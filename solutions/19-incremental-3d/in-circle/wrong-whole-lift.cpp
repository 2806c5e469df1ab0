// Lifts whole coordinates of up to 1e8 in doubles, though the heights pass 2^53.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign in_circle(Point2 a, Point2 b, Point2 c, Point2 p) {
    const auto small = [](Point2 q) {
        return q.x == std::round(q.x) && q.y == std::round(q.y) && std::abs(q.x) <= 1e8 &&
               std::abs(q.y) <= 1e8;
    };
    const auto lift = [](Point2 q) { return Point3{q.x, q.y, q.x * q.x + q.y * q.y}; };
    if (small(a) && small(b) && small(c) && small(p)) {
        return -orientation(a, b, c) * orientation(lift(a), lift(b), lift(c), lift(p));
    }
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
    return orientation(a, b, c) * sum.sign();
}

}  // namespace exercise
