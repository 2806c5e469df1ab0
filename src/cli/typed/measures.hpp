/// \file
/// The size of a hull of points as typed. Areas in the plane and volumes are rounded once.
#pragma once

#include "cli/typed/points.hpp"

namespace hullbook::cli {

/// The area inside a counter-clockwise ring of points of the plane.
double typed_area(const TypedPoints& points, const Indices& ring);

/// The length of a walk round it.
double typed_perimeter(const TypedPoints& points, const Indices& ring);

/// The total area of the faces of a hull in space.
double typed_surface_area(const TypedPoints& points, const Polytope& hull);

/// The volume of a hull in space, with the axes stretched by their scales.
Fraction stretched_volume(const TypedPoints& points, const Polytope& hull);

/// A volume in all the points' dimensions, with the axes shrunk back.
double shrunk(const TypedPoints& points, Fraction stretched);

}  // namespace hullbook::cli
