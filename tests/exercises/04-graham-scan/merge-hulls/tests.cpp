#include "support/grading/grading.hpp"
#include "support/grading/inputs/bites.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "support/grading/polygons.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::merge_hulls)> student;

bool valid(const Case& input) {
    return well_formed(input) && samples::is_hull(input.points("left")) &&
           samples::is_hull(input.points("right"));
}

Verdict judge(const Case& input) {
    const Points all = both_polygons(input);
    const Index n = input.points("left").size();
    return judge_hull(all, student(all, handles(n), handles(all.size() - n, n)));
}

/// A lens between two parabolas, with two vertices at every other x from `first` on.
Points lens(int first, int reach) {
    Points corners;
    for (int x = first; x < reach; x += 2) {
        corners.push_back({1.0 * x, 1.0 * x * x});
    }
    for (Index i = corners.size(); i-- > 0;) {
        corners.push_back({corners[i].x, 2.0 * reach * reach - corners[i].y});
    }
    return corners;
}

/// The hulls of the two sets, in one mirror image.
Case hulls_of(const Points& left, const Points& right, int symmetry) {
    return two_polygons(samples::corners_of(images(left, symmetry)),
                        samples::corners_of(images(right, symmetry)));
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {two_polygons({{0, 0}, {4, 0}, {2, 3}}, {{0, 2}, {2, -1}, {4, 2}}),
                 two_polygons({{5, 1}, {7, 0}, {6, 3}}, {{0, 0}, {2, 1}, {1, 4}}),
                 two_polygons({{2, 2}, {4, 2}, {3, 3}}, {{0, 0}, {6, 0}, {6, 5}, {0, 5}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& left : samples::degenerate()) {
        for (const Points& right : samples::degenerate()) {
            cases.push_back(two_polygons(samples::corners_of(left), samples::corners_of(right)));
        }
    }
    // Shapes that slide over each other, and so share vertices, edges and lines in every way.
    const Points shapes[] = {{{0, 0}, {0, 2}},
                             {{0, 0}, {2, 2}},
                             {{0, 0}, {2, 0}, {0, 2}},
                             {{0, 0}, {2, 0}, {2, 2}, {0, 2}},
                             {{0, 1}, {1, 0}, {2, 0}, {3, 2}, {1, 3}, {0, 2}}};
    for (const Points& left : shapes) {
        for (const Points& right : shapes) {
            for (const Point2 by : square_grid(-3, 3)) {
                cases.push_back(
                    hulls_of(left, moved(right, by), static_cast<int>(cases.size() % symmetries)));
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 24, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  // Vertices of one polygon, dealt to either side or to both.
                  const Points all = samples::convex_polygon(random, n + 3, 5);
                  const Points left = random.sample(all, n);
                  return hulls_of(left, random.sample(all, 1 + random.below(n)), 0);
              }
              if (random.below(2) == 0) {
                  return hulls_apart(random, n, 4, -random.integer(0, 20), 1);
              }
              const Points set = samples::awkward(random, 2 * n);
              const auto middle = set.begin() + static_cast<long>(n);
              return two_polygons(samples::corners_of({set.begin(), middle}),
                                  samples::corners_of({middle, set.end()}));
          }));
}

TEST_CASE("budget") {
    // A merge sort needs only about (n lg n) / 2 tests on a few sorted runs, so it takes a large
    // input to tell it from a linear answer. The vertices of the two lenses alternate.
    constexpr int reach = 8000;
    Cases cases{hulls_apart(tier_random(), 300, 1000, -7e4, 1000),
                two_polygons(lens(1 - reach, reach), lens(2 - reach, reach))};
    // The same polygon twice, nested, crossing, side by side, one above the other, and against
    // nothing, a point that hides half of it, or a long thin triangle.
    const Points big = lens(-399, 400);
    for (const Points& other :
         {big, moved(lens(-199, 200), {0, 1e5}), moved(big, {1, 0}), moved(big, {798, 0}),
          moved(big, {5000, 1e5}), moved(big, {0, 1e6}), Points{}, Points{{0, -1e9}},
          Points{{1e6, 1e5}}, Points{{-1e6, 0}, {1e6, 0}, {0, 5}}}) {
        cases.push_back(hulls_of(big, other, 0));
        cases.push_back(hulls_of(other, big, 7));
    }
    // Large polygons that share half of their vertices.
    const Points wide = lens(-2999, 3000);
    const Points lower(wide.begin(), wide.begin() + 3000);
    cases.push_back(hulls_of(wide, joined(lower, {{-2999, 2e7}, {2999, 2e7}}), 0));
    // All the vertices are on the lower chain or on the upper, evenly or very unevenly spaced.
    for (const Points& arc : {hostile::parabola(1000), hostile::doubling_parabola(400)}) {
        Points halves[2];
        for (Index i = 0; i < arc.size(); ++i) {
            halves[i % 2].push_back(arc[i]);
        }
        for (int symmetry = 0; symmetry < 4; ++symmetry) {
            cases.push_back(hulls_of(halves[0], halves[1], symmetry));
        }
    }
    // Each vertex of one polygon hides a few of the other.
    for (const int symmetry : {0, 2}) {
        cases.push_back(hulls_of(hostile::parabola(600), hostile::bites(600, 2), symmetry));
    }
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(
            hulls_of(hostile::parabola(n / 2), moved(hostile::parabola(n / 2), {0.5, 0}), 0));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 10 * both_polygons(input).size() + 32};
    });
}
