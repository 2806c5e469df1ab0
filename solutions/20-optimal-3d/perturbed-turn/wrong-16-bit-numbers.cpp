// Keeps only 16 bits of each number.
// Caught by: degenerate
#include <cstdint>

#include "task.hpp"

namespace exercise {

Sign perturbed_turn(const Oracle& kernel, Handle a, Handle b, Handle c) {
    const auto number = [](Handle p) { return static_cast<std::uint16_t>(p.index()); };
    if (number(a) > number(b)) {
        return -exercise::perturbed_turn(kernel, b, a, c);
    }
    if (number(b) > number(c)) {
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
