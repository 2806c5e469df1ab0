// Right, but sorts again in every round.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// Gives `layer` to the vertices of one half hull: the lower if the points increase, and the
/// upper if they decrease.
static void mark_half(const Oracle& kernel, auto first, auto last, Index layer,
                      std::vector<Index>& layers) {
    std::vector<Handle> chain;
    for (; first != last; ++first) {
        while (chain.size() >= 2 &&
               !kernel.turns_left(chain[chain.size() - 2], chain.back(), *first)) {
            chain.pop_back();
        }
        chain.push_back(*first);
    }
    for (const Handle corner : chain) {
        layers[corner.index()] = layer;
    }
}

std::vector<Index> convex_layers(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> left = points;
    std::vector<Index> layers(points.size(), 0);
    for (Index layer = 1; !left.empty(); ++layer) {
        std::sort(left.begin(), left.end(),
                  [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
        mark_half(kernel, left.begin(), left.end(), layer, layers);
        mark_half(kernel, left.rbegin(), left.rend(), layer, layers);
        left = points;
        std::erase_if(left, [&](Handle p) { return layers[p.index()] != 0; });
    }
    return layers;
}

}  // namespace exercise
