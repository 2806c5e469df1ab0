// Keeps each facet's vertices in 1,024 bits, though 150 facets may have far more vertices.
// Caught by: degenerate
#include <bitset>

#include "task.hpp"

namespace exercise {

std::vector<std::array<Index, 2>> facet_neighbours(const std::vector<std::vector<Index>>& facets,
                                                   Index d) {
    std::vector<std::array<Index, 2>> pairs;
    using Bits = std::bitset<1024>;
    std::vector<Bits> sets(facets.size());
    for (Index f = 0; f < facets.size(); ++f) {
        for (const Index v : facets[f]) {
            sets[f].set(v % sets[f].size());
        }
    }
    for (Index i = 0; i < facets.size(); ++i) {
        for (Index j = i + 1; j < facets.size(); ++j) {
            const Bits shared = sets[i] & sets[j];
            const auto holds = [&](const Bits& facet) { return (facet & shared) == shared; };
            if (shared.count() + 1 >= d && std::ranges::count_if(sets, holds) == 2) {
                pairs.push_back({i, j});
            }
        }
    }
    return pairs;
}

}  // namespace exercise
