// Gives a repair all the constraints, though a later one may rule out the whole line.
// Caught by: incremental
#include "task.hpp"

namespace exercise {

std::optional<Point> solve_on_line(Handle line, const std::vector<Handle>& constraints) {
    Point v = best_on(line);
    std::optional<Handle> g;
    for (int pass = 0; pass < 2; ++pass) {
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
    std::optional<Point> v = top();
    for (const Handle h : constraints) {
        if (v && violates(*v, h)) {
            v = exercise::solve_on_line(h, constraints);
        }
    }
    return v;
}

std::optional<Point> seidel(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
