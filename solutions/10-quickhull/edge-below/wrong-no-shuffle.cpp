// Right, but repairs the edge point by point in the order given, which may be sorted.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Edge edge_below(const Oracle& kernel, std::vector<Handle> points, Handle q) {
    const auto less = [&](Handle a, Handle b) { return kernel.less_xy(a, b); };
    Edge e{*std::min_element(points.begin(), points.end(), less),
           *std::max_element(points.begin(), points.end(), less)};
    std::vector<Handle> before{e.from};
    std::vector<Handle> after{e.to};
    for (const Handle p : points) {
        const bool late = less(q, p);
        const Sign side = kernel.orientation(e.from, e.to, p);
        if (side < 0 || (side == 0 && (late ? less(e.to, p) : less(p, e.from)))) {
            (late ? e.to : e.from) = p;
            Handle& other = late ? e.from : e.to;
            for (const Handle r : late ? before : after) {
                const Sign s = kernel.orientation(e.from, e.to, r);
                other = s < 0 || (s == 0 && (late ? less(r, other) : less(other, r))) ? r : other;
            }
        }
        (late ? after : before).push_back(p);
    }
    return e;
}

}  // namespace exercise
