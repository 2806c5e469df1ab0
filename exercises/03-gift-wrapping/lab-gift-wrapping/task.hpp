#pragma once

#include "exercise.hpp"

namespace exercise {

/// Stage 1. The least of one or more points, by x and then by y.
Handle least(const Oracle& kernel, const std::vector<Handle>& points);

/// Stage 2. The vertex that follows the vertex p, counter-clockwise.
Handle next_vertex(const Oracle& kernel, const std::vector<Handle>& points, Handle p);

/// Stage 3. The vertices of the hull of one or more points, counter-clockwise from the least.
std::vector<Handle> gift_wrap(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
