#include "support/grading/grading.hpp"
#include "support/grading/in_place.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

Case arrival(const Points& corners, Point2 p) {
    return {polygon("vertices", corners), point("last", p)};
}

bool valid(const Case& input) {
    const Points corners = input.points("vertices");
    return well_formed(input) && corners.size() >= 3 && samples::is_hull(corners);
}

Verdict judge(const Case& input) {
    Points all = input.points("vertices");
    all.push_back(input.point("last"));
    return judge_hull(all, place_in_front(all));
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    const Points square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
    grade(task, {arrival(square, {-1, -1}), arrival(square, {6, 2}), arrival(square, {1, 2})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& corners :
         {Points{{0, 0}, {2, 0}, {0, 2}}, Points{{0, 1}, {1, 0}, {2, 0}, {2, 2}, {1, 2}}}) {
        for (int x = -2; x <= 4; ++x) {
            for (int y = -2; y <= 4; ++y) {
                cases.push_back(arrival(corners, {1.0 * x, 1.0 * y}));
            }
        }
    }
    // The last entry on each edge and on its line, on each vertex, and far off, in each image.
    for (const Points& shape :
         {Points{{-2, -2}, {2, 0}, {0, 2}}, Points{{-2, -2}, {2, -2}, {-2, 2}},
          Points{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}},
          Points{{-2, 0}, {-1, -1}, {1, -2}, {2, -2}, {2, 0}, {0, 2}, {-2, 2}}}) {
        for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
            const Points corners = samples::corners_of(images(shape, symmetry));
            for (const Point2 p :
                 joined(square_grid(-4, 4), samples::scaled(square_grid(-1, 1), 6))) {
                cases.push_back(arrival(corners, p));
            }
        }
    }
    // It removes all the vertices but two, or just misses one edge of many.
    for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
        const Points arc = images(hostile::parabola(40), symmetry);
        const Points corners = samples::corners_of(arc);
        cases.push_back(arrival(corners, image({19.5, -1e4}, symmetry)));
        for (int i = 0; i < 40; ++i) {
            const double x = i + 0.5;
            cases.push_back(arrival(corners, image({x, x * x + 0.25 * (symmetry % 2)}, symmetry)));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 30, [](Random& random, Index n) {
              Points set = random.below(2) == 0 ? samples::awkward(random, 4 + n / 3)
                                                : samples::convex_polygon(random, n + 4, 9);
              random.shuffle(set);
              const Point2 p = set.back();
              set.pop_back();
              return arrival(samples::corners_of(set), p);
          }));
}

TEST_CASE("budget") {
    const Points corners = samples::convex_polygon(tier_random(), 4000, 100'000);
    Cases cases{arrival(corners, {-1e7, 5}), arrival(corners, {5e7, 1e9}),
                arrival(hostile::parabola(20'000), {10'000, 99'000'000}),
                arrival(hostile::parabola(20'000), {7002, 49'028'002})};
    // The last entry removes nearly all the vertices, half of them or none. Or it is on an edge's
    // line, on an edge, on a vertex, or inside.
    for (const int symmetry : {0, 1, 2, 7}) {
        const Points arc = samples::corners_of(images(hostile::parabola(600), symmetry));
        for (const Point2 p : Points{{300, -1e6},
                                     {0, -9e4},
                                     {599, 27e4},
                                     {300, 1e6},
                                     {0.5, 0.25},
                                     {598.5, 358'202.25},
                                     {-1, -1},
                                     {-1, -599},
                                     {600, 359'400},
                                     {302, 91'202},
                                     {300, 179'700},
                                     {0, 0},
                                     {599, 358'801},
                                     {300, 1e5}}) {
            cases.push_back(arrival(arc, image(p, symmetry)));
        }
    }
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(arrival(hostile::parabola(n), {7.5, 56.25}));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 8 * (input.parts.front().size() + 1) + 32};
    });
}
