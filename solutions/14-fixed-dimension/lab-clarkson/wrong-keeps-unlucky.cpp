// Keeps the violators however many there are, so G need not stay small.
// Caught by: play_round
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

static Constraints joined(Constraints first, const Constraints& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Ending play_round(const Constraints& all, const Constraints& kept, const Constraints& drawn,
                  Index r) {
    const std::optional<Point> v = solve_small(joined(kept, drawn));
    if (!v) {
        return {.finished = true};
    }
    const Constraints violated = exercise::violators(*v, all);
    if (violated.empty()) {
        return {.finished = true, .answer = v};
    }
    return {.kept = joined(kept, violated)};
}

std::optional<Point> clarkson(const Constraints& all, Index d) {
    todo();
}

}  // namespace exercise
