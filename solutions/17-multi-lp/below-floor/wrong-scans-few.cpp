// Right, but tries every edge if there are at most 16.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> below_floor(const Oracle& kernel, const std::vector<Edge>& floor,
                                const std::vector<Handle>& points) {
    std::vector<Handle> failed;
    for (const Handle p : points) {
        const auto below = [&](const Edge& edge) {
            return kernel.orientation(edge.left, edge.right, p) < 0;
        };
        const auto below_nearest = [&] {
            const auto next = std::partition_point(
                floor.begin(), floor.end(),
                [&](const Edge& edge) { return kernel.compare_x(edge.right, p) <= 0; });
            return (next != floor.end() && below(*next)) ||
                   (next != floor.begin() && below(next[-1]));
        };
        if (floor.size() <= 16 ? std::ranges::any_of(floor, below) : below_nearest()) {
            failed.push_back(p);
        }
    }
    return failed;
}

}  // namespace exercise
