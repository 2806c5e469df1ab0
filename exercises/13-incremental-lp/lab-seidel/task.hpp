#pragma once

#include "exercise.hpp"
#include "hullbook/kernel/random.hpp"

namespace exercise {

// Here a Handle stands for a hidden constraint a1 x + a2 y <= b, or for its boundary line.

/// A point, named by the boundaries that fix it. Get one from the three functions below.
struct Point {
    std::optional<Handle> line;
    std::optional<Handle> other;
};

/// The point (0, M), which is the optimum of no constraints. Free.
Point top();

/// The best point of a line: the one at height M or, if the line is horizontal, at x = 0. Free.
Point best_on(Handle line);

/// The point of `line` on the boundary of h, or nothing if the two are parallel. Free.
std::optional<Point> crossing(Handle line, Handle h);

/// Whether v violates h. A point on the boundary does not. Each call is one test.
bool violates(Point v, Handle h);

/// Stage 1. The best point of the line that satisfies the constraints, or nothing if none does.
std::optional<Point> solve_on_line(Handle line, const std::vector<Handle>& constraints);

/// Stage 2. The optimum, or nothing for "infeasible", by adding the constraints in this order.
std::optional<Point> incremental(const std::vector<Handle>& constraints);

/// Stage 3. The same, in expected linear time whatever their order.
std::optional<Point> seidel(const std::vector<Handle>& constraints);

}  // namespace exercise
