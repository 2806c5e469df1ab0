// Stops before the piece that reaches the right end, and so loses it.
// Caught by: trim
#include "task.hpp"

namespace exercise {

Envelope envelope(const std::vector<Handle>& constraints) {
    todo();
}

static Place end_of(const Envelope& pieces, Index i) {
    return {pieces[i], pieces[i + 1]};
}

std::optional<Interval> projection(const Envelope& lower, const Envelope& upper) {
    todo();
}

Envelope trim(const Envelope& pieces, const Interval& over) {
    Envelope kept;
    for (Index i = 0; i < pieces.size(); ++i) {
        const bool last = i + 1 == pieces.size();
        if (over.right && (last || compare_places(end_of(pieces, i), *over.right) > 0)) {
            break;
        }
        if (last || !over.left || compare_places(end_of(pieces, i), *over.left) > 0) {
            kept.push_back(pieces[i]);
        }
    }
    return kept;
}

std::optional<Region> intersect(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
