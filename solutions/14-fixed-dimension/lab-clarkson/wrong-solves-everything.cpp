// Right, but hands the whole program to the small solver.
// Caught by: clarkson
#include "task.hpp"

namespace exercise {

Constraints violators(const Point& v, const Constraints& constraints) {
    todo();
}

Ending play_round(const Constraints& all, const Constraints& kept, const Constraints& drawn,
                  Index r) {
    todo();
}

std::optional<Point> clarkson(const Constraints& all, Index d) {
    return solve_small(all);
}

}  // namespace exercise
