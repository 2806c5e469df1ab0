// Filters with a bound of three roundings, and there can be more.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign in_circle(Point2 a, Point2 b, Point2 c, Point2 p) {
    const std::array<Point2, 3> t{a, b, c};
    double rough = 0;
    double size = 0;
    for (Index i = 0; i < 3; ++i) {
        const auto x = [&](Index j) { return t[(i + j) % 3].x - p.x; };
        const auto y = [&](Index j) { return t[(i + j) % 3].y - p.y; };
        const double height = x(0) * x(0) + y(0) * y(0);
        rough += height * (x(1) * y(2) - y(1) * x(2));
        size += height * (std::abs(x(1) * y(2)) + std::abs(y(1) * x(2)));
    }
    if (size > 1e-200 && size < 1e20 && std::abs(rough) > 3 * 0x1p-53 * size) {
        return orientation(a, b, c) * (rough > 0 ? 1 : -1);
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
