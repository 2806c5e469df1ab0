// Right, but it has no filter.
// Caught by: turn
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    const Exact left = (Exact(q.x) - p.x) * (Exact(r.y) - p.y);
    const Exact right = (Exact(q.y) - p.y) * (Exact(r.x) - p.x);
    return left - right;
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    todo();
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    return {.sign = exercise::determinant(p, q, r).sign(), .fell_back = true};
}

}  // namespace exercise
