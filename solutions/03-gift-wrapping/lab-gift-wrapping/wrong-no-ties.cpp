// Has no rule for ties, so nothing beats the first candidate, p itself.
// Caught by: next_vertex
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Handle next_vertex(const Oracle& kernel, const std::vector<Handle>& points, Handle p) {
    Handle q = p;
    for (const Handle r : points) {
        const Sign side = kernel.orientation(p, q, r);
        if (side < 0) {
            q = r;
        }
    }
    return q;
}

std::vector<Handle> gift_wrap(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
