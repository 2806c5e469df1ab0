// For exercises in three and more dimensions.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>

#include "hullbook/kernel/space.hpp"
#include "hullbook/spatial/hull.hpp"
#include "support/grading/grading.hpp"
#include "support/solids.hpp"

namespace grading {

using hullbook::Indices;
using hullbook::Point3;
using hullbook::PointCloud;
using hullbook::Polytope;
using samples::Points3;

/// Points of space. Shrinking may remove some, unless they are `fixed` in number.
inline Part solid(std::string name, const Points3& items, bool fixed = false) {
    Part part{std::move(name), {"solid", 3, !fixed}, {}};
    for (const Point3& p : items) {
        part.values.insert(part.values.end(), {p.x, p.y, p.z});
    }
    return part;
}

/// A closed path through some of the points, for a picture.
inline Part outline(std::string name, const Points3& all, const Indices& corners) {
    Points3 ring;
    for (const Index v : corners) {
        ring.push_back(all[v]);
    }
    Part part = solid(std::move(name), ring);
    part.shape.name = "outline";
    return part;
}

/// One part for each list, called "facet 0:", "facet 1:" and so on if the noun is "facet".
inline std::vector<Part> numbered(const std::string& noun, const std::vector<Indices>& lists) {
    std::vector<Part> parts;
    parts.reserve(lists.size());
    for (const Indices& list : lists) {
        parts.push_back({noun + ' ' + std::to_string(parts.size()) + ':',
                         {"numbers", 1, false},
                         {list.begin(), list.end()}});
    }
    return parts;
}

inline PointCloud cloud_of(const Part& part) {
    return {part.shape.width, part.values};
}

inline Points3 points_of(const Part& part) {
    return cloud_of(part).in_space();
}

/// Some of the points, as "(0, 0, 0) (1, 2, 3)".
inline std::string text_of(const PointCloud& all, const Indices& some) {
    std::string text = some.empty() ? "nothing" : "";
    for (Index i = 0; i < some.size() && i < 12; ++i) {
        text.append(i > 0 ? " " : "").append(hullbook::point_text(all[some[i]]));
    }
    return some.size() > 12 ? text + " ..." : text;
}

/// Positions, as "0 4 7".
inline std::string text_of(const Indices& some) {
    std::string text;
    for (const Index v : some) {
        text.append(text.empty() ? "" : " ").append(std::to_string(v));
    }
    return text;
}

/// The positions behind handles that the student returned. A false handle fails the case.
template <typename List>
Indices indices_of(const List& list, Index count) {
    Indices found;
    for (const Handle handle : list) {
        if (handle.index() >= count) {
            throw Failure{"wrong", "You returned a Handle that stands for no point."};
        }
        found.push_back(handle.index());
    }
    return found;
}

inline Handles handles_at(const Indices& positions) {
    return {positions.begin(), positions.end()};
}

/// The hull's faces, each cut into a fan.
inline std::vector<Indices> triangles_of(const Polytope& hull) {
    std::vector<Indices> triangles;
    for (const Indices& face : hull.facets) {
        for (Index i = 2; i < face.size(); ++i) {
            triangles.push_back({face[0], face[i - 1], face[i]});
        }
    }
    return triangles;
}

/// A prism over a polygon with `sides` vertices on a parabola, or a double pyramid over it.
inline Points3 over_parabola(int sides, bool prism) {
    Points3 all;
    for (int t = 0; t < sides; ++t) {
        all.push_back({1.0 * t, 1.0 * t * t, 0});
        all.push_back(prism ? Point3{1.0 * t, 1.0 * t * t, 1}
                            : Point3{1, 1.5, t % 2 == 0 ? 1.0 : -1.0});
    }
    return all;
}

/// A pyramid over the same polygon. Its tip comes last.
inline Points3 pyramid_over_parabola(int sides) {
    Points3 all;
    for (int t = 0; t < sides; ++t) {
        all.push_back({1.0 * t, 1.0 * t * t, 0});
    }
    all.push_back({1, 1.5, 1});
    return all;
}

/// Two polygons on parabolas, one above the other, joined by a band of triangles.
inline Points3 antiprism(int sides) {
    Points3 all;
    for (int t = 0; t < 2 * sides; ++t) {
        all.push_back({1.0 * t, 1.0 * t * t, 1.0 * (t % 2)});
    }
    return all;
}

/// Whole points of the paraboloid, with x and y at most `reach` in size. Each place is a vertex.
inline Points3 on_paraboloid(Random& random, Index count, int reach) {
    Points3 all;
    while (all.size() < count) {
        const double x = random.integer(-reach, reach);
        const double y = random.integer(-reach, reach);
        all.push_back({x, y, x * x + y * y});
    }
    return all;
}

/// One of the 48 symmetries of a cube about the origin. The first 24 are its rotations.
inline Points3 turned(Points3 all, Index symmetry) {
    const double first = symmetry % 2 == 0 ? 1 : -1;
    const double second = symmetry / 2 % 2 == 0 ? 1 : -1;
    const bool swaps = symmetry / 4 % 2 != 0;
    const double third = first * second * (swaps == (symmetry / 24 % 2 != 0) ? 1 : -1);
    for (Point3& p : all) {
        std::array to{first * (swaps ? p.y : p.x), second * (swaps ? p.x : p.y), third * p.z};
        std::rotate(to.begin(), to.begin() + static_cast<int>(symmetry / 8 % 3), to.end());
        p = {to[0] + 0.0, to[1] + 0.0, to[2] + 0.0};
    }
    return all;
}

/// The same solid in a random position and order.
inline Points3 tumbled(Random& random, Points3 all) {
    random.shuffle(all);
    return turned(all, random.below(48));
}

/// Those of the points that are vertices of their hull.
inline Points3 vertices_among(const Points3& all) {
    Points3 vertices;
    for (const Index v : convex_hull(all).vertices) {
        vertices.push_back(all[v]);
    }
    return vertices;
}

/// Whether a part has only finite numbers, and no item that is cut short.
inline bool well_formed(const Part& part) {
    return part.values.size() % part.shape.width == 0 &&
           std::ranges::all_of(part.values, [](double x) { return std::isfinite(x); });
}

/// Whether a part is exactly `count` such items.
inline bool well_formed(const Part& part, Index count) {
    return well_formed(part) && part.size() == count;
}

/// Random choices that depend on the case alone, for arguments that `judge` derives from it.
inline Random choices_for(const Case& input) {
    std::uint64_t hash = 0;
    for (const Part& part : input.parts) {
        for (const double x : part.values) {
            hash = (std::rotl(hash, 29) + std::bit_cast<std::uint64_t>(x) + 1) * 0x9e3779b97f4a7c15;
        }
    }
    return Random(hash);
}

/// Starts a cycle at a random one of its items.
inline void start_anywhere(Random& random, auto& cycle) {
    const auto first = static_cast<std::ptrdiff_t>(random.below(cycle.size()));
    std::rotate(cycle.begin(), cycle.begin() + first, cycle.end());
}

/// The same faces in a random order, each from a random one of its vertices.
inline std::vector<Indices> scrambled(Random& random, std::vector<Indices> faces) {
    random.shuffle(faces);
    for (Indices& face : faces) {
        start_anywhere(random, face);
    }
    return faces;
}

}  // namespace grading
