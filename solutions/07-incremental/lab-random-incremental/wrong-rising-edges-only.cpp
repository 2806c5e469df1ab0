// Expects u to come before v, which is true only of the lower hull's edges.
// Caught by: in_conflict
#include "task.hpp"

namespace exercise {

bool in_conflict(const Oracle& kernel, Handle q, Handle u, Handle v) {
    return kernel.orientation(u, v, q) < 0 && kernel.less_xy(u, q) && kernel.less_xy(q, v);
}

std::vector<Handle> insert(const Oracle& kernel, Ring& ring, Handle p, Handle u) {
    todo();
}

Run insert_all(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Run random_incremental(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
