// Right, but looks ahead from every entry for the next that differs, which is slow on long stays.
// Caught by: budget
#include "task.hpp"

namespace exercise {

bool is_convex(const Oracle& kernel, const std::vector<Handle>& vertices) {
    std::vector<Handle> ring;
    for (Index i = 0; i < vertices.size(); ++i) {
        Index next = i + 1;
        while (next < vertices.size() && kernel.same(vertices[i], vertices[next])) {
            ++next;
        }
        if (next == i + 1) {
            ring.push_back(vertices[i]);
        }
    }
    if (ring.size() > 1 && kernel.same(ring.back(), ring.front())) {
        ring.pop_back();
    }
    const Index n = ring.size();
    bool left = false;
    bool right = false;
    Index reversals = 0;
    for (Index i = 0; i < n; ++i) {
        const Handle p = ring[i];
        const Handle q = ring[(i + 1) % n];
        const Handle r = ring[(i + 2) % n];
        const Sign turn = kernel.orientation(p, q, r);
        const bool reverses = kernel.less_xy(p, q) != kernel.less_xy(q, r);
        if (turn == 0 && reverses) {
            return false;
        }
        left = left || turn > 0;
        right = right || turn < 0;
        reversals += reverses ? 1 : 0;
    }
    return left != right && reversals == 2;
}

}  // namespace exercise
