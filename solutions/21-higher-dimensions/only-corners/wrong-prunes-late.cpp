// Right, but keeps each point that is outside the hull so far, and weeds them out at the end.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> only_corners(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> kept;
    for (const Handle p : points) {
        if (separate(p, kept)) {
            kept.push_back(p);
        }
    }
    for (Index i = kept.size(); i-- > 0;) {
        std::vector<Handle> others = kept;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
        if (!separate(kept[i], others)) {
            kept = others;
        }
    }
    return kept;
}

}  // namespace exercise
