// Right, but shuffles only if there are more than 200 points.
// Caught by: budget
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

std::optional<Edge> lower_bridge(const Oracle& kernel, std::vector<Handle> points, Handle m) {
    if (points.size() > 200) {
        hullbook::Random(1).shuffle(points);
    }
    std::array<std::vector<Handle>, 2> seen;  // on the left, and on the right
    const auto side_of = [&](Handle p) { return kernel.compare_x(m, p) < 0 ? 1 : 0; };
    for (const Handle p : points) {
        seen[side_of(p)] = {p};
    }
    if (seen[0].empty() || seen[1].empty()) {
        return std::nullopt;
    }
    std::array<Handle, 2> ends{seen[0][0], seen[1][0]};
    const auto spoils = [&](Handle p) {
        const Sign side = kernel.orientation(ends[0], ends[1], p);
        return side < 0 || (side == 0 && !kernel.between(ends[0], p, ends[1]));
    };
    for (const Handle p : points) {
        const int side = side_of(p);
        if (spoils(p)) {
            ends[side] = p;
            for (const Handle q : seen[1 - side]) {
                ends[1 - side] = spoils(q) ? q : ends[1 - side];
            }
        }
        seen[side].push_back(p);
    }
    return Edge{ends[0], ends[1]};
}

}  // namespace exercise
