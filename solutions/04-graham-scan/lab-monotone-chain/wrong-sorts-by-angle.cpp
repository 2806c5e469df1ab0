// Right, but it is Graham's scan.
// Caught by: monotone_chain
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.empty()) {
        return {};
    }
    const Handle o = *std::min_element(points.begin(), points.end(),
                                       [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle> sorted = points;
    std::erase_if(sorted, [&](Handle p) { return kernel.same(p, o); });
    std::sort(sorted.begin(), sorted.end(), [&](Handle p, Handle q) {
        const Sign side = kernel.orientation(o, p, q);
        return side != 0 ? side > 0 : kernel.less_xy(p, q);
    });
    std::vector<Handle> chain{o};
    for (const Handle r : sorted) {
        while (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
            chain.pop_back();
        }
        chain.push_back(r);
    }
    return chain;
}

}  // namespace exercise
