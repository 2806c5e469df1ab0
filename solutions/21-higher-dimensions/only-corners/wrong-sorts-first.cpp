// Right, but sorts the points first, which is too dear when there are very few vertices.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> only_corners(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> corners;
    std::vector<Handle> sorted = points;
    std::ranges::stable_sort(sorted, [](Handle p, Handle q) { return compare_points(p, q) < 0; });
    for (const Handle p : sorted) {
        while (const std::optional<Direction> direction = separate(p, corners)) {
            corners.push_back(std::ranges::max(points, [&](Handle a, Handle b) {
                const Sign farther = compare_along(*direction, a, b);
                return (farther != 0 ? farther : compare_points(a, b)) < 0;
            }));
        }
    }
    return corners;
}

}  // namespace exercise
