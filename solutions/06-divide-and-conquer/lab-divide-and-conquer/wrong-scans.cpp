// Finds the half hull by a scan, and reports each edge that it pushes as a tangent.
// Caught by: half
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    todo();
}

Chain half(const Oracle& kernel, const std::vector<Handle>& points) {
    Chain chain;
    for (const Handle r : points) {
        while (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
            chain.pop_back();
        }
        if (!chain.empty()) {
            found_tangent(chain.back(), r);
        }
        chain.push_back(r);
    }
    return chain;
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
