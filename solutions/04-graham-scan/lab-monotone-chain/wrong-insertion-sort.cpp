// Sorts by insertion, which is quadratic.
// Caught by: sort_distinct
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    for (Index i = 1; i < sorted.size(); ++i) {
        for (Index j = i; j > 0 && kernel.less_xy(sorted[j], sorted[j - 1]); --j) {
            std::swap(sorted[j], sorted[j - 1]);
        }
    }
    return sorted;
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
