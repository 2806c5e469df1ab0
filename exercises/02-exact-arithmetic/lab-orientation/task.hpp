#pragma once

#include "exercise.hpp"

namespace exercise {

/// The result of the whole test.
struct Turn {
    Sign sign = 0;  // +1 if p, q, r turn left, -1 if they turn right, 0 if they are collinear
    bool fell_back = false;  // whether it took exact arithmetic to find that out
};

/// Stage 1. The orientation determinant, with no rounding at all.
Exact determinant(Point2 p, Point2 q, Point2 r);

/// Stage 2. Its sign, if doubles can tell it for certain, and otherwise nothing.
std::optional<Sign> filter(Point2 p, Point2 q, Point2 r);

/// Stage 3. Its sign, by the filter if that can tell, and otherwise by exact arithmetic.
Turn turn(Point2 p, Point2 q, Point2 r);

}  // namespace exercise
