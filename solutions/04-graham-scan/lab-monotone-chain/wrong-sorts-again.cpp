// Sorts the points again, and so finds the lower hull in both directions.
// Caught by: half_hull
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    while (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
        chain.pop_back();
    }
    chain.push_back(r);
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    Chain chain;
    for (const Handle r : sorted) {
        exercise::extend(kernel, chain, r);
    }
    return chain;
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
