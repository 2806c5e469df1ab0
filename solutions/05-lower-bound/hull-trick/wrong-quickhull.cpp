// Right, but finds the lower hull by quickhull, which is quadratic on the lines (2^i, 4^i).
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// Continues the lower hull as far as `to`.
static void append_below(const Oracle& kernel, std::vector<Handle> lines, Handle to,
                         std::vector<Handle>& hull) {
    const Handle from = hull.back();
    std::erase_if(lines, [&](Handle p) { return !kernel.turns_left(to, from, p); });
    if (lines.empty()) {
        hull.push_back(to);
        return;
    }
    const auto deeper = [&](Handle p, Handle q) { return kernel.cross(from, to, p, q) > 0; };
    append_below(kernel, lines, *std::min_element(lines.begin(), lines.end(), deeper), hull);
    append_below(kernel, lines, to, hull);
}

std::vector<Handle> hull_trick(const Oracle& kernel, std::vector<Handle> lines, Handle origin,
                               const std::vector<Handle>& queries) {
    const auto less = [&](Handle a, Handle b) { return kernel.less_xy(a, b); };
    const auto [first, last] = std::minmax_element(lines.begin(), lines.end(), less);
    std::vector<Handle> hull{*first};
    append_below(kernel, lines, *last, hull);
    std::vector<Handle> lowest;
    for (const Handle query : queries) {
        Index low = 0;
        Index high = hull.size() - 1;
        while (low < high) {
            const Index middle = (low + high) / 2;
            if (kernel.cross(origin, query, hull[middle], hull[middle + 1]) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        lowest.push_back(hull[low]);
    }
    return lowest;
}

}  // namespace exercise
