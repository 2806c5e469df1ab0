// Goes through sets of at most 15 vertices.
// Caught by: degenerate
#include <bit>

#include "task.hpp"

namespace exercise {

std::vector<std::vector<Index>> cyclic_facets(Index n, Index d) {
    std::vector<std::vector<Index>> facets;
    for (Index set = 0; set < Index{1} << std::min<Index>(n, 15); ++set) {
        if (static_cast<Index>(std::popcount(set)) != d) {
            continue;
        }
        std::vector<Index> corners;
        bool even = true;
        for (Index v = 0, run = 0; v < n; ++v) {
            const bool in_set = (set >> v & 1) != 0;
            corners.insert(corners.end(), in_set ? 1 : 0, v);
            even = even && (in_set || run == v || run % 2 == 0);
            run = in_set ? run + 1 : 0;
        }
        if (even) {
            facets.push_back(corners);
        }
    }
    return facets;
}

}  // namespace exercise
