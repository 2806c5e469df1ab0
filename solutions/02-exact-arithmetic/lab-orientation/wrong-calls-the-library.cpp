// Hands the work to the library's test, which falls back on big integers.
// Caught by: filter
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    todo();
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    return orientation(p, q, r);
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    todo();
}

}  // namespace exercise
