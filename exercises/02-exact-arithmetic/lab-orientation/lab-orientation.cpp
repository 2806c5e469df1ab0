// The task is in statement.md. Check your answer with: ./course check lab-orientation
#include "task.hpp"

namespace exercise {

Exact determinant(Point2 p, Point2 q, Point2 r) {
    todo();
}

std::optional<Sign> filter(Point2 p, Point2 q, Point2 r) {
    todo();
}

Turn turn(Point2 p, Point2 q, Point2 r) {
    todo();
}

}  // namespace exercise
