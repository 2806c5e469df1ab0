#pragma once

#include "exercise.hpp"

namespace exercise {

/// A lower hull: its vertices from the least to the greatest.
using Chain = std::vector<Handle>;

/// Stage 1. The chain of the first m points, of the next m, and so on.
std::vector<Chain> group_hulls(const Oracle& kernel, const std::vector<Handle>& points, Index m);

/// Stage 2. The vertex after p with the least slope from p, or nothing if none comes after p.
std::optional<Handle> tangent(const Oracle& kernel, const Chain& chain, Handle p);

/// Stage 3. The lower hull of the chains, or an empty list if it has more than m vertices.
Chain wrap(const Oracle& kernel, const std::vector<Chain>& chains, Handle start, Index m);

/// Stage 4. The lower hull of one or more points.
Chain guess(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
