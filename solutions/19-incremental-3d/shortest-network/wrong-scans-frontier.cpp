// Right, but scans every town next to the network for each cable.
// Caught by: budget
#include <map>

#include "task.hpp"

namespace exercise {

static std::vector<Cable> cheapest_tree(std::vector<Cable> candidates, Index towns) {
    std::vector<std::vector<Handle>> around(towns);
    for (const auto& [a, b] : candidates) {
        around[a.index()].push_back(b);
        around[b.index()].push_back(a);
    }
    std::vector<bool> joined(towns);
    std::map<Index, Cable> nearest;
    std::vector<Cable> tree;
    for (Handle last(0); tree.size() + 1 < towns; last = tree.back()[1]) {
        joined[last.index()] = true;
        for (const Handle next : around[last.index()]) {
            if (!joined[next.index()] &&
                (!nearest.contains(next.index()) ||
                 compare_lengths({last, next}, nearest[next.index()]) < 0)) {
                nearest[next.index()] = {last, next};
            }
        }
        const auto best = std::ranges::min_element(nearest, [](const auto& a, const auto& b) {
            return compare_lengths(a.second, b.second) < 0;
        });
        tree.push_back(best->second);
        nearest.erase(best);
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
