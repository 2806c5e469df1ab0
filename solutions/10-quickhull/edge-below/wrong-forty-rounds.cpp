// Gives up after 40 rounds, as if each of them halved the points.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Edge edge_below(const Oracle& kernel, std::vector<Handle> points, Handle q) {
    const auto less = [&](Handle p, Handle r) { return kernel.less_xy(p, r); };
    Edge edge{*std::min_element(points.begin(), points.end(), less),
              *std::max_element(points.begin(), points.end(), less)};
    for (int round = 0; round < 40; ++round) {
        std::erase_if(points,
                      [&](Handle p) { return kernel.orientation(edge.from, edge.to, p) >= 0; });
        if (points.empty()) {
            return edge;
        }
        Handle apex = points.front();
        for (const Handle p : points) {
            const Sign nearer = kernel.cross(edge.from, edge.to, apex, p);
            apex = nearer < 0 || (nearer == 0 && less(p, apex)) ? p : apex;
        }
        (less(q, apex) ? edge.to : edge.from) = apex;
    }
    return edge;
}

}  // namespace exercise
