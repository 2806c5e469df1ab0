// Pops at most one constraint for each push, though one may hide many.
// Caught by: envelope
#include "task.hpp"

namespace exercise {

Envelope envelope(const std::vector<Handle>& constraints) {
    std::vector<Handle> sorted = constraints;
    std::sort(sorted.begin(), sorted.end(),
              [](Handle g, Handle h) { return compare_duals(g, h) < 0; });
    Envelope stack;
    for (const Handle h : sorted) {
        if (!stack.empty() && parallel(stack.back(), h)) {
            continue;
        }
        if (stack.size() >= 2 && orient_duals(stack[stack.size() - 2], stack.back(), h) <= 0) {
            stack.pop_back();
        }
        stack.push_back(h);
    }
    return stack;
}

std::optional<Interval> projection(const Envelope& lower, const Envelope& upper) {
    todo();
}

Envelope trim(const Envelope& pieces, const Interval& over) {
    todo();
}

std::optional<Region> intersect(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
