// Keeps the vertices of a facet in 256 bits, though there may be more.
// Caught by: degenerate
#include <bitset>
#include <iterator>

#include "task.hpp"

namespace exercise {

std::vector<std::array<Index, 2>> facet_neighbours(const std::vector<std::vector<Index>>& facets,
                                                   Index d) {
    std::vector<std::array<Index, 2>> pairs;
    for (Index i = 0; i < facets.size(); ++i) {
        for (Index j = i + 1; j < facets.size(); ++j) {
            std::bitset<256> in_j;
            for (const Index v : facets[j]) {
                in_j.set(v);
            }
            std::vector<Index> shared;
            std::ranges::copy_if(facets[i], std::back_inserter(shared),
                                 [&](Index v) { return in_j.test(v); });
            const auto holds = [&](const std::vector<Index>& facet) {
                return std::ranges::includes(facet, shared);
            };
            if (shared.size() + 1 >= d && std::ranges::count_if(facets, holds) == 2) {
                pairs.push_back({i, j});
            }
        }
    }
    return pairs;
}

}  // namespace exercise
