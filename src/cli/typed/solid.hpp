/// \file
/// Quickhull in any dimension, for points as typed.
#pragma once

#include <deque>
#include <unordered_map>
#include <vector>

#include "cli/typed/points.hpp"
#include "hullbook/spatial/frame.hpp"

namespace hullbook::cli {

/// The boundary of a hull of dimension 3 or more, cut into simplices, on the axes of its frame.
class Solid {
public:
    /// The hull of the chosen points, no two of which coincide. `points` must outlive it.
    /// \throws std::length_error if it needs more than `limit` facets, counted as the library does.
    Solid(const TypedPoints& points, const Frame& frame, const Indices& chosen, Index limit);

    /// The simplices that lie in one hyperplane.
    struct Face {
        Index facet;     ///< One of them.
        Indices points;  ///< Those of them all, in increasing order.
    };

    /// The whole facets.
    std::vector<Face> faces();

    /// +1 if a point is beyond a simplex, 0 if in its hyperplane, and -1 otherwise.
    Sign side(Index facet, Index p);

    /// The n for which n.(p, 1) is a determinant that has that sign, for p in whole numbers.
    ExactVector normal(Index facet);

    /// The volume, with the axes stretched by their scales.
    Fraction volume();

private:
    struct Facet {
        Indices corners;
        Indices neighbours;             // across the ridge that leaves out each corner
        std::vector<double> rounded{};  // the normal, for the points as they are, scaled to about 1
        Indices outside{};
        bool alive = true;
    };

    [[nodiscard]] ExactVector lifted(Index p) const;
    [[nodiscard]] double height(Index facet, Index p) const;
    Index add_facet(Indices corners, Indices neighbours);
    void share_out(const Indices& points, Index first_facet);
    void insert(Index seen, Index p);

    const TypedPoints& points_;
    Indices axes_;
    Index limit_;
    Index counted_ = 0;
    ExactVector inside_;
    std::deque<Facet> facets_;
    std::unordered_map<Index, ExactVector> recent_;
};

}  // namespace hullbook::cli
