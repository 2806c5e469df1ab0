/// \file
/// Hulls and bridges of points as typed: by the library if stretching makes them doubles, and
/// otherwise by long_hull.hpp.
#pragma once

#include "cli/typed/long_hull.hpp"
#include "hullbook/queries/bridges.hpp"

namespace hullbook::cli {

/// The hull of points in the plane.
/// \throws UsageError if counts are wanted and the decimals are too long for the library.
Hull2 typed_planar_hull(const TypedPoints& points, const HullOptions& options);

/// The hull of points beyond the plane, and if it is `measured` its stretched volume. Throws as
/// typed_planar_hull and convex_hull do.
LongPolytope typed_spatial_hull(const TypedPoints& points, const HullOptions& options,
                                bool measured);

/// The bridges of the first `count` points, over the x of each of the others. Throws as
/// typed_planar_hull does.
std::vector<Bridge> typed_bridges(const TypedPoints& points, Index count,
                                  const BridgeOptions& options);

}  // namespace hullbook::cli
