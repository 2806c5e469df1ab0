// Gives up on a point after 5 new vertices, though it may still be outside.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Handle> only_corners(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> corners;
    for (const Handle p : points) {
        for (int round = 0; round < 5; ++round) {
            const std::optional<Direction> direction = separate(p, corners);
            if (!direction) {
                break;
            }
            corners.push_back(std::ranges::max(points, [&](Handle a, Handle b) {
                const Sign farther = compare_along(*direction, a, b);
                return (farther != 0 ? farther : compare_points(a, b)) < 0;
            }));
        }
    }
    return corners;
}

}  // namespace exercise
