// Right, but considers every pair of collinear towns.
// Caught by: budget
#include <numeric>

#include "task.hpp"

namespace exercise {

static std::vector<Cable> cheapest_tree(std::vector<Cable> candidates, Index towns) {
    std::sort(candidates.begin(), candidates.end(),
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
        for (Index i = 0; i < towns.size(); ++i) {
            for (Index j = 0; j < i; ++j) {
                candidates.push_back({towns[i], towns[j]});
            }
        }
    }
    return cheapest_tree(candidates, towns.size());
}

}  // namespace exercise
