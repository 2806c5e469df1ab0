// Repairs the rim point by point, and hopes that four passes are enough.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

/// The smallest circle through p that contains the old rim.
static Rim grown(const Oracle& kernel, const Rim& old, Handle p) {
    const auto contains = [&](const Rim& rim) {
        return std::ranges::none_of(old, [&](Handle q) { return outside(rim, q); });
    };
    for (const Handle q : old) {
        if (contains({p, q})) {
            return {p, q};
        }
    }
    for (Index i = 0; i < old.size(); ++i) {
        Rim rim{p, old[i], old[(i + 1) % old.size()]};
        if (kernel.orientation(rim[0], rim[1], rim[2]) != 0 && contains(rim) &&
            outside({rim[0], rim[1]}, rim[2]) && outside({rim[0], rim[2]}, rim[1])) {
            return rim;
        }
    }
    return old;
}

Rim enclosing_circle(const Oracle& kernel, std::vector<Handle> points) {
    Rim rim{points[0]};
    for (int pass = 0; pass < 4; ++pass) {
        for (const Handle p : points) {
            rim = outside(rim, p) ? grown(kernel, rim, p) : rim;
        }
    }
    return rim;
}

}  // namespace exercise
