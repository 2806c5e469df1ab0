// Seen from the least point, the others fill less than 180°, so the orientation test can sort them.
// After each push, the stack is the hull of the points so far. Each ray is sorted outwards and a
// straight turn pops, so a point removes the nearer ones on its ray, and its own copies.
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
    std::sort(sorted.begin(), sorted.end(), [&](Handle p, Handle q) {
        const Sign side = kernel.orientation(o, p, q);
        // All the points come after o, so on one ray the nearer is the lesser.
        return side != 0 ? side > 0 : kernel.less_xy(p, q);
    });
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
