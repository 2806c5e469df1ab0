#include "cli/typed/long_hull.hpp"

#include <algorithm>
#include <map>

#include "cli/typed/solid.hpp"
#include "hullbook/spatial/hull.hpp"
#include "hullbook/spatial/kernel.hpp"

namespace hullbook::cli {
namespace {

/// The lowest index at each place, in lexicographic order of the places.
Indices sorted_places(const TypedPoints& points, Indices chosen) {
    const auto order = [&](Index p, Index q) {
        Sign sign = 0;
        for (Index j = 0; j < points.rounded().dimension() && sign == 0; ++j) {
            sign = points.compare_on(j, p, q);
        }
        return sign;
    };
    std::ranges::stable_sort(chosen, [&](Index p, Index q) { return order(p, q) < 0; });
    const auto coincide = [&](Index p, Index q) { return order(p, q) == 0; };
    chosen.erase(std::unique(chosen.begin(), chosen.end(), coincide), chosen.end());
    return chosen;
}

/// The monotone chain of sorted places in one plane, seen on two axes.
Hull2 ring_of(const TypedPoints& points, const Indices& sorted, Index x, Index y, bool boundary) {
    const auto ring = [&](Sign least_turn) {
        Indices chain;
        const auto half = [&](auto first, auto last) {
            for (const Index start = chain.size(); first != last; chain.push_back(*first++)) {
                while (chain.size() >= start + 2 &&
                       points.turn(x, y, chain[chain.size() - 2], chain.back(), *first) <
                           least_turn) {
                    chain.pop_back();
                }
            }
            chain.pop_back();
        };
        half(sorted.begin(), sorted.end());
        half(sorted.rbegin(), sorted.rend());
        return chain;
    };
    Indices corners = sorted.size() < 2 ? sorted : ring(1);
    const int dimension = static_cast<int>(std::min<Index>(corners.size(), 3)) - 1;
    return {dimension, !boundary ? corners : dimension < 2 ? sorted : ring(0)};
}

/// Keeps those linear equations that the numbers also satisfy. Returns whether any was lost.
bool loses_equation(Flat& equations, ExactVector numbers) {
    numbers.emplace_back(0);
    std::optional<Flat> rest = cut_exactly(equations, numbers);
    if (rest) {
        equations = std::move(*rest);
    }
    return rest.has_value();
}

/// As find_frame does for doubles.
Frame long_frame(const TypedPoints& points, const Indices& chosen) {
    const Index d = points.rounded().dimension();
    Frame frame;
    Flat hyperplanes = whole_space(d + 1);
    for (auto p = chosen.begin(); p != chosen.end() && hyperplanes.dimension() > 0; ++p) {
        ExactVector numbers = points.whole(*p);
        numbers.emplace_back(1);
        if (loses_equation(hyperplanes, std::move(numbers))) {
            frame.simplex.push_back(*p);
        }
    }
    Flat dependences = whole_space(frame.simplex.size());
    loses_equation(dependences, ExactVector(frame.simplex.size(), 1));
    for (Index axis = 0; axis < d; ++axis) {
        ExactVector numbers;
        for (const Index p : frame.simplex) {
            numbers.push_back(points.whole(p)[axis]);
        }
        if (loses_equation(dependences, std::move(numbers))) {
            frame.axes.push_back(axis);
        }
    }
    return frame;
}

/// A vertex is the only point that is common to all the facets that it is in.
std::vector<Indices> vertices_of(const std::vector<Solid::Face>& faces) {
    std::map<Index, Indices> common;
    for (const Solid::Face& face : faces) {
        for (const Index v : face.points) {
            std::erase_if(common.try_emplace(v, face.points).first->second,
                          [&](Index w) { return !std::ranges::binary_search(face.points, w); });
        }
    }
    std::vector<Indices> facets;
    for (const Solid::Face& face : faces) {
        std::erase_if(facets.emplace_back(face.points),
                      [&](Index v) { return common[v].size() > 1; });
    }
    return facets;
}

/// The vertices of faces in space, counter-clockwise from outside.
std::vector<Indices> rings_of(const TypedPoints& points, Solid& solid,
                              const std::vector<Solid::Face>& faces) {
    std::vector<Indices> rings;
    for (const Solid::Face& face : faces) {
        const ExactVector normal = solid.normal(face.facet);
        const Index axis = normal[0].sign() != 0 ? 0 : normal[1].sign() != 0 ? 1 : 2;
        const Indices sorted = sorted_places(points, face.points);
        rings.push_back(ring_of(points, sorted, (axis + 1) % 3, (axis + 2) % 3, false).vertices);
        if (normal[axis].sign() < 0) {
            std::ranges::reverse(rings.back());
        }
    }
    return rings;
}

}  // namespace

Hull2 long_planar_hull(const TypedPoints& points, Index count, bool boundary) {
    return ring_of(points, sorted_places(points, first_indices(count)), 0, 1, boundary);
}

LongPolytope long_spatial_hull(const TypedPoints& points, const HullOptions& options) {
    const Index d = points.rounded().dimension();
    Indices places = sorted_places(points, first_indices(points.rounded().size()));
    const Frame frame = long_frame(points, places);
    const auto dimension = static_cast<int>(frame.axes.size());
    LongPolytope result;
    if (dimension <= 2) {
        const Index x = dimension > 0 ? frame.axes.front() : 0;
        const Index y = dimension > 0 ? frame.axes.back() : 0;
        result.hull = make_polytope(dimension, {ring_of(points, places, x, y, false).vertices});
        result.hull.facets.resize(dimension == 2 ? 1 : 0);
        places = ring_of(points, places, x, y, options.boundary).vertices;
    } else {
        Solid solid(points, frame, places,
                    options.max_facets != 0 ? options.max_facets : default_max_facets(d));
        const std::vector<Solid::Face> faces = solid.faces();
        result.hull =
            make_polytope(dimension, d == 3 ? rings_of(points, solid, faces) : vertices_of(faces));
        result.volume = frame.axes.size() == d && d > 3 ? solid.volume() : Fraction();
        std::erase_if(places, [&](Index p) {
            return !std::ranges::binary_search(result.hull.vertices, p) &&
                   (!options.boundary || std::ranges::none_of(faces, [&](const Solid::Face& face) {
                       return solid.side(face.facet, p) == 0;
                   }));
        });
    }
    std::ranges::sort(places);
    result.hull.vertices = std::move(places);
    return result;
}

}  // namespace hullbook::cli
