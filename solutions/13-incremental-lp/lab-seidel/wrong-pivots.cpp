// Right, and quick, but a repair looks only at the basis: this is the simplex method.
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
    std::vector<Handle> order = constraints;
    hullbook::Random(1).shuffle(order);
    std::optional<Point> v = top();
    for (Index i = 0, satisfied = 0; v && satisfied < order.size(); ++i, ++satisfied) {
        if (const Handle h = order[i % order.size()]; violates(*v, h)) {
            std::vector<Handle> basis;
            for (const std::optional<Handle>& tight : {v->line, v->other}) {
                if (tight) {
                    basis.push_back(*tight);
                }
            }
            v = exercise::solve_on_line(h, basis);
            satisfied = 0;
        }
    }
    return v;
}

}  // namespace exercise
