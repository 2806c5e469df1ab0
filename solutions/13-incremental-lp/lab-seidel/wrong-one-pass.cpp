// Makes one pass, so a lower limit that a later push violates goes unnoticed.
// Caught by: solve_on_line
#include "task.hpp"

namespace exercise {

std::optional<Point> solve_on_line(Handle line, const std::vector<Handle>& constraints) {
    Point v = best_on(line);
    std::optional<Handle> g;
    for (int pass = 0; pass < 1; ++pass) {
        for (const Handle h : constraints) {
            if (!violates(v, h)) {
                continue;
            }
            const std::optional<Point> pushed = crossing(line, h);
            if (!pushed || (g && violates(*pushed, *g))) {
                return std::nullopt;
            }
            v = *pushed;
            g = h;
        }
    }
    return v;
}

std::optional<Point> incremental(const std::vector<Handle>& constraints) {
    todo();
}

std::optional<Point> seidel(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
