// Right, but searches in strides of 256, then 16, then 1.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle lowest_corner(const Oracle& kernel, const std::vector<Handle>& chain, Handle from,
                     Handle to) {
    const auto past = [&](Index i) { return kernel.cross(from, to, chain[i], chain[i + 1]) >= 0; };
    Index i = 0;
    for (const Index stride : {256, 16, 1}) {
        while (i + stride < chain.size() && !past(i + stride - 1)) {
            i += stride;
        }
    }
    return chain[i];
}

}  // namespace exercise
