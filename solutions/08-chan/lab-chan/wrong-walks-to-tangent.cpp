// Finds the vertices after p by binary search, and then walks along them.
// Caught by: tangent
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
    Index i = ahead;
    while (i + 1 < chain.size() && !kernel.turns_left(p, chain[i], chain[i + 1])) {
        ++i;
    }
    return chain[i];
}

Chain wrap(const Oracle& kernel, const std::vector<Chain>& chains, Handle start, Index m) {
    todo();
}

Chain guess(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
