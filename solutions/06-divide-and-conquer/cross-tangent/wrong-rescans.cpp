// Right, but scans both polygons again and again until nothing moves.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Tangent cross_tangent(const Oracle& kernel, const std::vector<Handle>& left,
                      const std::vector<Handle>& right) {
    Tangent best{left[0], right[0]};
    for (bool moved = true; moved;) {
        moved = false;
        for (const Handle p : left) {
            if (kernel.orientation(best.from, best.to, p) < 0) {
                best.from = p;
                moved = true;
            }
        }
        for (const Handle p : right) {
            if (kernel.orientation(best.from, best.to, p) > 0) {
                best.to = p;
                moved = true;
            }
        }
    }
    return best;
}

}  // namespace exercise
