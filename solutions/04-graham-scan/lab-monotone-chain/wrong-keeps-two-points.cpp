// Never pops the second point of the chain.
// Caught by: extend
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    while (chain.size() > 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
        chain.pop_back();
    }
    chain.push_back(r);
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
