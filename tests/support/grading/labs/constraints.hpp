// For labs whose handles stand for constraints. A case's first part lists them, as a1, ..., ad, b.
#pragma once

#include <algorithm>

#include "hullbook/lp/incremental.hpp"
#include "hullbook/lp/two_rows.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/variants.hpp"
#include "support/grading/labs/lab.hpp"

namespace constraints {

using namespace grading;
using hullbook::Fraction;
using hullbook::HalfPlane;
using hullbook::LinearProgram;
using hullbook::Rows;
using Numbers = std::vector<double>;
using Planes = std::vector<std::array<double, 3>>;

inline Part half_planes(std::string name, const Planes& planes) {
    Part part{std::move(name), {"half-planes", 3, true}, {}};
    for (const auto& plane : planes) {
        part.values.insert(part.values.end(), plane.begin(), plane.end());
    }
    return part;
}

inline Case given(const Planes& planes) {
    return {half_planes("constraints", planes)};
}

inline Index count_in(const Case& input) {
    return input.parts[0].size();
}

/// The case's program, which maximises its last variable.
inline LinearProgram program_of(const Case& input) {
    LinearProgram program{Numbers(input.parts[0].shape.width - 1), input.parts[0].values};
    program.objective.back() = 1;
    return program;
}

/// Whether all numbers are finite, and every constraint has a boundary.
inline bool well_formed(const Case& input) {
    const Part& all = input.parts[0];
    bool sound = variants::well_formed(input);
    for (Index i = 0; sound && i < all.values.size(); i += all.shape.width) {
        const double* a = all.values.data() + i;
        sound = std::any_of(a, a + all.shape.width - 1, [](double x) { return x != 0; });
    }
    return sound;
}

/// The places of the constraints that the student returned. A false handle fails the case.
inline Rows rows_of(const LinearProgram& program, const Handles& answer) {
    Rows rows;
    for (const Handle handle : answer) {
        if (handle.index() >= program.size()) {
            throw Failure{"wrong", "You returned a Handle that stands for no constraint."};
        }
        rows.push_back(handle.index());
    }
    return rows;
}

inline Handles handles_of(const Rows& rows) {
    return {rows.begin(), rows.end()};
}

/// Some of the constraints, to print or to draw.
inline Part part_of(std::string name, const LinearProgram& program, const Rows& rows) {
    const Index d = program.variables();
    Part part{std::move(name), {d == 2 ? "half-planes" : "numbers", d + 1, true}, {}};
    for (const Index row : rows) {
        part.values.insert(part.values.end(), program.row(row).begin(), program.row(row).end());
    }
    return part;
}

/// A fraction as it is, or rounded if that would be too long to read.
inline std::string number_text(const Fraction& x) {
    const std::string exact = x.text();
    return exact.size() <= 15 ? exact : to_text(x.to_double());
}

/// The constraints as "(1, 0, 2) (0, 1, 3)", cut short if there are many.
inline std::string text_of(const LinearProgram& program, const Rows& rows) {
    constexpr Index most = 8;
    std::string text = rows.empty() ? "an empty list" : "";
    for (Index i = 0; i < std::min(rows.size(), most); ++i) {
        text += (i == 0 ? "" : " ") + hullbook::point_text(program.row(rows[i]));
    }
    return rows.size() > most ? text + " ... (" + std::to_string(rows.size()) + " in all)" : text;
}

/// Whether h keeps the boundaries in general position: none is horizontal, no two are parallel
/// unless they are different vertical lines, and no three pass through one point.
inline bool can_join(const Planes& planes, HalfPlane h) {
    for (Index i = 0; i < planes.size(); ++i) {
        const HalfPlane g = planes[i];
        const bool upright = g[1] == 0 && h[1] == 0;
        if (upright ? hullbook::orientation({0, 0}, {g[0], g[2]}, {h[0], h[2]}) == 0
                    : hullbook::compare_normals(g, h) == 0) {
            return false;
        }
        for (Index j = 0; j < i; ++j) {
            if (!(upright && planes[j][1] == 0) &&
                hullbook::determinant_sign(g, planes[j], h) == 0) {
                return false;
            }
        }
    }
    return h[0] != 0;
}

/// For Stage::general, in the plane. More than 40 constraints are not examined.
inline bool in_general_position(const Case& input) {
    const Numbers& all = input.parts[0].values;
    Planes planes;
    for (Index i = 0; count_in(input) <= 40 && i + 2 < all.size(); i += 3) {
        const std::array h{all[i], all[i + 1], all[i + 2]};
        if (!can_join(planes, h)) {
            return false;
        }
        planes.push_back(h);
    }
    return true;
}

/// Which constraints a generator may make.
struct Kinds {
    bool lower = true;
    bool upper = true;
    bool vertical = false;

