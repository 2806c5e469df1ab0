// Right, but finds how far to pop by a binary search of the whole stack, even to pop one vertex.
// Caught by: budget
#include "hullbook/kernel/search.hpp"
#include "task.hpp"

namespace exercise {

std::vector<Handle> upper_envelope(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> stack;
    for (Index i = 0; i < points.size();) {
        Handle top = points[i];
        for (++i; i < points.size() && kernel.compare_x(points[i], top) == 0; ++i) {
            top = kernel.compare_y(points[i], top) > 0 ? points[i] : top;
        }
        const auto hidden = [&](Index edge) {
            return kernel.orientation(stack[edge], stack[edge + 1], top) >= 0;
        };
        if (stack.size() > 1 && hidden(stack.size() - 2)) {
            stack.resize(1 + hullbook::first_where(0, stack.size() - 2, hidden));
        }
        stack.push_back(top);
    }
    return stack;
}

}  // namespace exercise
