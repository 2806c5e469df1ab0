// If the optimum violates a new constraint, the new optimum is on its boundary, so a repair is a
// search of one line. At most two of the first i constraints are extreme, so in a random order
// step i is a repair with probability at most 2 / i, and its expected cost is constant.
#include "task.hpp"

namespace exercise {

std::optional<Point> solve_on_line(Handle line, const std::vector<Handle>& constraints) {
    Point v = best_on(line);
    std::optional<Handle> g;  // the last constraint to have pushed v
    for (int pass = 0; pass < 2; ++pass) {
        for (const Handle h : constraints) {
            if (!violates(v, h)) {
                continue;
            }
            // A parallel constraint that one point of the line violates is violated all along it.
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
    std::vector<Handle> order = constraints;
    hullbook::Random random(13);
    random.shuffle(order);
    return exercise::incremental(order);
}

}  // namespace exercise
