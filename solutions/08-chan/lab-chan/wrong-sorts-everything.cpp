// Makes one group of all the points. That is the monotone chain: O(n log n).
// Caught by: guess
#include "task.hpp"

namespace exercise {

static Chain chain_of(const Oracle& kernel, std::vector<Handle> group) {
    std::sort(group.begin(), group.end(), [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    Chain chain;
    for (const Handle next : group) {
        if (!chain.empty() && kernel.same(chain.back(), next)) {
            continue;
        }
        while (chain.size() >= 2 &&
               !kernel.turns_left(chain[chain.size() - 2], chain.back(), next)) {
            chain.pop_back();
        }
        chain.push_back(next);
    }
    return chain;
}

std::vector<Chain> group_hulls(const Oracle& kernel, const std::vector<Handle>& points, Index m) {
    std::vector<Chain> chains;
    for (Index first = 0; first < points.size(); first += m) {
        const Index last = std::min(first + m, points.size());
        chains.push_back(chain_of(kernel, {points.data() + first, points.data() + last}));
    }
    return chains;
}

std::optional<Handle> tangent(const Oracle& kernel, const Chain& chain, Handle p) {
    todo();
}

Chain wrap(const Oracle& kernel, const std::vector<Chain>& chains, Handle start, Index m) {
    todo();
}

Chain guess(const Oracle& kernel, const std::vector<Handle>& points) {
    return exercise::group_hulls(kernel, points, points.size()).front();
}

}  // namespace exercise
