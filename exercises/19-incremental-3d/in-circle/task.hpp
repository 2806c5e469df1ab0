#pragma once

#include "exercise.hpp"
#include "hullbook/kernel/space.hpp"

namespace exercise {

using hullbook::Point3;

/// +1 if p is strictly inside the circle through a, b and c; 0 if on it; -1 if outside.
Sign in_circle(Point2 a, Point2 b, Point2 c, Point2 p);

}  // namespace exercise
