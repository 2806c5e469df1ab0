// Right, but sorts whatever lies outside the quadrilateral of the extremes in x and y. In a
// triangle that can be every point.
// Caught by: budget
#include <algorithm>

#include "task.hpp"

namespace exercise {

/// The chain that never turns right, from the first of the sorted points to the last.
static std::vector<Handle> chain(const Oracle& kernel, const std::vector<Handle>& sorted) {
    std::vector<Handle> kept;
    for (const Handle r : sorted) {
        while (kept.size() >= 2 && kernel.orientation(kept[kept.size() - 2], kept.back(), r) < 0) {
            kept.pop_back();
        }
        kept.push_back(r);
    }
    return kept;
}

std::vector<Handle> boundary_walk(const Oracle& kernel, const std::vector<Handle>& points) {
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    const auto same = [&](Handle p, Handle q) { return kernel.same(p, q); };
    if (points.empty()) {
        return {};
    }
    const auto lower = [&](Handle p, Handle q) { return kernel.compare_y(p, q) < 0; };
    const auto [west, east] = std::minmax_element(points.begin(), points.end(), less);
    const auto [south, north] = std::minmax_element(points.begin(), points.end(), lower);
    std::vector<Handle> ring{*west, *south, *east, *north, *west};
    ring.erase(std::unique(ring.begin(), ring.end(), same), ring.end());
    std::vector<Handle> sorted = points;
    std::erase_if(sorted, [&](Handle r) {
        for (Index i = 1; i < ring.size(); ++i) {
            if (!kernel.turns_left(ring[i - 1], ring[i], r)) {
                return false;
            }
        }
        return ring.size() > 3;
    });
    std::stable_sort(sorted.begin(), sorted.end(), less);
    sorted.erase(std::unique(sorted.begin(), sorted.end(), same), sorted.end());
    std::vector<Handle> walk = chain(kernel, sorted);
    const std::vector<Handle> upper = chain(kernel, {sorted.rbegin(), sorted.rend()});
    const bool collinear = walk.size() == sorted.size() && upper.size() == sorted.size();
    if (!collinear) {
        walk.insert(walk.end(), upper.begin() + 1, upper.end() - 1);
    }
    return walk;
}

}  // namespace exercise
