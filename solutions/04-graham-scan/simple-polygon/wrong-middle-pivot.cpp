// Right, but sorts by a quicksort whose pivot is the middle point, which some orders make slow.
// Caught by: budget
#include "task.hpp"

namespace exercise {

static void quicksort(std::vector<Handle>& items, const auto& less) {
    if (items.size() < 2) {
        return;
    }
    const Handle pivot = items[items.size() / 2];
    std::vector<Handle> after;
    std::vector<Handle> before;
    for (const Handle p : items) {
        if (p.index() != pivot.index()) {
            (less(p, pivot) ? before : after).push_back(p);
        }
    }
    quicksort(before, less);
    quicksort(after, less);
    items = before;
    items.push_back(pivot);
    items.insert(items.end(), after.begin(), after.end());
}

std::vector<Handle> simple_polygon(const Oracle& kernel, std::vector<Handle> points) {
    quicksort(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    const Handle west = points.front();
    const Handle east = points.back();
    // Points on the line from west to east must join a side that leaves the other side not empty.
    const bool any_above = std::any_of(points.begin(), points.end(),
                                       [&](Handle p) { return kernel.turns_left(west, east, p); });
    const Sign far_side = any_above ? +1 : -1;
    const auto back = std::stable_partition(points.begin(), points.end(), [&](Handle p) {
        return kernel.orientation(west, east, p) != far_side;
    });
    std::reverse(back, points.end());
    return points;
}

}  // namespace exercise
