#include "hullbook/generate/distributions.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::many_removable)> student;

Case graph_of(const Points3& all) {
    return {solid("vertices", vertices_among(all))};
}

bool valid(const Case& input) {
    if (!well_formed(input.parts[0])) {
        return false;
    }
    const Polytope hull = convex_hull(cloud_of(input.parts[0]));
    return hull.dimension == 3 && hull.vertices.size() == input.parts[0].size();
}

/// The lists are in no particular order.
std::vector<Indices> neighbours_in(const Case& input) {
    std::vector<Indices> neighbours(input.parts[0].size());
    for (const Indices& face : convex_hull(cloud_of(input.parts[0])).facets) {
        for (Index i = 0; i < face.size(); ++i) {
            neighbours[face[i]].push_back(face[(i + 1) % face.size()]);
        }
    }
    Random choices = choices_for(input);
    for (Indices& list : neighbours) {
        choices.shuffle(list);
    }
    return neighbours;
}

std::vector<Part> received(const Case& input) {
    return numbered("neighbours of", neighbours_in(input));
}

Verdict judge(const Case& input) {
    const Points3 all = points_of(input.parts[0]);
    const Index n = all.size();
    const std::vector<Indices> neighbours = neighbours_in(input);
    const Indices yours = student(neighbours);
    std::vector<bool> taken(n);
    for (const Index v : yours) {
        const std::string name = "You returned vertex " + std::to_string(v);
        if (v >= n) {
            return Mistake{name + ", but the last is " + std::to_string(n - 1) + "."};
        }
        if (taken[v]) {
            return Mistake{name + " twice."};
        }
        if (neighbours[v].size() > 6) {
            return Mistake{
                name + ", which has " + std::to_string(neighbours[v].size()) + " neighbours.",
                {solid("that vertex", {all[v]})}};
        }
        for (const Index w : neighbours[v]) {
            if (taken[w]) {
                return Mistake{name + ", and its neighbour " + std::to_string(w) + " too.",
                               {outline("their edge", all, {v, w})}};
            }
        }
        taken[v] = true;
    }
    if (16 * yours.size() < n) {
        return Mistake{"You returned " + std::to_string(yours.size()) + " of the " +
                       std::to_string(n) + " vertices, and need at least " +
                       std::to_string((n + 15) / 16) + "."};
    }
    return std::nullopt;
}

/// A stack of octahedra, each far larger than the last. All but six vertices have 6 neighbours.
Points3 tower(int triangles) {
    Points3 all;
    for (double s = 1; triangles > 0; --triangles, s *= -4) {
        all.insert(all.end(), {{s, 0, s * s}, {0, s, s * s}, {-s, -s, s * s}});
    }
    return all;
}

/// Every vertex has 5.
Points3 icosahedron() {
    Points3 all;
    for (const auto [a, b] : Points{{3, 5}, {3, -5}, {-3, 5}, {-3, -5}}) {
        all.insert(all.end(), {{0, a, b}, {a, b, 0}, {b, 0, a}});
    }
    return all;
}

/// Puts a low pyramid on each triangle of a polytope that lies near the unit sphere. Its old
/// vertices come first, and have twice as many neighbours as before.
Points3 spiked(Points3 all) {
    for (const Indices& t : triangles_of(convex_hull(all))) {
        const auto [a, b, c] = std::array{all[t[0]], all[t[1]], all[t[2]]};
        constexpr double share = 0.333'333'4;
        all.push_back(
            {share * (a.x + b.x + c.x), share * (a.y + b.y + c.y), share * (a.z + b.z + c.z)});
    }
    return all;
}

const Task task{valid, judge, received};

}  // namespace

TEST_CASE("examples") {
    grade(task, {graph_of({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}),
                 graph_of(over_parabola(30, false))});
}

TEST_CASE("degenerate") {
    const Points3 round = hullbook::generate_points_3d("sphere", 40, 1);
    std::vector<Points3> solids{
        samples::full_grid(3, 1).in_space(), icosahedron(), over_parabola(40, true),
        over_parabola(6, false), over_parabola(7, false), samples::moment_curve(3, 50).in_space(),
        antiprism(33), tower(43), spiked(round), spiked(spiked(icosahedron())),
        // The count of a tip's neighbours does not fit a byte.
        pyramid_over_parabola(260)};
    for (const int n : {16, 17, 32, 33, 65}) {
        solids.push_back(pyramid_over_parabola(n - 1));
    }
    Cases cases;
    Random fixed(1);
    for (const Points3& all : solids) {
        cases.insert(cases.end(), {graph_of(all), graph_of({all.rbegin(), all.rend()}),
                                   graph_of(tumbled(fixed, all))});
    }
    cases.push_back(graph_of(hullbook::generate_points_3d("sphere", 1100, 1)));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(
        task, random_cases(task, 60, 200, [](Random& random, Index n) {
            return graph_of(hullbook::generate_points_3d("sphere", n + 3, random.below(1'000'000)));
        }));
}
