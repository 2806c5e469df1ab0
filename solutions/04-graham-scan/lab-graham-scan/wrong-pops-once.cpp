// Pops at most one point.
// Caught by: extend
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    if (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
        chain.pop_back();
    }
    chain.push_back(r);
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
