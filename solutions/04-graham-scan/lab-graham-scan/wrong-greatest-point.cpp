// Has the comparison the wrong way round.
// Caught by: least
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (const Handle r : points) {
        if (kernel.less_xy(best, r)) {
            best = r;
        }
    }
    return best;
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
