// Right, but makes a binary search for each edge, which is a factor of lg h too many.
// Caught by: budget
#include "hullbook/kernel/search.hpp"
#include "task.hpp"

namespace exercise {

Ends diameter(const Oracle& kernel, const std::vector<Handle>& corners) {
    const Index h = corners.size();
    const auto at = [&](Index i) { return corners[i % h]; };
    Ends best{at(0), at(h - 1)};
    for (Index i = 0; i < h; ++i) {
        const Index far = hullbook::first_where(i + 1, i + h, [&](Index k) {
            return kernel.cross(at(i), at(i + 1), at(k), at(k + 1)) <= 0;
        });
        if (compare_lengths(at(i), at(far), best.a, best.b) > 0) {
            best = {at(i), at(far)};
        }
    }
    return best;
}

}  // namespace exercise
