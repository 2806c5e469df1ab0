// Convex polygons of the shapes that a walk or a search round a hull gets wrong.
#pragma once

#include <algorithm>
#include <cmath>
#include <utility>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"

namespace outlines {

using hullbook::Index;
using hullbook::Point2;
using hullbook::Random;
using samples::Points;

/// Whether every number is finite, every item is whole, and every lone point or number is there.
inline bool well_formed(const grading::Case& input) {
    return std::ranges::all_of(input.parts, [](const grading::Part& part) {
        bool finite = true;
        for (const double *value = part.values.data(), *end = value + part.values.size();
             finite && value != end; ++value) {
            finite = std::isfinite(*value);
        }
        return finite && part.values.size() % part.shape.width == 0 &&
               (part.shape.resizable || part.size() > 0);
    });
}

/// One of the eight mirror images, numbered from 0. The first four keep vertical lines vertical.
inline Points image(Points points, Index number) {
    for (Point2& p : points) {
        p = {(number & 1U) != 0 ? 0 - p.x : p.x, (number & 2U) != 0 ? 0 - p.y : p.y};
        p = (number & 4U) != 0 ? Point2{p.y, p.x} : p;
    }
    return points;
}

inline Points hull_of_image(const Points& points, Index number) {
    return samples::corners_of(image(points, number));
}

inline Points moved(Points points, Point2 by) {
    for (Point2& p : points) {
        p = {p.x + by.x, p.y + by.y};
    }
    return points;
}

inline Points joined(Points first, const Points& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

inline Points shuffled(Random& random, Points points) {
    random.shuffle(points);
    return points;
}

/// The same cycle, from its item number `start`.
inline Points started_at(Points cycle, Index start) {
    std::rotate(cycle.begin(), cycle.begin() + static_cast<std::ptrdiff_t>(start), cycle.end());
    return cycle;
}

/// All whole points with both coordinates from `low` to `high`, in lexicographic order.
inline Points lattice(int low, int high) {
    Points points;
    for (int x = low; x <= high; ++x) {
        for (int y = low; y <= high; ++y) {
            points.push_back({1.0 * x, 1.0 * y});
        }
    }
    return points;
}

/// The 400 subsets of a 3 by 3 grid that touch both axes. Any other is a translate of one of them.
inline std::vector<Points> grid_subsets() {
    constexpr unsigned first_column = 0b000'000'111;
    constexpr unsigned first_row = 0b001'001'001;
    const Points grid = lattice(0, 2);
    std::vector<Points> subsets;
    for (unsigned mask = 1; mask < 512; ++mask) {
        if ((mask & first_column) != 0 && (mask & first_row) != 0) {
            subsets.emplace_back();
            for (Index i = 0; i < grid.size(); ++i) {
                if ((mask >> i & 1U) != 0) {
                    subsets.back().push_back(grid[i]);
                }
            }
        }
    }
    return subsets;
}

/// Every hull that fits on that grid, once.
inline std::vector<Points> grid_hulls() {
    std::vector<Points> hulls;
    for (const Points& subset : grid_subsets()) {
        if (Points hull = samples::corners_of(subset); hull.size() == subset.size()) {
            hulls.push_back(std::move(hull));
        }
    }
    return hulls;
}

/// (x, x^2) for `count` values of x, 2 apart and symmetric about 0. An even count has a level edge.
inline Points cup(Index count) {
    Points points(count);
    for (Index i = 0; i < count; ++i) {
        const double x = 2.0 * static_cast<double>(i) + 1 - static_cast<double>(count);
        points[i] = {x, x * x};
    }
    return points;
}

/// A hull of `count` vertices, a cup and its mirror image, whose edges come in parallel pairs.
inline Points lens(Index count) {
    Points points = cup(count / 2);
    const double rim = points.front().y + 1;
    for (Index i = points.size(); i-- > 0;) {
        points.push_back({points[i].x, 2 * rim - points[i].y});
    }
    return points;
}

/// Whole points next to a circle round the origin, on its right half if `spread` is 1, and on a
/// shorter arc if it is less. Which of them is furthest from the centre is left to rounding.
inline Points arc(Random& random, Index count, double spread) {
    constexpr double radius = 0x1p40;
    Points points(count);
    for (Point2& p : points) {
        const double t = spread * (2 * random.unit() - 1);
        p = {std::round(radius * (1 - t * t) / (1 + t * t)),
             std::round(radius * 2 * t / (1 + t * t))};
    }
    return points;
}

/// A hull so nearly round that a width, a distance or an area has many local optima on it.
inline Points disc(Random& random, Index count) {
    const Points right = arc(random, count / 2, 1);
    return samples::corners_of(joined(right, image(arc(random, count - count / 2, 1), 1)));
}

/// A narrow sector: every vertex of its arc is about equally far from its tip.
inline Points sector(Random& random, Index count) {
    return samples::corners_of(joined(arc(random, count - 1, 0.2), {{0, 0}}));
}

/// Hulls of about `count` whole vertices, which are crowded on one side, so that half way down the
/// list is not half way round.
inline std::vector<Points> lopsided(Index count) {
    const Points bowl = cup(count);
    const double x = bowl.back().x;
    const double y = bowl.back().y;
    return {hostile::parabola(count), bowl, joined(bowl, {{0, 9 * y}}),
            joined(bowl, {{x, 2 * y}, {-x, 2 * y}}),
            samples::corners_of(joined(bowl, {{40 * x, 90 * y}}))};
}

/// A small whole hull, enlarged, with one edge bent slightly outwards into `count` edges. It is as
/// hard as the small one, for an answer that treats large inputs differently.
inline Points bulged(const Points& hull, Index edge, int count) {
    const double step = 64.0 * count;
    Points points;
    for (const Point2 p : hull) {
        points.push_back({p.x * step * count, p.y * step * count});
    }
    const Point2 start = points[edge % hull.size()];
    const Point2 a = hull[edge % hull.size()];
    const Point2 b = hull[(edge + 1) % hull.size()];
    for (int i = 1; i < count; ++i) {
        const double out = 1.0 * i * (count - i);
        points.push_back({start.x + i * step * (b.x - a.x) + out * (b.y - a.y),
                          start.y + i * step * (b.y - a.y) - out * (b.x - a.x)});
    }
    return samples::corners_of(points);
}

/// A hull of up to about `count` whole vertices, of any of these kinds, and perhaps sheared.
inline Points whole_hull(Random& random, Index count) {
    Points points;
    switch (random.below(6)) {
        case 0:
            points = samples::on_grid(random, count, random.integer(2, 9));
            break;
        case 1:
            points = samples::convex_polygon(random, count, random.integer(1, 9));
            break;
        case 2:
            points = disc(random, count);
            break;
        case 3:
            points = sector(random, count);
            break;
        case 4:
            points = random.sample(lens(2 * count + 2), count);
            break;
        default: {
            const std::vector<Points> shapes = lopsided(count + 1);
            points = shapes[random.below(shapes.size())];
        }
    }
    const int shear = random.below(2) == 0 ? 0 : random.integer(-3, 3);
    for (Point2& p : points) {
        p.x += shear * p.y;
    }
    return hull_of_image(points, random.below(8));
}

}  // namespace outlines
