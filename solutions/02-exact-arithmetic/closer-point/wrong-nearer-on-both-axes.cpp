// Takes a point that is nearer along both axes, by differences that have been rounded.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign closer_point(Point2 p, Point2 a, Point2 b) {
    if (std::abs(a.x - p.x) <= std::abs(b.x - p.x) && std::abs(a.y - p.y) < std::abs(b.y - p.y)) {
        return -1;
    }
    auto d = [&](Point2 t) {
        Exact x = Exact(t.x) - p.x, y = Exact(t.y) - p.y;
        return x * x + y * y;
    };
    return (d(a) - d(b)).sign();
}

}  // namespace exercise
