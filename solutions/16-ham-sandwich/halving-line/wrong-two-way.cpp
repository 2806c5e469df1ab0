// Right, but its quickselect is quadratic if many points tie.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle halving_line(const Oracle& kernel, std::vector<Handle> points, Handle pivot, Index rank) {
    const auto below = [&](Handle p, Handle q) { return kernel.orientation(q, pivot, p) < 0; };
    for (;;) {
        const Handle guess = points.back();
        points.pop_back();
        std::array<std::vector<Handle>, 2> sides;
        for (const Handle p : points) {
            sides[below(p, guess) ? 0 : 1].push_back(p);
        }
        if (rank == sides[0].size()) {
            return guess;
        }
        points = sides[rank < sides[0].size() ? 0 : 1];
        rank -= rank < sides[0].size() ? 0 : sides[0].size() + 1;
    }
}

}  // namespace exercise
