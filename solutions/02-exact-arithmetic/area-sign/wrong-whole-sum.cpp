// Sums whole coordinates in 64 bits, which is enough for one lap but not for two.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign area_sign(const std::vector<Point2>& v) {
    Index n = v.size();
    if (n < 3) {
        return 0;
    }
    bool whole = true;
    for (Point2 p : v) {
        for (double c : {p.x, p.y}) {
            whole = whole && c == std::floor(c) && std::abs(c) <= 1e9;
        }
    }
    if (whole) {
        long long t = 0;
        for (Index i = 0; i < n; ++i) {
            Point2 a = v[i], b = v[(i + 1) % n];
            t += std::llround(a.x) * std::llround(b.y) - std::llround(a.y) * std::llround(b.x);
        }
        return (t > 0) - (t < 0);
    }
    double s = 0, m = 0;
    for (Index i = 0; i < n; ++i) {
        Point2 a = v[i], b = v[(i + 1) % n];
        s += a.x * b.y - a.y * b.x;
        m += std::abs(a.x * b.y) + std::abs(a.y * b.x);
    }
    if (std::abs(s) > static_cast<double>(n + 4) * 0x1p-52 * m + 1e-300) {
        return s > 0 ? 1 : -1;
    }
    Exact e;
    for (Index i = 0; i < n; ++i) {
        Point2 a = v[i], b = v[(i + 1) % n];
        e += Exact(a.x) * b.y - Exact(a.y) * b.x;
    }
    return e.sign();
}

}  // namespace exercise
