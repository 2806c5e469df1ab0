// Right, but takes tangents from each side in turn until neither end moves.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::optional<Edge> lower_bridge(const Oracle& kernel, std::vector<Handle> points, Handle m) {
    std::array<std::vector<Handle>, 2> seen;  // on the left, and on the right
    const auto side_of = [&](Handle p) { return kernel.compare_x(m, p) < 0 ? 1 : 0; };
    for (const Handle p : points) {
        seen[side_of(p)].push_back(p);
    }
    if (seen[0].empty() || seen[1].empty()) {
        return std::nullopt;
    }
    std::array<Handle, 2> ends{seen[0][0], seen[1][0]};
    const auto spoils = [&](Handle p) {
        const Sign side = kernel.orientation(ends[0], ends[1], p);
        return side < 0 || (side == 0 && !kernel.between(ends[0], p, ends[1]));
    };
    bool moved = true;
    for (int round = 0; moved && round < 1000; ++round) {
        moved = false;
        for (const int side : {0, 1}) {
            for (const Handle p : seen[side]) {
                if (spoils(p)) {
                    ends[side] = p;
                    moved = true;
                }
            }
        }
    }
    return Edge{ends[0], ends[1]};
}

}  // namespace exercise
