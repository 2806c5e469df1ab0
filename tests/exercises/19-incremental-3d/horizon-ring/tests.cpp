#include <set>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/edge_keys.hpp"
#include "support/grading/inputs/numbering.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::horizon_ring)> student;

Case view(const Points3& all, const Point3& eye) {
    return {solid("the hull of", all), solid("eye", {eye}, true)};
}

/// The faces of a solid hull, or none. A long run of equal points costs no more than its first.
std::vector<Indices> faces_of(const Points3& all) {
    Points3 firsts;
    Indices numbers;
    for (Index i = 0; i < all.size(); ++i) {
        if (i == 0 || all[i] != all[i - 1]) {
            firsts.push_back(all[i]);
            numbers.push_back(i);
        }
    }
    const Polytope hull = convex_hull(firsts);
    std::vector<Indices> faces = hull.dimension == 3 ? hull.facets : std::vector<Indices>();
    for (Indices& face : faces) {
        for (Index& vertex : face) {
            vertex = numbers[vertex];
        }
    }
    return faces;
}

std::set<std::pair<Index, Index>> horizon_of(const Points3& all, const Point3& eye) {
    std::set<std::pair<Index, Index>> edges;
    for (const Indices& f : faces_of(all)) {
        for (Index i = 0; i < f.size() && orientation(all[f[0]], all[f[1]], all[f[2]], eye) > 0;
             ++i) {
            if (edges.erase({f[(i + 1) % f.size()], f[i]}) == 0) {
                edges.emplace(f[i], f[(i + 1) % f.size()]);
            }
        }
    }
    return edges;
}

bool valid(const Case& input) {
    return well_formed(input.parts[0]) && well_formed(input.parts[1], 1) &&
           !horizon_of(points_of(input.parts[0]), points_of(input.parts[1])[0]).empty();
}

/// The triangles in any order. A face of more vertices is cut by taking off any ear at a time.
std::vector<Indices> given_faces(const Case& input) {
    Random choices = choices_for(input);
    std::vector<Indices> triangles;
    for (Indices face : faces_of(points_of(input.parts[0]))) {
        for (; face.size() >= 3; face.pop_back()) {
            start_anywhere(choices, face);
            triangles.push_back({face[face.size() - 2], face.back(), face[0]});
        }
    }
    return scrambled(choices, triangles);
}

std::vector<Part> received(const Case& input) {
    std::vector<Part> parts = numbered("face", given_faces(input));
    parts.insert(parts.begin(), {solid("points", points_of(input.parts[0])), input.parts[1]});
    return parts;
}

Verdict judge(const Case& input) {
    const Points3 all = points_of(input.parts[0]);
    Points3 hidden = all;
    hidden.push_back(points_of(input.parts[1])[0]);
    std::vector<exercise::Triangle> faces;
    for (const Indices& t : given_faces(input)) {
        faces.push_back({Handle(t[0]), Handle(t[1]), Handle(t[2])});
    }
    const Indices yours = indices_of(student(hidden, faces, Handle(all.size())), hidden.size());
    Indices from_lowest = yours;
    hullbook::start_at_lowest(from_lowest);
    const auto edges = horizon_of(all, hidden.back());
    Indices truth{edges.begin()->first};
    while (truth.size() < edges.size()) {
        truth.push_back(edges.lower_bound({truth.back(), 0})->second);
    }
    if (from_lowest == truth) {
        return std::nullopt;
    }
    return Mistake{"You returned " + text_of(PointCloud(hidden), yours) +
                       ", but the faces that the eye is strictly above are bounded by " +
                       text_of(PointCloud(all), truth) + ".",
                   {outline("your ring", hidden, yours)},
                   {outline("the horizon", all, truth)}};
}

const Task task{valid, judge, received};

}  // namespace

TEST_CASE("examples") {
    const Points3 corner{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    grade(task, {view(corner, {1, 1, 1}), view(corner, {-1, -1, -1})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Point3& p : samples::full_grid(3, 3).in_space()) {
        cases.push_back(view(samples::full_grid(3, 1).in_space(), {p.x - 1, p.y - 1, p.z - 1}));
    }
    Random fixed(1);
    // From some of these the eye sees one face, or all but one, or lies in a face's plane.
    for (const Points3& all :
         {pyramid_over_parabola(9), over_parabola(3, true), over_parabola(8, true),
          over_parabola(8, false), samples::moment_curve(3, 12).in_space(),
          on_paraboloid(fixed, 40, 3)}) {
        for (const Point3& p : samples::full_grid(3, 2).in_space()) {
            for (const double far : {2, 1000}) {
                cases.push_back(
                    view(all, {1 + (p.x - 1) * far, 2 + (p.y - 1) * far, (p.z - 1) * far}));
            }
        }
    }
    // Long horizons, and vertices with large numbers.
    for (const double height : {-1, 9}) {
        cases.push_back(view(pyramid_over_parabola(70), {1, 1.5, height}));
    }
    cases.push_back(view(pyramid_over_parabola(260), {1, 1.5, 9}));
    cases.push_back(view(on_paraboloid(fixed, 270, 1000), {0, 0, -400'000}));
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    cases.push_back(hostile::spaced_out(view(pyramid_over_parabola(4), {1, 1.5, 9}), 1024));
    // Point 1 is the tip, and the rest are the horizon, which runs either way round.
    for (const Index base : {100, 256, 1000, 1024, 10'000, 65'536}) {
        for (const double up : {-1, 1}) {
            if (up < 0 || base <= 1024) {
                const Points3 six{{0, 0, 0}, {2, 6, up}, {4, 16, 0},
                                  {3, 9, 0}, {2, 4, 0},  {1, 1, 0}};
                cases.push_back(view(hostile::round_base(six, base), {2, 6, 9 * up}));
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 180, 25, [](Random& random, Index n) {
              Points3 all = samples::awkward_solid(random, n + 4);
              if (random.below(3) == 0) {
                  all = on_paraboloid(random, 2 * n + 4, 9);
                  all[0].z -= random.integer(1, 200);
              }
              return view({all.begin() + 1, all.end()}, all[0]);
          }));
}
