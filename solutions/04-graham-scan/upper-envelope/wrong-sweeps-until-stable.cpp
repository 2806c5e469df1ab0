// Right, but removes a vertex at a time in sweeps, until a sweep removes none.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> upper_envelope(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> chain;
    for (const Handle next : points) {
        if (chain.empty() || kernel.compare_x(chain.back(), next) != 0) {
            chain.push_back(next);
        } else if (kernel.compare_y(next, chain.back()) > 0) {
            chain.back() = next;
        }
    }
    for (Index before = 0; before != chain.size();) {
        before = chain.size();
        std::vector<Handle> kept;
        for (Index i = 0; i < before; ++i) {
            if (i == 0 || i + 1 == before ||
                kernel.orientation(kept.back(), chain[i], chain[i + 1]) < 0) {
                kept.push_back(chain[i]);
            }
        }
        chain = kept;
    }
    return chain;
}

}  // namespace exercise
