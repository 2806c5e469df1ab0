// Compares exactly only the points that long double puts within a millionth of the furthest.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Index> simplify_track(const std::vector<Point2>& v, double tol) {
    using L = long double;
    std::vector<Index> o{0};
    auto f = [&](auto&& f, Index i, Index j) -> void {
        Point2 a = v[i], b = v[j];
        Exact x = Exact(b.x) - a.x, y = Exact(b.y) - a.y, len = a == b ? Exact(1) : x * x + y * y,
              best = Exact(tol) * tol * len;
        Index at = 0;
        auto rough = [&](Point2 p) {
            L X = L(b.x) - a.x, Y = L(b.y) - a.y, s = L(p.x) - a.x, t = L(p.y) - a.y,
              d = s * X + t * Y;
            return d <= 0               ? std::hypot(s, t)
                   : d >= X * X + Y * Y ? std::hypot(L(p.x) - b.x, L(p.y) - b.y)
                                        : std::abs(s * Y - t * X) / std::hypot(X, Y);
        };
        L top = 0;
        for (Index m = i + 1; m < j; ++m) {
            top = std::max(top, rough(v[m]));
        }
        for (Index m = i + 1; m < j; ++m) {
            Point2 p = v[m];
            if (rough(p) < top * (1 - 1e-6L)) {
                continue;
            }
            Exact s = Exact(p.x) - a.x, t = Exact(p.y) - a.y, d;
            if ((s * x + t * y).sign() <= 0) {
                d = (s * s + t * t) * len;
            } else if ((s * x + t * y - len).sign() >= 0) {
                s -= x;
                t -= y;
                d = (s * s + t * t) * len;
            } else {
                d = s * y - t * x;
                d = d * d;
            }
            if ((d - best).sign() > 0) {
                best = d;
                at = m;
            }
        }
        if (at) {
            f(f, i, at);
            f(f, at, j);
        } else {
            o.push_back(j);
        }
    };
    f(f, 0, v.size() - 1);
    return o;
}

}  // namespace exercise
