// Right, but inserts the vertices of a small polygon by sorting everything again.
// Caught by: budget
#include "task.hpp"

namespace exercise {

using Handles = std::vector<Handle>;

/// Appends the lower hull of increasing points, or the upper of decreasing, without its last
/// vertex.
static void append_half(const Oracle& kernel, auto first, auto last, Handles& hull) {
    const Index base = hull.size();
    for (; first != last; ++first) {
        while (hull.size() >= base + 2 &&
               !kernel.turns_left(hull[hull.size() - 2], hull.back(), *first)) {
            hull.pop_back();
        }
        hull.push_back(*first);
    }
    hull.pop_back();
}

std::vector<Handle> merge_hulls(const Oracle& kernel, const std::vector<Handle>& left,
                                const std::vector<Handle>& right) {
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    Handles all;
    for (const Handles* polygon : {&left, &right}) {
        const auto fall = std::is_sorted_until(polygon->begin(), polygon->end(), less);
        Handles sorted;
        std::merge(polygon->begin(), fall, polygon->rbegin(), std::make_reverse_iterator(fall),
                   std::back_inserter(sorted), less);
        Handles joined;
        std::merge(all.begin(), all.end(), sorted.begin(), sorted.end(), std::back_inserter(joined),
                   less);
        all = joined;
        if (std::min(left.size(), right.size()) <= 3) {
            std::sort(all.begin(), all.end(), less);
        }
    }
    all.erase(
        std::unique(all.begin(), all.end(), [&](Handle p, Handle q) { return kernel.same(p, q); }),
        all.end());
    if (all.size() <= 1) {
        return all;
    }
    Handles hull;
    append_half(kernel, all.begin(), all.end(), hull);
    append_half(kernel, all.rbegin(), all.rend(), hull);
    return hull;
}

}  // namespace exercise
