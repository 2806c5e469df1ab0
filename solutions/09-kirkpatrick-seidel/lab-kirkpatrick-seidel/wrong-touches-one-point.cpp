// Returns one highest point as both s and t, even when the line lies along an edge.
// Caught by: support
#include "task.hpp"

namespace exercise {

Index select_rank(std::vector<Index> items, Index k, const Compare& compare) {
    todo();
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    const Handle top = std::ranges::max(points, [&](Handle p, Handle q) {
        return kernel.cross(slope.left, slope.right, p, q) > 0;
    });
    return {top, top};
}

Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m) {
    todo();
}

void connect_upper(const Plane& kernel, std::vector<Handle> points, Handle a, Handle b, Run& run) {
    todo();
}

Run kirkpatrick_seidel(const Plane& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
