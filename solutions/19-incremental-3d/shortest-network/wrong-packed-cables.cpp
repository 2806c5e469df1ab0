// Packs a cable as 1000a + b to drop repeats, and so drops other cables too.
// Caught by: budget
// Wrong only on large input.
#include <numeric>
#include <set>

#include "task.hpp"

namespace exercise {

std::vector<Cable> shortest_network(const Oracle& kernel, std::vector<Handle> towns) {
    std::vector<Cable> cables;
    std::set<Index> seen;
    for (const auto& t : delaunay(towns)) {
        for (Index i = 0; i < 3; ++i) {
            const Index a = t[i].index();
            const Index b = t[(i + 1) % 3].index();
            if (seen.insert(std::min(a, b) * 1000 + std::max(a, b)).second) {
                cables.push_back({t[i], t[(i + 1) % 3]});
            }
        }
    }
    if (cables.empty()) {
        std::stable_sort(towns.begin(), towns.end(),
                         [&](Handle a, Handle b) { return kernel.less_xy(a, b); });
        for (Index i = 1; i < towns.size(); ++i) {
            cables.push_back({towns[i - 1], towns[i]});
        }
        return cables;
    }
    std::stable_sort(cables.begin(), cables.end(),
                     [](Cable a, Cable b) { return compare_lengths(a, b) < 0; });
    std::vector<Index> parent(towns.size());
    std::iota(parent.begin(), parent.end(), Index{0});
    const auto root = [&](Index i) {
        while (parent[i] != i) {
            i = parent[i] = parent[parent[i]];
        }
        return i;
    };
    std::vector<Cable> network;
    for (const Cable& cable : cables) {
        const Index a = root(cable[0].index());
        const Index b = root(cable[1].index());
        if (a != b) {
            parent[a] = b;
            network.push_back(cable);
        }
    }
    return network;
}

}  // namespace exercise
