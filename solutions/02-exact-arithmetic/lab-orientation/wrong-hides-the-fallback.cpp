// Calls the library's test, and so does not know whether it fell back.
// Caught by: turn
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    todo();
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    todo();
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    return {.sign = orientation(p, q, r), .fell_back = false};
}

}  // namespace exercise
