// Takes two facets for neighbours if they share more than half of the vertices of each.
// Caught by: degenerate
#include <iterator>

#include "task.hpp"

namespace exercise {

std::vector<std::array<Index, 2>> facet_neighbours(const std::vector<std::vector<Index>>& facets,
                                                   Index d) {
    std::vector<std::array<Index, 2>> pairs;
    for (Index i = 0; i < facets.size(); ++i) {
        for (Index j = i + 1; j < facets.size(); ++j) {
            std::vector<Index> shared;
            std::ranges::set_intersection(facets[i], facets[j], std::back_inserter(shared));
            const auto holds = [&](const std::vector<Index>& facet) {
                return std::ranges::includes(facet, shared);
            };
            if (shared.size() + 1 >= d &&
                (2 * shared.size() > std::max(facets[i].size(), facets[j].size()) ||
                 std::ranges::count_if(facets, holds) == 2)) {
                pairs.push_back({i, j});
            }
        }
    }
    return pairs;
}

}  // namespace exercise
