// Right, but sorts by a quicksort whose pivot is the middle point, which some orders make slow.
// Caught by: budget
#include "task.hpp"

namespace exercise {

static void quicksort(std::vector<Handle>& items, const auto& less) {
    if (items.size() < 2) {
        return;
    }
    const Handle pivot = items[items.size() / 2];
    std::vector<Handle> after;
    std::vector<Handle> before;
    for (const Handle p : items) {
        if (p.index() != pivot.index()) {
            (less(p, pivot) ? before : after).push_back(p);
        }
    }
    quicksort(before, less);
    quicksort(after, less);
    items = before;
    items.push_back(pivot);
    items.insert(items.end(), after.begin(), after.end());
}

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
    quicksort(left, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Index> layers(points.size(), 0);
    for (Index layer = 1; !left.empty(); ++layer) {
        mark_half(kernel, left.begin(), left.end(), layer, layers);
        mark_half(kernel, left.rbegin(), left.rend(), layer, layers);
        std::erase_if(left, [&](Handle p) { return layers[p.index()] != 0; });
    }
    return layers;
}

}  // namespace exercise
