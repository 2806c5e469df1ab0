// Rules out underflow by the largest coordinate, though every product may still be tiny.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign area_sign(const std::vector<Point2>& polygon) {
    const Index n = polygon.size();
    double sum = 0;
    double magnitude = 0;
    double largest = 0;
    for (Index i = 0; i < n; ++i) {
        const Point2 a = polygon[i];
        const Point2 b = polygon[(i + 1) % n];
        sum += a.x * b.y - a.y * b.x;
        magnitude += std::abs(a.x * b.y) + std::abs(a.y * b.x);
        largest = std::max({largest, std::abs(a.x), std::abs(a.y)});
    }
    if (largest >= 1e-100 && std::abs(sum) > static_cast<double>(n + 4) * 0x1p-52 * magnitude) {
        return sum > 0 ? +1 : -1;
    }
    Exact exact;
    for (Index i = 0; i < n; ++i) {
        const Point2 a = polygon[i];
        const Point2 b = polygon[(i + 1) % n];
        exact += Exact(a.x) * b.y - Exact(a.y) * b.x;
    }
    return exact.sign();
}

}  // namespace exercise
