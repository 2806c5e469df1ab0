// Settles the left end and then the right, and never looks at the left again.
// Caught by: walk_to_tangent
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    Index i = left.size() - 1;
    Index j = 0;
    while (i > 0 && !kernel.turns_left(left[i - 1], left[i], right[j])) {
        --i;
    }
    while (j + 1 < right.size() && !kernel.turns_left(left[i], right[j], right[j + 1])) {
        ++j;
    }
    return {i, j};
}

Chain half(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
