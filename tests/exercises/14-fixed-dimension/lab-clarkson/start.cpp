// The task is in statement.md. Check your answer with: ./course check lab-clarkson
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
    todo();
}

}  // namespace exercise
