// Right, but tries every vertex if the first edge is collinear with the eye.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle tangent_search(const Oracle& kernel, const std::vector<Handle>& corners, Handle eye) {
    const Index h = corners.size();
    // Whether vertex i is a better answer than vertex j.
    const auto better = [&](Index i, Index j) {
        const Sign side = kernel.orientation(eye, corners[j % h], corners[i % h]);
        return side < 0 || (side == 0 && !kernel.between(eye, corners[i % h], corners[j % h]));
    };
    const auto falls = [&](Index i) { return better(i + 1, i); };
    if (kernel.orientation(eye, corners[0], corners[1]) == 0) {
        Index best = 0;
        for (Index i = 1; i < h; ++i) {
            best = better(i, best) ? i : best;
        }
        return corners[best];
    }
    const bool starts_falling = falls(0);
    if (!starts_falling && falls(h - 1)) {
        return corners[0];
    }
    Index low = 0;
    Index high = h - 1;
    while (high - low > 1) {
        const Index m = (low + high) / 2;
        const bool before = starts_falling ? falls(m) && better(m, 0) : falls(m) || better(0, m);
        (before ? low : high) = m;
    }
    return corners[high];
}

}  // namespace exercise
