/// \file
/// Hulls of decimals that are too long for doubles even when stretched, which is all that the
/// library's algorithms take. The answers follow the same rules as theirs.
#pragma once

#include "cli/typed/points.hpp"
#include "hullbook/planar/hull.hpp"

namespace hullbook::cli {

/// The hull of the first `count` points, which lie in the plane.
Hull2 long_planar_hull(const TypedPoints& points, Index count, bool boundary);

/// A hull beyond the plane.
struct LongPolytope {
    Polytope hull{};    ///< As convex_hull would give it.
    Fraction volume{};  ///< Above 3D, with the axes stretched by their scales.
};

/// The hull of points with 3 to 8 coordinates. Of the options, `boundary` and `max_facets` count.
/// \throws std::length_error if the hull is larger than they allow.
LongPolytope long_spatial_hull(const TypedPoints& points, const HullOptions& options);

}  // namespace hullbook::cli
