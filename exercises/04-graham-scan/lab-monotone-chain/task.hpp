#pragma once

#include "exercise.hpp"

namespace exercise {

/// A convex chain on a stack, whose top is the back of the vector.
using Chain = std::vector<Handle>;

/// Stage 1. The points by x and then by y, with one of each group of copies.
std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points);

/// Stage 2. Pops the chain until it turns left on its way to r, and then pushes r.
void extend(const Oracle& kernel, Chain& chain, Handle r);

/// Stage 3. The lower hull of points in increasing order, or the upper hull if they decrease.
Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points);

/// Stage 4. The vertices of the hull, counter-clockwise from the least.
std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
