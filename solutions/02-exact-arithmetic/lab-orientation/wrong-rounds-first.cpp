// Subtracts in doubles, and converts the rounded differences.
// Caught by: determinant
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    return Exact(q.x - p.x) * Exact(r.y - p.y) - Exact(q.y - p.y) * Exact(r.x - p.x);
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    todo();
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    todo();
}

}  // namespace exercise
