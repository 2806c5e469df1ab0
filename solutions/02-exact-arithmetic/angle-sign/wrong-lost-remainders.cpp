// Recovers the rounding errors of two products by fma, though those errors may underflow.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign angle_sign(Point2 p, Point2 q, Point2 r) {
    double a = (p.x - q.x) * (r.x - q.x), b = (p.y - q.y) * (r.y - q.y);
    if (std::abs(a + b) > 1e-15 * (std::abs(a) + std::abs(b)) + 1e-300) {
        return a + b > 0 ? 1 : -1;
    }
    auto exact = [](double s, double t) {
        double d = s - t;
        return d + t == s && s - d == t;
    };
    if (exact(p.x, q.x) && exact(p.y, q.y) && exact(r.x, q.x) && exact(r.y, q.y) &&
        std::isnormal(a) && std::isnormal(b) && a == -b) {
        return compare(std::fma(p.x - q.x, r.x - q.x, -a) + std::fma(p.y - q.y, r.y - q.y, -b), 0);
    }
    return ((Exact(p.x) - q.x) * (Exact(r.x) - q.x) + (Exact(p.y) - q.y) * (Exact(r.y) - q.y))
        .sign();
}

}  // namespace exercise
