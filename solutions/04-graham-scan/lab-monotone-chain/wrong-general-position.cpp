// Right only in general position: it sorts by x alone, keeps copies, and pops only right turns.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.compare_x(p, q) < 0; });
    return sorted;
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    while (chain.size() >= 2 && kernel.orientation(chain[chain.size() - 2], chain.back(), r) < 0) {
        chain.pop_back();
    }
    chain.push_back(r);
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    Chain chain;
    for (const Handle r : points) {
        exercise::extend(kernel, chain, r);
    }
    return chain;
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = exercise::sort_distinct(kernel, points);
    Chain hull = exercise::half_hull(kernel, sorted);
    std::reverse(sorted.begin(), sorted.end());
    const Chain upper = exercise::half_hull(kernel, sorted);
    hull.insert(hull.end(), upper.begin() + 1, upper.end() - 1);
    return hull;
}

}  // namespace exercise
