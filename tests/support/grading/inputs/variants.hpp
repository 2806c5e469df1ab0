// Ways to turn one planar input into a family: its mirror images, starts, subsets and orders.
#pragma once

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <vector>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/ties.hpp"

namespace variants {

using grading::Index;
using grading::Point2;
using grading::Points;
using grading::Random;

/// Whether every number is finite, and every part that cannot shrink has at least one item.
inline bool well_formed(const grading::Case& input) {
    for (const grading::Part& part : input.parts) {
        if (part.values.size() % part.shape.width != 0 ||
            (!part.shape.resizable && part.values.empty())) {
            return false;
        }
        for (const double value : part.values) {
            if (!std::isfinite(value)) {
                return false;
            }
        }
    }
    return true;
}

inline constexpr int symmetries = 8;

/// The image under one of the symmetries of the square, of which number 0 changes nothing.
inline Point2 image(Point2 p, int symmetry) {
    const Point2 q = (symmetry & 4) != 0 ? Point2{p.y, p.x} : p;
    return {(symmetry & 1) != 0 ? 0 - q.x : q.x, (symmetry & 2) != 0 ? 0 - q.y : q.y};
}

inline Points images(Points points, int symmetry) {
    for (Point2& p : points) {
        p = image(p, symmetry);
    }
    return points;
}

inline Points moved(Points points, Point2 by) {
    for (Point2& p : points) {
        p = {p.x + by.x, p.y + by.y};
    }
    return points;
}

inline Points started_at(Points ring, Index start) {
    std::rotate(ring.begin(), ring.begin() + static_cast<long>(start), ring.end());
    return ring;
}

inline Points reversed(const Points& points) {
    return {points.rbegin(), points.rend()};
}

inline Points shuffled(Random& random, Points points) {
    random.shuffle(points);
    return points;
}

inline Points joined(Points first, const Points& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The whole list, `times` times over.
inline Points repeated(const Points& points, Index times) {
    Points all;
    for (Index i = 0; i < times; ++i) {
        all.insert(all.end(), points.begin(), points.end());
    }
    return all;
}

/// Each point, `times` times in a row.
inline Points stuttered(const Points& points, Index times) {
    Points all;
    for (const Point2 p : points) {
        all.insert(all.end(), times, p);
    }
    return all;
}

/// Whether no two points coincide.
inline bool all_differ(Points points) {
    const auto less = [](const Point2& p, const Point2& q) { return compare_xy(p, q) < 0; };
    std::sort(points.data(), points.data() + points.size(), less);
    return std::adjacent_find(points.begin(), points.end()) == points.end();
}

/// `count` points of a line, in equal steps.
inline Points steps(Point2 first, Point2 step, int count) {
    Points points;
    for (int i = 0; i < count; ++i) {
        points.push_back({first.x + i * step.x, first.y + i * step.y});
    }
    return points;
}

/// The whole points with both coordinates from `low` to `high`, by x and then by y.
inline Points square_grid(int low, int high) {
    Points points;
    for (int x = low; x <= high; ++x) {
        points = joined(points, steps({1.0 * x, 1.0 * low}, {0, 1}, high - low + 1));
    }
    return points;
}

/// All 2^n subsets.
inline std::vector<Points> subsets(const Points& points) {
    std::vector<Points> all(1);
    for (const Point2 p : points) {
        for (Index i = 0, count = all.size(); i < count; ++i) {
            all.push_back(joined(all[i], {p}));
        }
    }
    return all;
}

/// All lists of up to `length` of the points, with repeats, and the shortest first.
inline std::vector<Points> sequences(const Points& points, Index length) {
    std::vector<Points> all(1);
    for (Index i = 0; all[i].size() < length; ++i) {
        for (const Point2 p : points) {
            all.push_back(joined(all[i], {p}));
        }
    }
    return all;
}

/// Points whose coordinates come from a few values: 0, one or two sizes, and their neighbours.
/// The sizes are often where an integer type or a double ends. Such points tie in their large
/// terms, and leave the decision to the small ones.
inline Points extremes(Random& random, Index count) {
    constexpr double edges[] = {1,      0x1p15, 0x1p26,  0x1p30,   0x1p31,  0x1p32,      0x1p53,
                                0x1p62, 0x1p63, 0x1p512, 0x1p-537, DBL_MAX, DBL_TRUE_MIN};
    std::vector<double> values{0};
    for (int sizes = random.integer(1, 2); sizes > 0; --sizes) {
        const double size = random.below(4) != 0 ? edges[random.below(std::size(edges))]
                                                 : std::ldexp(1, random.integer(-1074, 1023));
        values.insert(
            values.end(),
            {size, size, size > 1 && size <= 0x1p53 ? size - 1 : hostile::nudged(size, -1)});
    }
    const auto coordinate = [&] {
        const double value = values[random.below(values.size())];
        return random.below(2) == 0 ? value : -value;
    };
    Points points(count);
    for (Point2& p : points) {
        p = {coordinate(), coordinate()};
    }
    return points;
}

/// Three points p, q, r, whose angle at q is obtuse, though doubles find the dot product positive.
inline std::vector<Points> misleading_angles() {
    constexpr double n = 0x1p53;
    constexpr double s = 94'906'266;  // just above the square root of n
    // All six roundings are as bad as can be: the result is 2.9999999u times the sum of the
    // products' absolute values.
    const Points worst{{n + (s + 2), n + s}, {1, 1}, {n + (s - 2), -(n + (s - 2))}};
    std::vector<Points> all;
    for (const int exponent : {0, -53, -400, -545, -563, -564, 400, 458}) {
        all.push_back(samples::scaled(worst, exponent));
    }
    // The lesser product rounds up to the least positive double, and the greater down to 0.
    all.push_back(samples::scaled({{n + 4, n}, {1, -1}, {2 * n - 4, -2 * n}}, -591));
    // The lesser product overflows, and the greater does not.
    all.push_back(samples::scaled({{n, 2 * n}, {0.5, 0.125}, {n, (1 - n) / 2}}, 459));
    return all;
}

/// Three points that turn right, though doubles find a left turn if they subtract the first point.
inline std::vector<Points> misleading_turns() {
    constexpr double n = 0x1p53;
    constexpr double s = 94'906'266;
    // The same products as in those angles: the worst roundings, and then the worst underflow.
    const Points worst{{1, 1}, {n + (s + 2), n + s}, {n + s, n + (s - 2)}};
    return {worst, samples::scaled(worst, -53), samples::scaled(worst, -563),
            samples::scaled({{1, 1}, {n + 4, n + 2}, {2 * n, 2 * n - 4}}, -591)};
}

}  // namespace variants
