// Sorts by insertion, which is quadratic.
// Caught by: sort_by_angle
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    std::vector<Handle> sorted = points;
    for (Index i = 1; i < sorted.size(); ++i) {
        for (Index j = i; j > 0 && kernel.turns_left(o, sorted[j], sorted[j - 1]); --j) {
            std::swap(sorted[j], sorted[j - 1]);
        }
    }
    return sorted;
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
