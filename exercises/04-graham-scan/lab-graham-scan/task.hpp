#pragma once

#include "exercise.hpp"

namespace exercise {

/// A convex chain on a stack, whose top is the back of the vector.
using Chain = std::vector<Handle>;

/// Stage 1. The least of one or more points, by x and then by y.
Handle least(const Oracle& kernel, const std::vector<Handle>& points);

/// Stage 2. The points, which all come after o, in counter-clockwise order about o.
std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o);

/// Stage 3. Pops the chain until it turns left on its way to r, and then pushes r.
void extend(const Oracle& kernel, Chain& chain, Handle r);

/// Stage 4. The vertices of the hull of one or more points, counter-clockwise from the least.
std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
