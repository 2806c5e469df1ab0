#include <numbers>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::largest_circle)> student;

double length_of(std::span<const double> row) {
    return std::sqrt(row[0] * row[0] + row[1] * row[1]);
}

bool valid(const Case& input) {
    if (!all_whole(input, 10'000)) {
        return false;
    }
    const Points corners = input.points("polygon");
    const LinearProgram edges = inside_edges(corners);
    for (Index i = 0; i < edges.size(); ++i) {
        if (length_of(edges.row(i)) != std::round(length_of(edges.row(i)))) {
            return false;
        }
    }
    return corners.size() >= 3 && samples::corners_of(corners).size() == corners.size() &&
           std::ranges::all_of(corners, [&](const Point2& p) {
               for (Index i = 0; i < edges.size(); ++i) {
                   if (edges.row(i)[0] * p.x + edges.row(i)[1] * p.y > edges.row(i)[2]) {
                       return false;
                   }
               }
               return true;
           });
}

/// A circle given as x, y and radius, for a picture.
Part rim(std::string name, const std::vector<Fraction>& circle) {
    const double radius = circle[2].to_double();
    Points ring(72);
    for (Index i = 0; i < ring.size(); ++i) {
        const double angle = std::numbers::pi * static_cast<double>(i) / 36;
        ring[i] = {circle[0].to_double() + radius * std::cos(angle),
                   circle[1].to_double() + radius * std::sin(angle)};
    }
    return polygon(std::move(name), ring);
}

Verdict judge(const Case& input) {
    const Points corners = input.points("polygon");
    const std::vector<Fraction> yours = model_optimum(student(corners), 3);
    const Point2 centre{yours[0].to_double(), yours[1].to_double()};
    const std::string words = "Your model's optimum is the circle about " + to_text(centre) +
                              " with radius " + to_text(yours[2].to_double());
    const char* const note = " The check is exact, so no number of your model may be rounded.";
    const LinearProgram edges = inside_edges(corners);
    LinearProgram best{{0, 0, 1}};
    for (Index i = 0; i < edges.size(); ++i) {
        const auto e = edges.row(i);
        best.add_row({e[0], e[1], length_of(e), e[2]});
        if ((yours[0].numerator * e[0] + yours[1].numerator * e[1] +
             yours[2].numerator * length_of(e) - yours[0].denominator * e[2])
                .sign() > 0) {
            return Mistake{words + ", which crosses the edge that starts at " +
                               to_text(corners[i]) + "." + note,
                           {rim("your circle", yours)},
                           {},
                           {segment("that edge", corners[i], corners[(i + 1) % corners.size()])}};
        }
    }
    const LpResult truth = solve_lp(best);
    if (compare_fractions(yours[2], truth.value) == 0) {
        return std::nullopt;
    }
    return Mistake{words + ", but a larger one, of radius " + truth.value.text() + ", fits." + note,
                   {rim("your circle", yours)},
                   {rim("a largest circle", truth.point)}};
}

Case shape(const Points& corners) {
    return {polygon("polygon", corners)};
}

/// Edges of whole length, up to 2 * reach^2, closed by two along the axes and put in order of
/// direction. The polygon is moved to a random place within the limits, if it fits.
Points whole_edges(Random& random, Index count, int reach) {
    Points edges;
    Point2 end{0, 0};
    for (const auto [p, q] : round_origin(random, count, reach)) {
        edges.push_back({p * p - q * q, 2 * p * q});
        end = {end.x + edges.back().x, end.y + edges.back().y};
    }
    edges.insert(edges.end(), {{-end.x, 0}, {0, -end.y}});
    std::erase(edges, Point2{0, 0});
    sort_by_direction(edges);
    Points ring{{0, 0}};
    for (const Point2& e : edges) {
        ring.push_back({ring.back().x + e.x, ring.back().y + e.y});
    }
    const Point2 place = round_origin(random, 1, random.below(3) == 0 ? 9 : 9000)[0];
    return samples::corners_of(moved(ring, place));
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {shape({{0, 0}, {4, 0}, {0, 3}}), shape({{0, 3}, {4, 0}, {8, 3}, {4, 6}})});
}

TEST_CASE("degenerate") {
    Cases cases{
        shape({{0, 0}, {1, 0}, {1, 1}, {0, 1}}), shape({{-9, -2}, {-1, -2}, {-1, -1}, {-9, -1}}),
        shape({{-10'000, 0}, {-1, -200}, {-1, 0}}), shape({{0, 0}, {4, 3}, {1, 7}, {-3, 4}})};
    Random random(14);
    std::vector<Points> shapes{
        {{-10'000, -10'000}, {10'000, -10'000}, {10'000, 10'000}, {-10'000, 10'000}},
        {{9'999, 9'999}, {10'000, 9'999}, {10'000, 10'000}, {9'999, 10'000}},
        {{-10'000, 9'999}, {10'000, 9'999}, {10'000, 10'000}, {-10'000, 10'000}},
        {{-9'999, -9'997}, {9'801, -9'997}, {9'801, -9'798}},
        {{-9'999, -9'997}, {7766, -9'997}, {7766, 8231}},
        {{9'996, 9'997}, {10'000, 9'997}, {9'996, 10'000}}};
    // Many edges, of which any may be one that the circle touches.
    while (shapes.size() < 10) {
        if (const Points ring = whole_edges(random, 90, 9); valid(shape(ring))) {
            shapes.push_back(ring);
        }
    }
    // Right triangles with the slightest kink in the long side. The circle touches one of its
    // parts.
    for (const auto& [u, v] :
         {std::pair{Point2{8120, 8118}, Point2{4059, 4060}}, {{4059, 4060}, {1392, 1394}}}) {
        const Point2 end{u.x + v.x, u.y + v.y};
        shapes.push_back(moved({{0, 0}, u, end, {0, end.y}}, {-9000, -9000}));
    }
    // Right triangles nearly as large as the limits allow. The length of the long side fits in a
    // float, but comes out wrong if its square is summed in floats.
    for (const auto [x, y] :
         Points{{13'905, 18'540}, {17'545, 15'312}, {19'341, 18'420}, {18'445, 19'932}}) {
        shapes.push_back(moved({{0, 0}, {x, 0}, {0, y}}, {-10'000, -10'000}));
    }
    for (const Points& ring : shapes) {
        for (const Points& image : mirrored_polygons(random, ring)) {
            cases.push_back(shape(image));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 150, 20, [](Random& random, Index n) {
              const Points ring = whole_edges(random, n, random.below(2) == 0 ? 6 : 50);
              return shape(mirrored_polygons(random, ring)[random.below(8)]);
          }));
}
