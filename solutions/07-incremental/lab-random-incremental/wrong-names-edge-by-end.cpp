// On the walk backwards, names each edge that goes by its end.
// Caught by: insert
#include "task.hpp"

namespace exercise {

bool in_conflict(const Oracle& kernel, Handle q, Handle u, Handle v) {
    todo();
}

std::vector<Handle> insert(const Oracle& kernel, Ring& ring, Handle p, Handle u) {
    std::vector<Handle> removed{u};
    Handle a = u;
    Handle b = ring.next(u);
    while (kernel.orientation(b, ring.next(b), p) <= 0) {
        removed.push_back(b);
        b = ring.next(b);
    }
    while (kernel.orientation(ring.previous(a), a, p) <= 0) {
        removed.push_back(a);
        a = ring.previous(a);
    }
    ring.link(a, p);
    ring.link(p, b);
    return removed;
}

Run insert_all(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Run random_incremental(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
