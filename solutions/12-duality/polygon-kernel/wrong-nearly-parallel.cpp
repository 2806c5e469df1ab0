// Takes walls at an angle below 1e-6 for parallel.
// Caught by: degenerate
#include <numeric>

#include "task.hpp"

namespace exercise {

/// The half-plane a x + b y <= c.
struct Wall {
    long long a;
    long long b;
    long long c;
};

static bool breaks(const Corner& p, const Wall& h) {
    return h.a * p.x + h.b * p.y > h.c * p.w;
}

/// In lowest terms. The normal of h must point to the left of that of g.
static Corner crossing(const Wall& g, const Wall& h) {
    const Corner p{g.c * h.b - g.b * h.c, g.a * h.c - g.c * h.a, g.a * h.b - g.b * h.a};
    const long long unit = std::gcd(std::gcd(p.x, p.y), p.w);
    return {p.x / unit, p.y / unit, p.w / unit};
}

std::vector<Corner> polygon_kernel(const std::vector<Point2>& gallery) {
    std::vector<Wall> walls;
    for (Index i = 0; i < gallery.size(); ++i) {
        const Point2& p = gallery[i];
        const Point2& q = gallery[(i + 1) % gallery.size()];
        walls.push_back({std::llround(q.y - p.y), std::llround(p.x - q.x),
                         std::llround(p.x * q.y - p.y * q.x)});
    }
    std::vector<Corner> corners;
    for (const Wall& g : walls) {
        // Walking along g, the first wall that stops us. The other end is found from another wall.
        std::optional<Corner> end;
        for (const Wall& h : walls) {
            if (static_cast<double>(g.a * h.b - g.b * h.a) >
                    1e-6 * std::hypot(g.a, g.b) * std::hypot(h.a, h.b) &&
                (!end || breaks(*end, h))) {
                end = crossing(g, h);
            }
        }
        const auto broken = [&](const Wall& h) { return breaks(*end, h); };
        const auto repeat = [&](const Corner& c) {
            return c.x == end->x && c.y == end->y && c.w == end->w;
        };
        if (end && std::ranges::none_of(walls, broken) && std::ranges::none_of(corners, repeat)) {
            corners.push_back(*end);
        }
    }
    return corners;
}

}  // namespace exercise
