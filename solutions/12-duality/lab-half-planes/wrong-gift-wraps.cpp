// Right, but looks at every constraint to find each piece, which is quadratic.
// Caught by: envelope
#include "task.hpp"

namespace exercise {

Envelope envelope(const std::vector<Handle>& constraints) {
    Envelope pieces;
    for (;;) {
        std::optional<Handle> best;
        for (const Handle h : constraints) {
            if (pieces.empty() ? !best || compare_duals(h, *best) < 0
                               : compare_duals(pieces.back(), h) < 0 &&
                                     (!best || orient_duals(pieces.back(), *best, h) < 0)) {
                best = h;
            }
        }
        if (!best) {
            return pieces;
        }
        pieces.push_back(*best);
    }
}

std::optional<Interval> projection(const Envelope& lower, const Envelope& upper) {
    todo();
}

Envelope trim(const Envelope& pieces, const Interval& over) {
    todo();
}

std::optional<Region> intersect(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
