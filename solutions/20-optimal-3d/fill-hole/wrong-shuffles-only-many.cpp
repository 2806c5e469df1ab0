// Right, but shuffles only if there are more than 64 neighbours.
// Caught by: budget
#include <map>

#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

std::vector<Triangle> fill_hole(const SpaceOracle& kernel, const std::vector<Handle>& ring) {
    const Index k = ring.size();
    std::vector<Index> order(k);
    std::vector<Index> before(k);
    std::vector<Index> after(k);
    for (Index i = 0; i < k; ++i) {
        order[i] = i;
        before[i] = (i + k - 1) % k;
        after[i] = (i + 1) % k;
    }
    if (k > 64) {
        hullbook::Random(1).shuffle(order);
    }
    for (Index i = k - 1; i >= 2; --i) {
        after[before[order[i]]] = after[order[i]];
        before[after[order[i]]] = before[order[i]];
    }
    std::map<std::pair<Index, Index>, Index> apex;
    for (Index i = 2; i < k; ++i) {
        const Index p = order[i];
        for (std::vector<std::pair<Index, Index>> edges{{before[p], after[p]}}; !edges.empty();) {
            const auto [a, b] = edges.back();
            edges.pop_back();
            const auto behind = apex.find({a, b});
            if (behind != apex.end() &&
                kernel.orientation(ring[a], ring[b], ring[behind->second], ring[p]) > 0) {
                const Index c = behind->second;
                apex.erase({a, b});
                apex.erase({b, c});
                apex.erase({c, a});
                edges.insert(edges.end(), {{a, c}, {c, b}});
            } else {
                apex[{a, p}] = b;
                apex[{p, b}] = a;
                apex[{b, a}] = p;
            }
        }
    }
    std::vector<Triangle> cover;
    for (const auto& [edge, c] : apex) {
        if (edge.first < edge.second && edge.first < c) {
            cover.push_back({ring[edge.first], ring[edge.second], ring[c]});
        }
    }
    return cover;
}

}  // namespace exercise
