// Right, but takes the constraints as they come, which can be quadratic.
// Caught by: seidel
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
    std::vector<Handle> earlier;
    for (const Handle h : constraints) {
        if (violates(*v, h)) {
            v = exercise::solve_on_line(h, earlier);
            if (!v) {
                return std::nullopt;
            }
        }
        earlier.push_back(h);
    }
    return v;
}

std::optional<Point> seidel(const std::vector<Handle>& constraints) {
    return exercise::incremental(constraints);
}

}  // namespace exercise
