// Squares the differences of 32-bit coordinates in 64 bits.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign closer_point(Point2 p, Point2 a, Point2 b) {
    bool whole = true;
    for (double c : {p.x, p.y, a.x, a.y, b.x, b.y}) {
        whole = whole && c == std::floor(c) && std::abs(c) < 0x1p31;
    }
    if (whole) {
        auto f = [&](Point2 t) {
            long long x = std::llround(t.x - p.x), y = std::llround(t.y - p.y);
            return x * x + y * y;
        };
        return (f(a) > f(b)) - (f(a) < f(b));
    }
    auto d = [&](Point2 t) {
        Exact x = Exact(t.x) - p.x, y = Exact(t.y) - p.y;
        return x * x + y * y;
    };
    return (d(a) - d(b)).sign();
}

}  // namespace exercise
