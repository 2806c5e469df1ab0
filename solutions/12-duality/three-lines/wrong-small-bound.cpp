// Trusts doubles beyond an error bound that is a little too small.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static Point2 dual(Line line) {
    return {line.slope, -line.intercept};
}

Sign three_lines(Line f, Line g, Line h) {
    const double left = (double{g.slope} - f.slope) * (double{f.intercept} - h.intercept);
    const double right = (double{h.slope} - f.slope) * (double{f.intercept} - g.intercept);
    const double size = std::abs(left) + std::abs(right);
    if (size > 1e-290 && std::abs(left - right) > 3e-16 * size) {
        return compare(g.slope, f.slope) * (left > right ? 1 : -1);
    }
    return compare(g.slope, f.slope) * orientation(dual(f), dual(g), dual(h));
}

}  // namespace exercise
