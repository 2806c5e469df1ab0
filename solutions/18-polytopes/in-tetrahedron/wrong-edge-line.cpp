// Takes a point in the planes of two faces to be on their edge, though it may be past its end.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign in_tetrahedron(const SpaceOracle& kernel, std::array<Handle, 4> corners, Handle p) {
    std::array<Sign, 4> side{};
    for (Sign& s : side) {
        const auto [a, b, c, d] = corners;
        s = kernel.orientation(a, b, c, p) * kernel.orientation(a, b, c, d);
        corners = {b, c, d, a};
    }
    return std::ranges::count(side, 0) >= 2 ? 0 : std::ranges::min(side);
}

}  // namespace exercise
