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

std::vector<Handle> sort_around(const Oracle& kernel, std::vector<Handle> points, Handle centre) {
    // 0 at the centre; 1 from straight up to just before straight down; 2 for the rest of the turn.
    const auto part = [&](Handle p) {
        const Sign x = kernel.compare_x(p, centre);
        const Sign lean = x != 0 ? -x : kernel.compare_y(p, centre);
        return lean == 0 ? 0 : lean > 0 ? 1 : 2;
    };
    const auto before = [&](Handle p, Handle q) {
        if (const int gap = part(p) - part(q); gap != 0) {
            return gap < 0;
        }
        const Sign side = kernel.orientation(centre, p, q);
        return side != 0 ? side > 0 : !kernel.between(centre, q, p);
    };
    quicksort(points, before);
    return points;
}

}  // namespace exercise
