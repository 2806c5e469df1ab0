// Inputs for the exercises on linear programs and their uses, and ways to make a family out of one.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/variants.hpp"

namespace lp_inputs {

using grading::Index;
using grading::Point2;
using grading::Points;
using grading::Random;
using variants::moved;
using variants::shuffled;
using variants::well_formed;

/// The points with x multiplied by `by.x`, and y by `by.y`.
inline Points stretched(Points points, Point2 by) {
    for (Point2& p : points) {
        p = {p.x * by.x + 0.0, p.y * by.y + 0.0};
    }
    return points;
}

/// The points, and their three reflections in the axes.
inline std::vector<Points> flips(const Points& points) {
    return {points, stretched(points, {-1, 1}), stretched(points, {1, -1}),
            stretched(points, {-1, -1})};
}

/// Those four, and the same with x and y exchanged.
inline std::vector<Points> mirror_images(Points points) {
    std::vector<Points> images = flips(points);
    for (Point2& p : points) {
        p = {p.y, p.x};
    }
    for (const Points& image : flips(points)) {
        images.push_back(image);
    }
    return images;
}

/// The mirror images of a counter-clockwise polygon, each counter-clockwise, and listed from a
/// random vertex.
inline std::vector<Points> mirrored_polygons(Random& random, const Points& polygon) {
    std::vector<Points> images = mirror_images(polygon);
    for (const Index reversed : {1, 2, 4, 7}) {
        std::ranges::reverse(images[reversed]);
    }
    for (Points& image : images) {
        image = variants::started_at(image, random.below(image.size()));
    }
    return images;
}

/// Puts vectors that are not zero in counter-clockwise order of direction.
inline void sort_by_direction(Points& vectors) {
    constexpr Point2 origin{0, 0};
    std::ranges::stable_sort(vectors, [&](const Point2& a, const Point2& b) {
        const hullbook::Sign halves = compare_xy(a, origin) - compare_xy(b, origin);
        return halves != 0 ? halves > 0 : orientation(origin, a, b) > 0;
    });
}

/// Whole coordinates from -reach to reach.
inline Points round_origin(Random& random, Index count, int reach) {
    return moved(samples::on_grid(random, count, 2 * reach), {-1.0 * reach, -1.0 * reach});
}

/// Whole points near a circle round the origin, up to the share `depth` of its radius inside it.
inline Points on_ring(Random& random, Index count, double radius, double depth) {
    Points points(count);
    for (Point2& p : points) {
        const double t = 2 * random.unit() - 1;
        const double side = random.below(2) == 0 ? 1 : -1;
        const double r = radius * (1 - depth * random.unit()) / (1 + t * t);
        p = {std::round(side * r * (1 - t * t)) + 0.0, std::round(2 * r * t) + 0.0};
    }
    return points;
}

/// Up to 500 points, on alternate sides of x = 0. From each, the upper tangent to the other side
/// touches the next, so taking tangents in turn reaches the bridge only after visiting them all.
inline Points zigzag(int count) {
    Points points;
    for (int i = 0; i < count; ++i) {
        points.push_back({std::ldexp(i % 2 == 0 ? -1 : 1, 2 * i - (count > 100 ? count : 0)),
                          static_cast<double>(i)});
    }
    return points;
}

/// The least e with 2^e >= n.
inline std::uint64_t ceil_lg(std::uint64_t n) {
    std::uint64_t e = 0;
    while ((std::uint64_t{1} << e) < n) {
        ++e;
    }
    return e;
}

}  // namespace lp_inputs
