/// \file
/// Writing hulls in three and more dimensions.
#pragma once

#include <optional>
#include <ostream>
#include <string_view>

#include "hullbook/io/writers/report.hpp"
#include "hullbook/kernel/cloud.hpp"
#include "hullbook/kernel/predicate.hpp"

namespace hullbook::io {

/// A hull beyond the plane, with its measures, which are infinite if too large for a double.
struct PolytopeReport {
    const PointCloud& points;                 ///< The whole input.
    const Polytope& hull;                     ///< With its facets as they are to be written.
    std::optional<double> surface_area{};     ///< Only in space.
    double volume = 0;                        ///< In as many dimensions as the points have.
    const OperationCounts* counts = nullptr;  ///< Written too, in text and json, unless null.
    const Spelling* spelling = nullptr;       ///< As in HullReport.
};

/// Writes a whole file.
using PolytopeWriter = void (*)(std::ostream&, const PolytopeReport&);

/// The writer of the named format; null if it cannot hold points with this many coordinates.
PolytopeWriter polytope_writer(std::string_view format, Index dimension);

/// Writes a point's coordinates, with the separator between them.
void write_coordinates(std::ostream& out, std::span<const double> point, char separator = ' ');

}  // namespace hullbook::io
