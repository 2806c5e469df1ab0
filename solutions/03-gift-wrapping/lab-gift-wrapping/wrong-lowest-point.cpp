// Takes the lowest point for the least.
// Caught by: least
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (const Handle r : points) {
        if (kernel.compare_y(r, best) < 0) {
            best = r;
        }
    }
    return best;
}

Handle next_vertex(const Oracle& kernel, const std::vector<Handle>& points, Handle p) {
    todo();
}

std::vector<Handle> gift_wrap(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
