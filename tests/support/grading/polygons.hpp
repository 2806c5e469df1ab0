// For exercises that take two convex polygons, as the parts "left" and "right".
#pragma once

#include <algorithm>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"

namespace grading {

inline Case two_polygons(const Points& left, const Points& right) {
    return {polygon("left", left), polygon("right", right)};
}

/// The vertices of the left polygon, and then those of the right.
inline Points both_polygons(const Case& input) {
    Points all = input.points("left");
    const Points right = input.points("right");
    all.insert(all.end(), right.begin(), right.end());
    return all;
}

/// Whether both are hulls that are not empty.
inline bool two_hulls(const Case& input) {
    const Points left = input.points("left");
    const Points right = input.points("right");
    return outlines::well_formed(input) && !left.empty() && !right.empty() &&
           samples::is_hull(left) && samples::is_hull(right);
}

/// Whether, besides, all of the left comes before all of the right.
inline bool separated_hulls(const Case& input) {
    const Points left = input.points("left");
    const Points right = input.points("right");
    return two_hulls(input) && std::all_of(left.begin(), left.end(), [&](const Point2& p) {
               return compare_xy(p, right.front()) < 0;
           });
}

/// The hulls of the points that come before `cut`, and of the rest.
inline Case hulls_either_side(Points points, Point2 cut) {
    Points left = points;
    std::erase_if(left, [&](const Point2& p) { return compare_xy(p, cut) >= 0; });
    std::erase_if(points, [&](const Point2& p) { return compare_xy(p, cut) < 0; });
    return two_polygons(samples::corners_of(left), samples::corners_of(points));
}

/// Every way to cut each of the fixed degenerate sets in two.
inline Cases degenerate_separated_hulls() {
    Cases cases;
    for (const Points& points : samples::degenerate()) {
        for (const Point2& cut : points) {
            cases.push_back(hulls_either_side(points, cut));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !separated_hulls(input); });
    return cases;
}

/// Two polygons of up to `size` vertices, the right one moved `gap` clear and `rise` upwards.
inline Case hulls_apart(Random& random, Index size, int reach, double gap, double rise) {
    const Points left = samples::convex_polygon(random, size, reach);
    Points right = samples::convex_polygon(random, size, reach);
    double width = 0;
    for (const Point2& p : left) {
        width = std::max(width, p.x);
    }
    for (Point2& p : right) {
        p = {p.x + width + gap, p.y + rise};
    }
    return two_polygons(left, right);
}

/// A case for random_cases, which throws away the few that are not separated.
inline Case random_separated_hulls(Random& random, Index size) {
    if (random.below(2) == 0) {
        const Points points = samples::awkward(random, size + 1);
        return hulls_either_side(points, points.front());
    }
    const int gap = random.integer(0, 4);
    return hulls_apart(random, size, 5, gap, random.integer(-40, 40));
}

/// Two hulls with whole vertices, the right one moved `gap` clear of the left, and `rise` upwards.
inline Case hulls_side_by_side(const Points& left, const Points& right, double gap, double rise) {
    const double edge = std::ranges::max(left, {}, &Point2::x).x;
    return two_polygons(left, outlines::moved(right, {edge + gap - right.front().x, rise}));
}

/// Every way to cut a subset of a 3 by 3 grid in two, so that each side is a hull.
inline Cases separated_grid_hulls() {
    Cases cases;
    for (const Points& points : outlines::grid_subsets()) {
        for (Index i = 1; i < points.size(); ++i) {
            Case input = hulls_either_side(points, points[i]);
            if (input.parts[0].size() + input.parts[1].size() == points.size()) {
                cases.push_back(std::move(input));
            }
        }
    }
    return cases;
}

/// Hulls of `count` vertices in all, up to 900, on which a step along either polygon makes just one
/// step possible along the other. So a walk to a common tangent changes sides `count` times.
inline Cases seesaw_hulls(int count) {
    Cases cases;
    // Two branches of a hyperbola do that to an outer tangent, and half parabolas to a cross one.
    for (const bool outer : {true, false}) {
        Points points;
        for (int k = 0; k < count; ++k) {
            const double x = std::ldexp(1, k - count / 2);
            const double side = k % 2 == 0 ? 1 : -1;
            points.push_back({side * x, outer ? -1 / x : -side * x * x});
        }
        // With these, the two vertices that face each other are no better a start.
        const double near = std::ldexp(1, -count / 2 - 2);
        const double far = std::ldexp(1, count + 4);
        const Points facing{{-near, outer ? -far : far}, {near, -far}};
        for (Index number = 0; number < 4; ++number) {
            for (const Points& all : {points, outlines::joined(points, facing)}) {
                cases.push_back(hulls_either_side(outlines::image(all, number), {0, 0}));
            }
        }
    }
    return cases;
}

/// A case for random_cases: hulls of unlike shapes and sizes, close together or one over the other.
inline Case unlike_separated_hulls(Random& random, Index size) {
    if (random.below(2) == 0) {
        return random_separated_hulls(random, size);
    }
    const Points left = outlines::whole_hull(random, 1 + random.below(size));
    const Points right = outlines::whole_hull(random, 1 + random.below(size));
    const double level = left[random.below(left.size())].y;
    const double rise = level - right[random.below(right.size())].y;
    return hulls_side_by_side(left, right, random.integer(0, 2), rise);
}

/// Small separated hulls with every kind of tie, and with the longest walks to their tangents.
inline Cases hard_separated_hulls() {
    Cases cases = degenerate_separated_hulls();
    for (const Cases& more : {separated_grid_hulls(), seesaw_hulls(9), seesaw_hulls(70)}) {
        cases.insert(cases.end(), more.begin(), more.end());
    }
    Random fixed(6);
    for (Index i = 0; i < 300; ++i) {
        cases.push_back(unlike_separated_hulls(fixed, 3 + i / 10));
    }
    std::erase_if(cases, [](const Case& input) { return !separated_hulls(input); });
    return cases;
}

/// Separated hulls for a linear budget.
inline Cases large_separated_hulls() {
    Cases cases = seesaw_hulls(400);
    // Crowded on one side, and beside their like or beside a point.
    Index number = 0;
    for (const Points& shape : outlines::lopsided(300)) {
        for (const double rise : {0.0, 2e5, -2e5}) {
            const Points hull = outlines::hull_of_image(shape, number++ % 8);
            cases.push_back(hulls_side_by_side(hull, outlines::hull_of_image(shape, 2), 1, rise));
            cases.push_back(number % 2 == 0 ? hulls_side_by_side(hull, {{0, 0}}, 1, rise)
                                            : hulls_side_by_side({{0, 0}}, hull, 1, rise));
        }
    }
    // An outer or a cross tangent contains an edge of each, or else the two share a vertical line.
    const Points small = outlines::lens(1200);
    const double height = std::ranges::max(small, {}, &Point2::y).y - 1;
    for (const double rise : {0.0, height, -height}) {
        cases.push_back(hulls_side_by_side(small, small, 1, rise));
    }
    cases.push_back(hulls_side_by_side(small, small, 0, height));
    Random fixed(6);
    for (const Case& input : fixed.sample(separated_grid_hulls(), 20)) {
        const Points left = outlines::bulged(input.points("left"), fixed.below(12), 1100);
        const Case grown =
            two_polygons(left, outlines::bulged(input.points("right"), fixed.below(12), 1100));
        if (separated_hulls(grown)) {
            cases.push_back(grown);
        }
    }
    // A merge sort needs only (n lg n) / 2 tests on a few sorted runs, so it takes this many.
    const Points large = outlines::lens(30'000);
    cases.push_back(hulls_side_by_side(large, large, 1, 1e7));
    return cases;
}

}  // namespace grading
