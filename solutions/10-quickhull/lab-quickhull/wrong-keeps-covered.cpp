// Puts every point that is not in the first set into the second.
// Caught by: split
#include "task.hpp"

namespace exercise {

Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points) {
    todo();
}

Split split(const Oracle& kernel, Handle a, Handle c, Handle b, const std::vector<Handle>& points) {
    Split sets;
    for (const Handle p : points) {
        if (kernel.orientation(a, c, p) < 0) {
            sets.first.push_back(p);
        } else if (!kernel.same(p, c)) {
            sets.second.push_back(p);
        }
    }
    return sets;
}

std::vector<Handle> side(const Oracle& kernel, Handle a, Handle b,
                         const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> quickhull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
