#pragma once

#include "exercise.hpp"

namespace exercise {

/// A half hull: a lower hull from left to right, or an upper hull from right to left.
using Chain = std::vector<Handle>;

/// Where a tangent touches two chains: at left[i] and at right[j].
struct Positions {
    Index i = 0;
    Index j = 0;
};

/// Provided for you, and free. Call it in each merge, with left[i] and right[j].
void found_tangent(Handle from, Handle to);

/// Stage 1. The common tangent of two chains, of which `left` is wholly before `right`.
Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right);

/// Stage 2. The lower hull of points in increasing order, or the upper hull if they decrease.
Chain half(const Oracle& kernel, const std::vector<Handle>& points);

/// Stage 3. The vertices of the hull, counter-clockwise from the least.
std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
