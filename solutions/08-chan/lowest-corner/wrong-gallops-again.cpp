// Right, but gallops afresh after each overshoot, which takes the square of lg h.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle lowest_corner(const Oracle& kernel, const std::vector<Handle>& chain, Handle from,
                     Handle to) {
    const auto past = [&](Index i) { return kernel.cross(from, to, chain[i], chain[i + 1]) >= 0; };
    Index i = 0;
    while (i + 1 < chain.size() && !past(i)) {
        Index stride = 1;
        while (i + 2 * stride < chain.size() && !past(i + 2 * stride - 1)) {
            stride *= 2;
        }
        i += stride;
    }
    return chain[i];
}

}  // namespace exercise
