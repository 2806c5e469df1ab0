// Ends the scan at the first violator.
// Caught by: violators
#include "task.hpp"

namespace exercise {

Constraints violators(const Point& v, const Constraints& constraints) {
    Constraints violated;
    for (const Handle h : constraints) {
        if (violates(v, h)) {
            violated.push_back(h);
            break;
        }
    }
    return violated;
}

Ending play_round(const Constraints& all, const Constraints& kept, const Constraints& drawn,
                  Index r) {
    todo();
}

std::optional<Point> clarkson(const Constraints& all, Index d) {
    todo();
}

}  // namespace exercise
