// For labs about hulls in the plane.
#pragma once

#include <algorithm>

#include "support/grading/inputs/orders.hpp"
#include "support/grading/labs/lab.hpp"

namespace grading {

/// The vertices of the hull from the least to the greatest, counter-clockwise.
inline Points lower_hull(const Points& all) {
    Points hull = samples::corners_of(all);
    const auto greatest = std::ranges::max_element(
        hull, [](const Point2& p, const Point2& q) { return compare_xy(p, q) < 0; });
    hull.erase(hull.empty() ? greatest : greatest + 1, hull.end());
    return hull;
}

/// Judges `yours` as the lower hull of what `of_what` names.
inline Verdict judge_chain(const Points& yours, const Points& hull, const std::string& of_what) {
    if (yours == hull) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) + " for " + of_what + ", whose lower hull is " +
                       to_text(hull) + ".",
                   {polyline("your chain", yours)},
                   {polyline("the lower hull", hull)}};
}

/// n points, of which the first h are the vertices of the lower hull. The others lie on a parabola
/// just above those, so that each is a vertex of its own group's chain and none is dropped early.
inline Points with_lower_hull(Random& random, Index n, Index h) {
    Points all;
    for (Index i = 0; i < h; ++i) {
        const double x = 2 * static_cast<double>(i) / static_cast<double>(h - 1) - 1;
        all.push_back({x, x * x});
    }
    random.shuffle(all);
    const double sag = 2 / static_cast<double>((h - 1) * (h - 1));
    while (all.size() < n) {
        const double x = 2 * random.unit() - 1;
        all.push_back({x, x * x + sag});
    }
    return all;
}

/// Points in general position, of which half the time most are vertices of the lower hull.
inline Points general_input(Random& random, Index n) {
    if (random.below(2) == 0) {
        return general_points(random, n);
    }
    Points all = hostile::parabola(3 * n);
    random.shuffle(all);
    all.resize(n);
    return all;
}

}  // namespace grading
