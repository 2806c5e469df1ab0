// Takes tangents from either side in turn, and gives up after ten rounds.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Edge edge_below(const Oracle& kernel, std::vector<Handle> v, Handle q) {
    std::vector<Handle> l, r;
    for (Handle p : v) {
        (kernel.less_xy(q, p) ? r : l).push_back(p);
    }
    Handle a = l[0], b = r[0];
    for (int round = 0; round < 10; ++round) {
        bool moved = false;
        for (Handle p : l) {
            int o = kernel.orientation(a, b, p);
            if (o < 0 || (o == 0 && kernel.compare_xy(p, a) < 0)) {
                a = p;
                moved = true;
            }
        }
        for (Handle p : r) {
            int o = kernel.orientation(a, b, p);
            if (o < 0 || (o == 0 && kernel.less_xy(b, p))) {
                b = p;
                moved = true;
            }
        }
        if (!moved) {
            break;
        }
    }
    return {a, b};
}

}  // namespace exercise
