// A scan from left to right keeps the lower hull of the points so far, and the same scan from right
// to left keeps the upper. Sorting by y within each x puts collinear points in their order along
// the line, so the point that a straight turn pops is always between two others.
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    // Copies now stand side by side.
    const auto same = [&](Handle p, Handle q) { return kernel.same(p, q); };
    sorted.erase(std::unique(sorted.begin(), sorted.end(), same), sorted.end());
    return sorted;
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    while (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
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
    if (sorted.size() <= 1) {
        return sorted;
    }
    Chain hull = exercise::half_hull(kernel, sorted);
    std::reverse(sorted.begin(), sorted.end());
    const Chain upper = exercise::half_hull(kernel, sorted);
    // Both ends of the upper hull are already in the lower.
    hull.insert(hull.end(), upper.begin() + 1, upper.end() - 1);
    return hull;
}

}  // namespace exercise
