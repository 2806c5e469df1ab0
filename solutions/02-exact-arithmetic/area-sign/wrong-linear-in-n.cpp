// Allows 1e-15 M^2 for each term, but the running total, and so each rounding, grows with n too.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static Sign exact_area_sign(const std::vector<Point2>& polygon) {
    Exact sum;
    for (Index i = 0; i < polygon.size(); ++i) {
        const Point2 a = polygon[i];
        const Point2 b = polygon[(i + 1) % polygon.size()];
        sum += Exact(a.x) * b.y - Exact(a.y) * b.x;
    }
    return sum.sign();
}

Sign area_sign(const std::vector<Point2>& polygon) {
    double sum = 0;
    double m = 0;
    for (Index i = 0; i < polygon.size(); ++i) {
        const Point2 a = polygon[i];
        const Point2 b = polygon[(i + 1) % polygon.size()];
        sum += a.x * b.y - a.y * b.x;
        m = std::max({m, std::abs(a.x), std::abs(a.y)});
    }
    const double bound = 1e-15 * static_cast<double>(polygon.size()) * m * m + 0x1p-1022;
    return std::isfinite(sum) && std::abs(sum) > bound ? compare(sum, 0) : exact_area_sign(polygon);
}

}  // namespace exercise
