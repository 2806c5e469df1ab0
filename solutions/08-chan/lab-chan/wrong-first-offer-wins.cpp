// Keeps the first of two collinear offers, and so stops in the middle of an edge.
// Caught by: degenerate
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
    for (Chain hull{start}; hull.size() <= m;) {
        const Handle p = hull.back();
        std::optional<Handle> best;
        for (const Chain& chain : chains) {
            if (const std::optional<Handle> q = exercise::tangent(kernel, chain, p)) {
                const Sign side = best ? kernel.orientation(p, *best, *q) : -1;
                if (side < 0) {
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
