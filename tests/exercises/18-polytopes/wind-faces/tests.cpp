#include "support/grading/grading.hpp"
#include "support/grading/inputs/edge_keys.hpp"
#include "support/grading/inputs/numbering.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::wind_faces)> student;

Case hull_of(const Points3& all) {
    return {solid("the hull of", all)};
}

bool valid(const Case& input) {
    return well_formed(input.parts[0]) && convex_hull(cloud_of(input.parts[0])).dimension == 3;
}

/// The faces in any order, with none, one, all but one, all or about half of them reversed. Those
/// of four points are listed as in the statement's example.
std::vector<Indices> given_faces(const Case& input, std::vector<Indices> faces) {
    if (input.parts[0].size() == 4) {
        std::ranges::for_each(faces, std::ranges::sort);
        std::ranges::sort(faces);
        return faces;
    }
    Random choices = choices_for(input);
    const auto kind = choices.below(10);
    const auto odd_one = choices.below(faces.size());
    for (Index i = 0; i < faces.size(); ++i) {
        if (kind < 4 ? (kind % 2 == 0) != (kind < 2 && i == odd_one) : choices.below(2) == 0) {
            std::ranges::reverse(faces[i]);
        }
    }
    faces = choices.below(4) == 0 ? faces : scrambled(choices, faces);
    // The number of points decides whether the largest face is first, last, second or anywhere.
    const auto largest = std::ranges::max_element(faces, {}, &Indices::size);
    const std::array places{faces.begin(), faces.end() - 1, faces.begin() + 1, largest};
    std::iter_swap(largest, places[input.parts[0].size() % 4]);
    return faces;
}

std::vector<Part> received(const Case& input) {
    std::vector<Part> parts =
        numbered("face", given_faces(input, convex_hull(cloud_of(input.parts[0])).facets));
    parts.insert(parts.begin(), solid("points", points_of(input.parts[0])));
    return parts;
}

Verdict judge(const Case& input) {
    const Points3 all = points_of(input.parts[0]);
    const Polytope hull = convex_hull(all);
    std::vector<Indices> faces = given_faces(input, hull.facets);
    std::vector<exercise::Face> given(faces.size());
    std::ranges::transform(faces, given.begin(), handles_at);
    const std::vector<exercise::Face> answer = student(all, given);
    if (answer.size() != given.size()) {
        return Mistake{"You returned " + std::to_string(answer.size()) + " faces for " +
                       std::to_string(given.size()) + "."};
    }
    for (Index i = 0; i < answer.size(); ++i) {
        Indices& truth = faces[i];
        hullbook::start_at_lowest(truth);
        if (!std::ranges::binary_search(hull.facets, truth)) {
            std::reverse(truth.begin() + 1, truth.end());
        }
        const Indices face = indices_of(answer[i], all.size());
        Indices from_lowest = face;
        hullbook::start_at_lowest(from_lowest);
        if (from_lowest != truth) {
            const PointCloud cloud(all);
            return Mistake{
                "For face " + std::to_string(i) + " you returned " + text_of(cloud, face) +
                    ", but counter-clockwise from outside it is " + text_of(cloud, truth) + ".",
                {outline("your face", all, face)}};
        }
    }
    return std::nullopt;
}

const Task task{valid, judge, received};

}  // namespace

TEST_CASE("examples") {
    grade(task, {hull_of({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    Random fixed(1);
    for (const Points3& all :
         {samples::full_grid(3, 1).in_space(), over_parabola(3, true), over_parabola(7, true),
          over_parabola(6, false), over_parabola(3, false), antiprism(5), pyramid_over_parabola(4),
          pyramid_over_parabola(5), pyramid_over_parabola(20),
          Points3{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 1}}}) {
        cases.push_back(hull_of(all));
        // In order, the vertices of one face may all come first; and any face may be upright.
        for (Index symmetry = 0; symmetry < 48; symmetry += 3) {
            cases.push_back(
                hull_of(symmetry % 2 == 0 ? turned(all, symmetry) : tumbled(fixed, all)));
        }
    }
    for (const Index symmetry : {0, 9, 18, 27}) {
        cases.push_back(hull_of(turned(pyramid_over_parabola(70), symmetry)));
    }
    for (const int sides : {3, 4, 5}) {
        cases.push_back(hostile::spaced_out(hull_of(pyramid_over_parabola(sides)), 1024));
    }
    for (const Index base : {100, 256, 1000, 1024}) {
        const Points3 six{{0, 0, 0}, {2, 6, 1}, {4, 16, 0}, {3, 9, 0}, {2, 4, 0}, {1, 1, 0}};
        cases.push_back(hull_of(hostile::round_base(six, base)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 120, 30, [](Random& random, Index n) {
              return hull_of(samples::awkward_solid(random, n + 3));
          }));
}

TEST_CASE("budget") {
    Cases cases;
    for (const Points3& all :
         {over_parabola(200, true), pyramid_over_parabola(199), pyramid_over_parabola(300),
          pyramid_over_parabola(201), antiprism(150), over_parabola(200, false),
          samples::moment_curve(3, 200).in_space()}) {
        cases.insert(cases.end(), {hull_of(all), hull_of(tumbled(tier_random(), all))});
    }
    cases.push_back(hull_of(on_paraboloid(tier_random(), 300, 1000)));
    grade(task, cases, [](const Case& input) {
        const Polytope hull = convex_hull(cloud_of(input.parts[0]));
        return Budget{.questions = 4 * hull.facets.size() + 2 * hull.vertices.size()};
    });
}
