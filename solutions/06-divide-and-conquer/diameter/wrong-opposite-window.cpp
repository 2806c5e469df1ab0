// Tries each vertex only with those about half way round the list from it.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Ends diameter(const Oracle& kernel, const std::vector<Handle>& corners) {
    const Index h = corners.size();
    Ends best{corners[0], corners[0]};
    for (Index i = 0; i < h; ++i) {
        for (Index k = 0; k < 15; ++k) {
            const Handle q = corners[(i + h / 2 + 7 * h + k - 7) % h];
            best = compare_lengths(corners[i], q, best.a, best.b) > 0 ? Ends{corners[i], q} : best;
        }
    }
    return best;
}

}  // namespace exercise
