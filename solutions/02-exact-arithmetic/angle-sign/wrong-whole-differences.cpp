// Subtracts whole coordinates in 64 bits, where each of them fits but a difference may not.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign angle_sign(Point2 p, Point2 q, Point2 r) {
    double a = (p.x - q.x) * (r.x - q.x), b = (p.y - q.y) * (r.y - q.y);
    if (std::abs(a + b) > 1e-15 * (std::abs(a) + std::abs(b)) + 1e-300) {
        return a + b > 0 ? 1 : -1;
    }
    bool whole = true;
    for (double c : {p.x, p.y, q.x, q.y, r.x, r.y}) {
        whole = whole && c == std::floor(c) && std::abs(c) < 0x1p63;
    }
    if (whole) {
        const auto d = [](double s, double t) {
            const long long difference = std::llround(s) - std::llround(t);
            return Exact(static_cast<double>(difference >> 32)).scaled(32) +
                   static_cast<double>(difference & 0xffffffff);
        };
        return (d(p.x, q.x) * d(r.x, q.x) + d(p.y, q.y) * d(r.y, q.y)).sign();
    }
    return ((Exact(p.x) - q.x) * (Exact(r.x) - q.x) + (Exact(p.y) - q.y) * (Exact(r.y) - q.y))
        .sign();
}

}  // namespace exercise
