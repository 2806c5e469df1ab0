// Gives up on a hull of exactly m vertices.
// Caught by: wrap
#include "task.hpp"

namespace exercise {

std::vector<Chain> group_hulls(const Oracle& kernel, const std::vector<Handle>& points, Index m) {
    todo();
}

/// The first i in [low, high) for which `test` is true, or `high`. It is true from there on.
static Index first_true(Index low, Index high, const auto& test) {
    while (low < high) {
        const Index middle = low + (high - low) / 2;
        if (test(middle)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

std::optional<Handle> tangent(const Oracle& kernel, const Chain& chain, Handle p) {
    const Index ahead =
        first_true(0, chain.size(), [&](Index i) { return kernel.less_xy(p, chain[i]); });
    if (ahead == chain.size()) {
        return std::nullopt;
    }
    return chain[first_true(ahead, chain.size() - 1,
                            [&](Index i) { return kernel.turns_left(p, chain[i], chain[i + 1]); })];
}

Chain wrap(const Oracle& kernel, const std::vector<Chain>& chains, Handle start, Index m) {
    for (Chain hull{start}; hull.size() < m;) {
        const Handle p = hull.back();
        std::optional<Handle> best;
        for (const Chain& chain : chains) {
            if (const std::optional<Handle> q = exercise::tangent(kernel, chain, p)) {
                const Sign side = best ? kernel.orientation(p, *best, *q) : -1;
                if (side < 0 || (side == 0 && kernel.less_xy(*best, *q))) {
                    best = q;
                }
            }
        }
        if (!best) {
            return hull;
        }
        hull.push_back(*best);
    }
    return {};
}

Chain guess(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
