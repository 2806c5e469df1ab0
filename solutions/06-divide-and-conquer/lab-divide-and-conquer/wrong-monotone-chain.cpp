// Right, but it is the monotone chain.
// Caught by: divide_and_conquer
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    todo();
}

Chain half(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    const auto same = [&](Handle p, Handle q) { return kernel.same(p, q); };
    sorted.erase(std::unique(sorted.begin(), sorted.end(), same), sorted.end());
    if (sorted.size() <= 1) {
        return sorted;
    }
    std::vector<Handle> hull;
    for (int direction = 0; direction < 2; ++direction) {
        std::vector<Handle> chain;
        for (const Handle r : sorted) {
            while (chain.size() >= 2 &&
                   !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
                chain.pop_back();
            }
            chain.push_back(r);
        }
        hull.insert(hull.end(), chain.begin(), chain.end() - 1);
        std::reverse(sorted.begin(), sorted.end());
    }
    return hull;
}

}  // namespace exercise
