#include "support/grading/grading.hpp"
#include "support/grading/programs.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::stable_faces)> student;

Case part_of(const Points3& all) {
    return {solid("corners", vertices_among(all))};
}

bool valid(const Case& input) {
    if (!well_formed(input.parts[0]) || !all_whole(input, 100)) {
        return false;
    }
    const Polytope hull = convex_hull(cloud_of(input.parts[0]));
    return hull.dimension == 3 && hull.vertices.size() == input.parts[0].size();
}

Polytope polytope_of(const Case& input) {
    Random choices = choices_for(input);
    Polytope hull = convex_hull(cloud_of(input.parts[0]));
    hull.facets = scrambled(choices, hull.facets);
    return hull;
}

std::vector<Part> received(const Case& input) {
    std::vector<Part> parts = numbered("face", polytope_of(input).facets);
    parts.insert(parts.begin(), input.parts[0]);
    return parts;
}

Verdict judge(const Case& input) {
    const Points3 corners = points_of(input.parts[0]);
    const Polytope hull = polytope_of(input);
    const Indices yours = student(corners, hull.facets);
    const std::string returned = "You returned " + (yours.empty() ? "no faces" : text_of(yours));
    // Cones from the first vertex. Every number here is whole, and small enough for a double.
    std::array<double, 4> centre{};
    for (const Indices& t : triangles_of(hull)) {
        const auto n = hullbook::normal_of<double>(corners[t[0]], corners[t[1]], corners[t[2]]);
        const Point3& a = corners[t[0]];
        const double size =
            n[0] * (a.x - corners[0].x) + n[1] * (a.y - corners[0].y) + n[2] * (a.z - corners[0].z);
        for (const Index v : {t[0], t[1], t[2], Index{0}}) {
            centre = {centre[0] + size * corners[v].x, centre[1] + size * corners[v].y,
                      centre[2] + size * corners[v].z, centre[3] + size};
        }
    }
    const auto scaled = [&](Index v) {
        return Point3{centre[3] * corners[v].x, centre[3] * corners[v].y, centre[3] * corners[v].z};
    };
    Indices truth;
    for (Index f = 0; f < hull.facets.size(); ++f) {
        const Indices& face = hull.facets[f];
        const auto n =
            hullbook::normal_of<double>(corners[face[0]], corners[face[1]], corners[face[2]]);
        bool over = true;
        for (Index i = 0; i < face.size(); ++i) {
            const Point3 p = scaled(face[i]);
            over = over && orientation(p, scaled(face[(i + 1) % face.size()]),
                                       {centre[0], centre[1], centre[2]},
                                       {p.x + n[0], p.y + n[1], p.z + n[2]}) > 0;
        }
        if (over != (std::ranges::count(yours, f) > 0)) {
            const std::array place{centre[0] / centre[3], centre[1] / centre[3],
                                   centre[2] / centre[3]};
            return Mistake{.words = returned + ". The centre of mass is about " +
                                    hullbook::point_text(place) + ", and is " +
                                    (over ? "" : "not ") + "strictly over face " +
                                    std::to_string(f) + ", with vertices " +
                                    text_of(PointCloud(corners), face) +
                                    (over ? ". That face is missing from your answer."
                                          : ". That face should not be in your answer."),
                           .expected = {solid("the centre", {{place[0], place[1], place[2]}})},
                           .evidence = {outline("that face", corners, face)}};
        }
        truth.insert(truth.end(), over ? 1 : 0, f);
    }
    return yours == truth
               ? std::nullopt
               : Verdict(Mistake{returned + ". Return the position of each such face once, in "
                                            "increasing order, and no other number."});
}

Case leaning(double by) {
    Points3 all;
    for (const Point3& p : samples::full_grid(3, 1).in_space()) {
        all.push_back({2 * p.x + by * p.z, p.y, 2 * p.z});
    }
    return part_of(all);
}

