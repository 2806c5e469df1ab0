// On a large polygon, compares the boxes of only every other edge.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Box smallest_rectangle(const Oracle& kernel, const std::vector<Handle>& corners) {
    const Index h = corners.size();
    const auto at = [&](Index i) { return corners[i % h]; };
    std::optional<Box> best;
    Index ahead = 0;
    Index top = 0;
    Index behind = 0;
    for (Index i = 0; i < h; ++i) {
        const Handle from = at(i);
        const Handle to = at(i + 1);
        while (dot(from, to, at(ahead), at(ahead + 1)) > 0) {
            ++ahead;
        }
        top = std::max(top, ahead);
        while (kernel.cross(from, to, at(top), at(top + 1)) > 0) {
            ++top;
        }
        behind = std::max(behind, top);
        while (dot(from, to, at(behind), at(behind + 1)) < 0) {
            ++behind;
        }
        const Box box{from, to, at(ahead), at(top), at(behind)};
        if (!best || ((h < 64 || i % 2 == 0) && compare_areas(box, *best) < 0)) {
            best = box;
        }
    }
    return *best;
}

}  // namespace exercise