    [[nodiscard]] bool allow(double a2) const { return a2 < 0 ? lower : a2 > 0 ? upper : vertical; }
};

/// Small whole constraints in general position. Most pass near a circle, so that many matter. In
/// one set of three, some face away from its centre, and the set is often infeasible.
inline Planes general_planes(Random& random, Index count, Kinds kinds) {
    const Point2 centre{1.0 * random.integer(-6, 6), 1.0 * random.integer(-6, 6)};
    const bool harsh = random.below(3) == 0;
    const int spread = random.integer(1, 12);
    Planes planes;
    for (int reach = 3; planes.size() < count;) {
        const double a1 = random.integer(-reach, reach);
        const double a2 = random.below(8) == 0 ? 0 : random.integer(-reach, reach);
        const double radius = harsh && random.below(4) == 0 ? -2 : 4;
        const double b = a1 * centre.x + a2 * centre.y + random.integer(0, spread) +
                         std::round(radius * std::sqrt(a1 * a1 + a2 * a2));
        if (const std::array h{a1, a2, b + 0.0}; kinds.allow(a2)) {
            if (can_join(planes, h)) {
                planes.push_back(h);
            } else {
                ++reach;
            }
        }
    }
    return planes;
}

/// Tiny whole constraints through one point or near it. Many are parallel, equal or concurrent,
/// and many sets are only just feasible.
inline Planes crowded_planes(Random& random, Index count, Kinds kinds) {
    const Point2 centre{1.0 * random.integer(-2, 2), 1.0 * random.integer(-2, 2)};
    const int reach = random.integer(1, 2);
    const int least = random.below(3) == 0 ? -1 : 0;
    const int most = random.integer(0, 3);
    Planes planes;
    while (planes.size() < count) {
        const double a1 = random.integer(-reach, reach);
        const double a2 = random.integer(-reach, reach);
        if ((a1 != 0 || a2 != 0) && kinds.allow(a2)) {
            planes.push_back({a1, a2, a1 * centre.x + a2 * centre.y + random.integer(least, most)});
        }
    }
    return planes;
}

/// Upper constraints that touch y = -x^2, on alternate sides and ever nearer its top, so that each
/// cuts off the optimum of those before it. They are in general position.
inline Planes closing_in(Index count) {
    Planes planes;
    for (Index i = count; i > 0; --i) {
        const double t = static_cast<double>(i) * (i % 2 == 0 ? 1 : -1);
        planes.push_back({2 * t, 1, t * t});
    }
    return planes;
}

/// Large degenerate sets: copies, parallel boundaries, and boundaries through one point.
inline std::vector<Planes> large_ties(Index count) {
    std::vector<Planes> sets(4);
    for (Index i = count; i > 0; --i) {
        const auto t = static_cast<double>(i);
        const double side = i % 2 == 0 ? 1 : -1;
        sets[0].push_back({side, 1, 1});
        sets[1].push_back({0, 1, t});
        sets[2].push_back({side, 1, t});
        sets[3].push_back({side * t, 1, 0});
    }
    return sets;
}

inline Planes shuffled(Random& random, Planes planes) {
    random.shuffle(planes);
    return planes;
}

inline Planes joined(Planes first, const Planes& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

}  // namespace constraints
