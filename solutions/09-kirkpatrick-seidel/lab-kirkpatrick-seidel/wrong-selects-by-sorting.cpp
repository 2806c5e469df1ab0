// Sorts the items, and reads off the one of rank k: O(n log n).
// Caught by: select_rank
#include "task.hpp"

namespace exercise {

Index select_rank(std::vector<Index> items, Index k, const Compare& compare) {
    std::ranges::sort(items, [&](Index i, Index j) { return compare(i, j) < 0; });
    return items[k];
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    todo();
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
