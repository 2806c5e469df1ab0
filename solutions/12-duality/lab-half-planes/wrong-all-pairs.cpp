// Right, but tries every pair of pieces, and not just those that face each other.
// Caught by: projection
#include "task.hpp"

namespace exercise {

Envelope envelope(const std::vector<Handle>& constraints) {
    todo();
}

static bool narrow(Interval& interval, const Limit& limit) {
    auto& [left, right] = interval;
    if (limit.allows == Allows::at_least && (!left || compare_places(limit.place, *left) > 0)) {
        left = limit.place;
    }
    if (limit.allows == Allows::at_most && (!right || compare_places(limit.place, *right) < 0)) {
        right = limit.place;
    }
    return limit.allows != Allows::none && !(left && right && compare_places(*left, *right) > 0);
}

std::optional<Interval> projection(const Envelope& lower, const Envelope& upper) {
    Interval interval;
    for (const Handle f : lower) {
        for (const Handle c : upper) {
            if (!narrow(interval, room_between(f, c))) {
                return std::nullopt;
            }
        }
    }
    return interval;
}

Envelope trim(const Envelope& pieces, const Interval& over) {
    todo();
}

std::optional<Region> intersect(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
