// Right only in general position: it leaves the points of a ray in any order.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    Handle best = points.front();
    for (const Handle r : points) {
        if (kernel.less_xy(r, best)) {
            best = r;
        }
    }
    return best;
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    std::vector<Handle> sorted = points;
    std::stable_sort(sorted.begin(), sorted.end(),
                     [&](Handle p, Handle q) { return kernel.turns_left(o, p, q); });
    return sorted;
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    while (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
        chain.pop_back();
    }
    chain.push_back(r);
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    const Handle o = exercise::least(kernel, points);
    std::vector<Handle> others = points;
    std::erase_if(others, [&](Handle p) { return kernel.same(p, o); });
    Chain chain{o};
    for (const Handle r : exercise::sort_by_angle(kernel, others, o)) {
        exercise::extend(kernel, chain, r);
    }
    return chain;
}

}  // namespace exercise
