#pragma once

#include "exercise.hpp"

namespace exercise {

/// The points of the two smaller problems.
struct Split {
    std::vector<Handle> first;   ///< S1: those strictly to the right of ac.
    std::vector<Handle> second;  ///< S2: those strictly to the right of cb.
};

/// Stage 1. The point furthest from the line ab, of one or more that are all to its right.
Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points);

/// Stage 2. What the triangle acb leaves of the points, whose apex is c.
Split split(const Oracle& kernel, Handle a, Handle c, Handle b, const std::vector<Handle>& points);

/// Stage 3. The vertices between a and b, in order, of points that are all to the right of ab.
std::vector<Handle> side(const Oracle& kernel, Handle a, Handle b,
                         const std::vector<Handle>& points);

/// Stage 4. The hull of one or more points, counter-clockwise from the least.
std::vector<Handle> quickhull(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
