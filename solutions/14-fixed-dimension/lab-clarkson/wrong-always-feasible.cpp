// Leaves out line 7, and so takes every small program to have an optimum.
// Caught by: degenerate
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
    const Constraints violated = exercise::violators(v.value(), all);
    if (violated.empty()) {
        return {.finished = true, .answer = v};
    }
    return {.kept = violated.size() <= 2 * r ? joined(kept, violated) : kept};
}

std::optional<Point> clarkson(const Constraints& all, Index d) {
    Index r = 0;
    while (r * r < all.size()) {
        ++r;
    }
    if (r <= 3 * d) {
        return solve_small(all);
    }
    hullbook::Random random(14);
    for (Constraints kept;;) {
        const Ending ending = exercise::play_round(all, kept, random.sample(all, (d + 1) * r), r);
        if (ending.finished) {
            return ending.answer;
        }
        kept = ending.kept;
    }
}

}  // namespace exercise
