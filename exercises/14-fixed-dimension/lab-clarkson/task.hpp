#pragma once

#include "exercise.hpp"
#include "hullbook/kernel/random.hpp"

namespace exercise {

/// Here a Handle stands for a hidden constraint a.x <= b, in d variables.
using Constraints = std::vector<Handle>;

/// An optimum, named by its basis of at most d constraints. Only `solve_small` makes one.
struct Point {
    Constraints basis;
};

/// The optimum of the constraints, or nothing if they are infeasible. The list may be empty, or
/// have repeats. A list of length m counts as m tests.
std::optional<Point> solve_small(const Constraints& constraints);

/// Whether v violates h. Each call is one test.
bool violates(const Point& v, Handle h);

/// How a round ends.
struct Ending {
    bool finished = false;          ///< Whether line 7 or line 9 returned.
    std::optional<Point> answer{};  ///< If so, what it returned: nothing for "infeasible".
    Constraints kept{};             ///< If not, G after line 10.
};

/// Stage 1. Those of the constraints that v violates.
Constraints violators(const Point& v, const Constraints& constraints);

/// Stage 2. Lines 6 to 10, where H is `all`, G is `kept` and R is `drawn`.
Ending play_round(const Constraints& all, const Constraints& kept, const Constraints& drawn,
                  Index r);

/// Stage 3. The optimum of constraints in d variables, or nothing if they are infeasible.
std::optional<Point> clarkson(const Constraints& all, Index d);

}  // namespace exercise
