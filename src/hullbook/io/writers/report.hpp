/// \file
/// A hull and what is known about it, as the writers take it.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>

#include "hullbook/kernel/point.hpp"
#include "hullbook/kernel/predicate.hpp"

namespace hullbook::io {

/// Gives the text of a coordinate, from the position of its point and the number of its axis.
using Spelling = std::function<std::string(Index, Index)>;

/// A view of a planar hull, with its measures.
struct HullReport {
    std::span<const Point2> points{};         ///< The whole input.
    std::span<const Index> vertices{};        ///< Positions in `points`, counter-clockwise.
    int dimension = -1;                       ///< -1 empty, 0 a point, 1 a segment, 2 a polygon.
    double area = 0;                          ///< Infinite if it is too large for a double.
    double perimeter = 0;                     ///< Infinite if it is too large for a double.
    const OperationCounts* counts = nullptr;  ///< Written too, unless null.
    bool triangulate = false;                 ///< Whether a mesh has triangles, or one polygon.
    /// If the input was not kept: its size. Then `points` are only the corners, in the order of
    /// `vertices`, which cannot be drawn as a picture.
    std::optional<Index> streamed{};
    const Spelling* spelling =
        nullptr;  ///< Unless null, it writes the coordinates, which need not be doubles.

    /// The corner at this place in `vertices`.
    [[nodiscard]] const Point2& corner(Index i) const { return points[streamed ? i : vertices[i]]; }
};

}  // namespace hullbook::io
