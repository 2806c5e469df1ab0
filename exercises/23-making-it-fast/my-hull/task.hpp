#pragma once

#include "exercise.hpp"

namespace exercise {

/// The positions in `points` of the vertices of their hull, counter-clockwise from the least by x
/// and then by y. It must be exact for all finite coordinates, and for any number of points.
///
/// A point within an edge is not a vertex. Of several copies of a vertex, any one will do. So
/// collinear points give two positions, copies of one point give one, and no points give none.
std::vector<Index> my_hull(const std::vector<Point2>& points);

}  // namespace exercise