/// Found by a search. In the first four the centre misses being over an edge by less than 1e-13,
/// on one side or the other. In the rest it is exactly over one, and no symmetry hides rounding.
const std::vector<std::vector<double>> on_the_brink{
    {-65, 74,  -61, 62, -79, 73, -74, -31, -92, -89, 75, 84, 75, 81, 90,  85, -60,
     -65, -85, 91,  96, 51,  55, 17,  -39, -3,  -81, 33, 87, 91, 29, -78, -16},
    {-100, -95, 77, -71, -95, 72, -76, 99,  -69, 87,  -79, 89,  96, 83, 89, -62, 87,
     97,   77,  93, -70, -73, 78, 24,  -64, 69,  -49, 42,  -17, 15, 44, 76, 93},
    {62, -71, -99, -90, 90,  -88, 97,  -93, -93, -58, -96, -90, -83, -81, 69, -15, 94,
     68, 79,  84,  -81, -77, 43,  -91, -89, 14,  -39, -77, 13,  49,  -13, 95, -77},
    {88,  95, -97, 81,  61, 72, 85, -94, 90, -71, 61, -61, -70, 86, 91, 68, 61,
     -89, 63, -84, -66, 84, 25, 39, 82,  5,  -39, 14, 80,  -76, 14, 86, 21},
    {68,  -80, 60,  -69, 69,  91, 67, 70, 86, -83, -70, -73, 85, -91, -73, -85, 88,
     -68, 92,  -86, 38,  -56, 43, 76, 7,  46, 89,  -29, 90,  31, -90, -9,  -71},
    {89, -66, -83, 80,  -98, 68, 95,  -69, -83, 89, 66, -62, -69, 86, 97,  88, 78,
     -1, -96, -94, -35, 91,  -3, -20, -37, -27, 59, 58, 67,  32,  21, -97, -33},
    {64, 77,  -62, 79,  -90, 61, 87, -67, -95, 69, 46, -83, 71, 60, 75, -92, 60,
     96, -66, -67, -66, 10,  68, 64, -74, 31,  26, 80, -29, 38, 17, -7, 97},
    {89,  98,  -66, 72,  -95, 94, 38,  -97, -76, 61,  21,  89, -100, 74,  74, -82, -86,
     -89, -82, -54, -99, 84,  48, -59, 43,  -68, -76, -42, 63, 68,   -57, 12, -50},
};

/// A prism over a polygon. Its axis is (2, 3, 6), so no face is level with two axes.
Points3 slanted_prism(const Points& base, double length) {
    Points3 all;
    for (const Point2& p : base) {
        for (const double z : {0.0, length}) {
            all.push_back({3 * p.x + 6 * p.y + 2 * z + 1, -6 * p.x + 2 * p.y + 3 * z - 7,
                           2 * p.x - 3 * p.y + 6 * z + 5});
        }
    }
    return all;
}

/// A leaning prism or pyramid over a nearly round polygon.
Points3 drum(int radius, const Point3& shift, bool cone) {
    Points3 all{shift};
    for (int x = -radius; x <= radius; ++x) {
        const double y = std::floor(std::sqrt(radius * radius - x * x));
        for (const double side : {y, -y}) {
            all.push_back({1.0 * x, side, -shift.z});
            all.push_back(cone ? shift : Point3{x + shift.x, side + shift.y, shift.z});
        }
    }
    return all;
}

const Task task{valid, judge, received};

}  // namespace

TEST_CASE("examples") {
    grade(task, {leaning(0), leaning(8)});
}

TEST_CASE("degenerate") {
    Cases cases{leaning(2),
                leaning(1),
                leaning(-2),
                part_of({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}),
                part_of(over_parabola(9, true)),
                part_of({{-100, -100, -100}, {100, 100, 99}, {100, 99, 100}, {99, 100, 100}})};
    std::vector<Points3> solids{
        points_of(leaning(2).parts[0]),
        // The centre is over a vertex, and over the line of an edge but past its end.
        {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {-1, -1, 3}},
        {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {9, -1, 3}},
        // The centre is over an edge, and no double holds it.
        slanted_prism({{0, 0}, {1, 0}, {-1, 1}}, 1),
        slanted_prism({{0, 0}, {7, 0}, {-7, 5}}, 9),
        // Tiny and far from the origin; and as large as may be.
        {{99, 99, 97}, {100, 99, 97}, {99, 100, 97}, {98, 99, 100}},
        {{-100, -100, -100}, {100, 100, -100}, {100, -100, 100}, {-100, 100, 100}},
        samples::full_grid(3, 1).in_space()};
    for (Point3& p : solids.back()) {
        p = {200 * p.x - 100, 200 * p.y - 100, 200 * p.z - 100};
    }
    for (const std::vector<double>& numbers : on_the_brink) {
        solids.push_back(PointCloud(3, numbers).in_space());
    }
    Random fixed(1);
    for (int copy = 0; copy < 8; ++copy) {
        for (const Points3& all : solids) {
            cases.push_back(part_of(tumbled(fixed, all)));
        }
        // Faces with many edges, of which only one or two decide.
        cases.push_back(part_of(tumbled(fixed, drum(15, {copy < 4 ? 30.0 : 29.0, 0, 9}, false))));
        cases.push_back(part_of(tumbled(fixed, drum(15, {42, 41.0 + copy, 9}, true))));
    }
    cases.push_back(part_of(drum(95, {5, -3, 100}, false)));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 100, 16, [](Random& random, Index n) {
              return part_of(random.below(2) == 0
                                 ? samples::skew_grid(random, n + 3)
                                 : samples::cloud_on_grid(random, 3, n + 3, 100).in_space());
          }));
}
