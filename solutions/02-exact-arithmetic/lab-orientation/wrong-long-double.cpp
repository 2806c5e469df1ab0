// Trusts any determinant but 0 that long double computes.
// Caught by: filter
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    todo();
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    using Wide = long double;
    const Wide estimate =
        (Wide{q.x} - p.x) * (Wide{r.y} - p.y) - (Wide{q.y} - p.y) * (Wide{r.x} - p.x);
    if (estimate == 0) {
        return std::nullopt;
    }
    return estimate > 0 ? +1 : -1;
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    todo();
}

}  // namespace exercise
