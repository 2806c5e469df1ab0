// Right, but sorts the points, and walks along them and the edges together.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> below_floor(const Oracle& kernel, const std::vector<Edge>& floor,
                                const std::vector<Handle>& points) {
    std::vector<Handle> failed;
    std::vector<Handle> sorted = points;
    std::ranges::stable_sort(sorted,
                             [&](Handle p, Handle q) { return kernel.compare_x(p, q) < 0; });
    auto next = floor.begin();
    for (const Handle p : sorted) {
        while (next != floor.end() && kernel.compare_x(next->right, p) <= 0) {
            ++next;
        }
        const auto below = [&](const Edge& edge) {
            return kernel.orientation(edge.left, edge.right, p) < 0;
        };
        if ((next != floor.end() && below(*next)) || (next != floor.begin() && below(next[-1]))) {
            failed.push_back(p);
        }
    }
    return failed;
}

}  // namespace exercise
