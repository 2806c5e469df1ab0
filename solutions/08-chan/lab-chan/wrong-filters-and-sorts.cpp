// Drops the points above a path through the lowest, and sorts the rest: O(n log n).
// Caught by: guess
#include "task.hpp"

namespace exercise {

std::vector<Chain> group_hulls(const Oracle& kernel, const std::vector<Handle>& points, Index m) {
    todo();
}

std::optional<Handle> tangent(const Oracle& kernel, const Chain& chain, Handle p) {
    todo();
}

Chain wrap(const Oracle& kernel, const std::vector<Chain>& chains, Handle start, Index m) {
    todo();
}

Chain guess(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    const auto [least, greatest] = std::ranges::minmax(points, less);
    const Handle lowest =
        std::ranges::min(points, [&](Handle p, Handle q) { return kernel.compare_y(p, q) < 0; });
    std::vector<Handle> left{least, lowest, greatest};
    for (const Handle p : points) {
        if (less(p, lowest) ? kernel.turns_left(least, p, lowest)
                            : kernel.turns_left(lowest, p, greatest)) {
            left.push_back(p);
        }
    }
    std::sort(left.begin(), left.end(), less);
    Chain chain;
    for (const Handle next : left) {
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

}  // namespace exercise
