// Right, but shuffles each half of the list by itself.
// Caught by: seidel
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
    std::array<std::vector<Handle>, 2> halves;
    for (Index i = 0; i < constraints.size(); ++i) {
        halves[2 * i / constraints.size()].push_back(constraints[i]);
    }
    hullbook::Random random(13);
    std::vector<Handle> order;
    for (std::vector<Handle>& half : halves) {
        random.shuffle(half);
        order.insert(order.end(), half.begin(), half.end());
    }
    return exercise::incremental(order);
}

}  // namespace exercise
