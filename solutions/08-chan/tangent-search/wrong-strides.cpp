// Right, but samples the list in strides of the square root of h, and searches near the best.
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
    const auto stride = static_cast<Index>(std::sqrt(h));
    Index sampled = 0;
    for (Index i = stride; i < h; i += stride) {
        sampled = better(i, sampled) ? i : sampled;
    }
    while (better(sampled + 1, sampled)) {
        ++sampled;
    }
    sampled += h;
    while (better(sampled - 1, sampled)) {
        --sampled;
    }
    return corners[sampled % h];
}

}  // namespace exercise
