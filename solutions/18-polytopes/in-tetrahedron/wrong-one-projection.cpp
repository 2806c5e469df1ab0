// Looks at a point in the plane of a face from above, where an upright face is a segment.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign in_tetrahedron(const SpaceOracle& kernel, std::array<Handle, 4> corners, Handle p) {
    Sign worst = 1;
    for (Index turn = 0; turn < 4; ++turn) {
        const auto [a, b, c, d] = corners;
        const Sign side = kernel.orientation(a, b, c, p) * kernel.orientation(a, b, c, d);
        if (side == 0) {
            const std::array turns{kernel.shadow(a, b, p, 2), kernel.shadow(b, c, p, 2),
                                   kernel.shadow(c, a, p, 2)};
            return std::ranges::min(turns) * std::ranges::max(turns) < 0 ? -1 : 0;
        }
        worst = std::min(worst, side);
        corners = {b, c, d, a};
    }
    return worst;
}

}  // namespace exercise
