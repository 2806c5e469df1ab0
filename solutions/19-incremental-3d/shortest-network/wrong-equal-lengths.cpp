// Right, but sorts with a two-way partition, which is quadratic when many lengths are equal.
// Caught by: budget
#include <numeric>

#include "task.hpp"

namespace exercise {

static void quicksort(auto first, auto last, const auto& less) {
    while (last - first > 1) {
        std::iter_swap(first + (last - first) / 2, last - 1);
        auto split = first;
        for (auto p = first; p != last - 1; ++p) {
            if (less(*p, last[-1])) {
                std::iter_swap(p, split++);
            }
        }
        std::iter_swap(split, last - 1);
        quicksort(first, split, less);
        first = split + 1;
    }
}

static std::vector<Cable> cheapest_tree(std::vector<Cable> candidates, Index towns) {
    quicksort(candidates.begin(), candidates.end(),
              [](Cable a, Cable b) { return compare_lengths(a, b) < 0; });
    std::vector<Index> parent(towns);
    std::iota(parent.begin(), parent.end(), Index{0});
    const auto root = [&](Index v) {
        while (parent[v] != v) {
            v = parent[v] = parent[parent[v]];
        }
        return v;
    };
    std::vector<Cable> tree;
    for (const Cable& cable : candidates) {
        if (const Index a = root(cable[0].index()), b = root(cable[1].index()); a != b) {
            parent[a] = b;
            tree.push_back(cable);
        }
    }
    return tree;
}

std::vector<Cable> shortest_network(const Oracle& kernel, std::vector<Handle> towns) {
    std::vector<Cable> candidates;
    for (const auto& [a, b, c] : delaunay(towns)) {
        candidates.insert(candidates.end(), {{a, b}, {b, c}, {c, a}});
    }
    if (candidates.empty()) {
        std::sort(towns.begin(), towns.end(),
                  [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
        for (Index i = 1; i < towns.size(); ++i) {
            candidates.push_back({towns[i - 1], towns[i]});
        }
    }
    return cheapest_tree(candidates, towns.size());
}

}  // namespace exercise
