// Right, but trades one violator at a time into the basis: this is the simplex method.
// Caught by: clarkson
#include "task.hpp"

namespace exercise {

Constraints violators(const Point& v, const Constraints& constraints) {
    Constraints violated;
    for (const Handle h : constraints) {
        if (violates(v, h)) {
            violated.push_back(h);
        }
    }
    return violated;
}

Ending play_round(const Constraints& all, const Constraints& kept, const Constraints& drawn,
                  Index r) {
    todo();
}

std::optional<Point> clarkson(const Constraints& all, Index d) {
    hullbook::Random random(1);
    std::optional<Point> v = solve_small({});
    while (v) {
        const Constraints violated = exercise::violators(*v, all);
        if (violated.empty()) {
            break;
        }
        v->basis.push_back(random.sample(violated, 1)[0]);
        v = solve_small(v->basis);
    }
    return v;
}

}  // namespace exercise
