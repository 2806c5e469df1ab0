// What the worker serves in place of the stages that change a Surface, which cannot travel.
#pragma once

#include "task.hpp"

namespace served {

using exercise::Face;
using exercise::Handle;
using exercise::Index;

/// One face, one edge of the horizon, or one conflict list is a row of numbers.
using Rows = std::vector<std::vector<Index>>;

/// Two tables. The first has each face that was ever added: its vertices, and 1 if it is alive.
/// The second has what the student returned.
using Tables = std::vector<Rows>;

/// An edge of the horizon is a, b, gone, kept, fresh.
Tables insert_point(const exercise::SpaceOracle& kernel, const std::vector<Face>& faces, Handle p,
                    Index seen);

Tables randomised_hull(const exercise::SpaceOracle& kernel, const std::vector<Face>& faces,
                       const std::vector<Handle>& points);

}  // namespace served
