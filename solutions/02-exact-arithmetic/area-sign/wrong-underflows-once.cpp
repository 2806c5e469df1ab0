// Allows for a few underflows, but each of the 2n products may have one.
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
    constexpr double u = 0x1p-53;
    constexpr double tiny = 0x1p-1066;
    double sum = 0;
    double magnitude = 0;
    for (Index i = 0; i < polygon.size(); ++i) {
        const Point2 a = polygon[i];
        const Point2 b = polygon[(i + 1) % polygon.size()];
        const double left = a.x * b.y;
        const double right = a.y * b.x;
        sum += left - right;
        magnitude += std::abs(left) + std::abs(right);
    }
    const auto roundings = static_cast<double>(polygon.size() + 2);
    const double bound = 2 * roundings * u * magnitude + tiny;
    if (std::abs(sum) > bound) {
        return sum > 0 ? +1 : -1;
    }
    return exact_area_sign(polygon);
}

}  // namespace exercise
