// Right, but starts again from the first edge when it meets a tie.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle lowest_corner(const Oracle& kernel, const std::vector<Handle>& chain, Handle from,
                     Handle to) {
    Index low = 0;
    Index high = chain.size() - 1;
    while (low < high) {
        const Index middle = low + (high - low) / 2;
        if (kernel.cross(from, to, chain[middle], chain[middle + 1]) >= 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    if (low + 1 < chain.size() && kernel.cross(from, to, chain[low], chain[low + 1]) == 0) {
        low = 0;
        while (kernel.cross(from, to, chain[low], chain[low + 1]) < 0) {
            ++low;
        }
    }
    return chain[low];
}

}  // namespace exercise
