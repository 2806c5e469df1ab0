// Sorts by the number modulo 3, as if the points were always 0, 1 and 2.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Sign perturbed_turn(const Oracle& kernel, Handle a, Handle b, Handle c) {
    if (a.index() % 3 > b.index() % 3) {
        return -exercise::perturbed_turn(kernel, b, a, c);
    }
    if (b.index() % 3 > c.index() % 3) {
        return -exercise::perturbed_turn(kernel, a, c, b);
    }
    for (const Sign term : {kernel.orientation(a, b, c), kernel.compare_y(b, c),
                            kernel.compare_x(c, b), kernel.compare_y(c, a)}) {
        if (term != 0) {
            return term;
        }
    }
    return -1;
}

}  // namespace exercise
