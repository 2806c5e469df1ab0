// For labs about bridges of the upper hull.
#pragma once

#include <algorithm>
#include <array>

#include "support/grading/inputs/variants.hpp"
#include "support/grading/labs/chains.hpp"

namespace bridges {

using namespace grading;

inline bool before(const Point2& p, const Point2& q) {
    return compare_xy(p, q) < 0;
}

/// The points in the plane rotated by 180°.
inline Points half_turned(const Points& all) {
    return variants::images(all, 3);
}

/// The vertices of the hull from the least to the greatest, clockwise.
inline Points upper_chain(const Points& all) {
    return variants::reversed(half_turned(lower_hull(half_turned(all))));
}

/// The edge uv of an upper hull with u <= m < v. There must be one.
inline std::array<Point2, 2> edge_over(const Points& chain, Point2 m) {
    const auto v = std::ranges::upper_bound(chain, m, before);
    return {v[-1], v[0]};
}

inline std::string edge_text(Point2 u, Point2 v) {
    return to_text(u) + " to " + to_text(v);
}

/// n points in random order, of which h are the upper hull's vertices and the rest just below it.
inline Points under_arch(Random& random, Index n, Index h) {
    return variants::shuffled(random, half_turned(with_lower_hull(random, n, h)));
}

inline bool is_whole(double value, double least, double most) {
    return value >= least && value <= most && value == std::floor(value);
}

}  // namespace bridges
