#include "support/grading/grading.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/polygons.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::minkowski_sum)> student;

/// Whole coordinates of moderate size, so that the judge's sums are exact.
bool valid(const Case& input) {
    const Points all = both_polygons(input);
    return two_hulls(input) && std::all_of(all.begin(), all.end(), [](const Point2& p) {
               return p.x == std::round(p.x) && p.y == std::round(p.y) && std::abs(p.x) <= 0x1p51 &&
                      std::abs(p.y) <= 0x1p51;
           });
}

Point2 plus(Point2 a, Point2 b) {
    return {a.x + b.x, a.y + b.y};
}

/// The vertices of the sum, from walking along all the edges in order of direction.
Points true_sum(const Points& left, const Points& right) {
    const auto edges = [](const Points& hull) {
        Points steps;
        for (Index i = 0; hull.size() > 1 && i < hull.size(); ++i) {
            steps.push_back(plus(hull[(i + 1) % hull.size()], {-hull[i].x, -hull[i].y}));
        }
        return steps;
    };
    const auto sooner = [](Point2 u, Point2 v) {
        const Sign halves = compare_xy(u, {0, 0}) - compare_xy(v, {0, 0});
        return halves != 0 ? halves > 0 : hullbook::orientation({0, 0}, u, v) > 0;
    };
    const Points first = edges(left);
    const Points second = edges(right);
    Points steps(first.size() + second.size());
    std::merge(first.begin(), first.end(), second.begin(), second.end(), steps.begin(), sooner);
    Points walk{plus(left[0], right[0])};
    for (const Point2 step : steps) {
        walk.push_back(plus(walk.back(), step));
    }
    return samples::corners_of(walk);
}

Verdict judge(const Case& input) {
    const Points all = both_polygons(input);
    const Index n = input.parts[0].size();
    Points yours;
    for (const auto [a, b] : student(all, handles(n), handles(all.size() - n, n))) {
        const Point2 p = reveal(all, a);
        const Point2 q = reveal(all, b);
        if (a.index() >= n || b.index() < n) {
            return Mistake{.words = "You returned the pair " + to_text(p) + " + " + to_text(q) +
                                    ", but `a` must be a vertex of `left`, and `b` one of `right`.",
                           .yours = {point("your a", p), point("your b", q)}};
        }
        yours.push_back(plus(p, q));
    }
    const Points truth = true_sum(input.points("left"), input.points("right"));
    if (yours == truth) {
        return std::nullopt;
    }
    Verdict verdict = judge_hull(outlines::joined(yours, truth), handles(yours.size()));
    if (verdict) {
        verdict->words += " (Each of your pairs is shown as its sum a + b.)";
    }
    return verdict;
}

Case unlike_hulls(Random& random, Index n) {
    const Points left = outlines::whole_hull(random, 1 + random.below(n));
    return two_polygons(left, outlines::whole_hull(random, 1 + random.below(n)));
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {two_polygons({{0, 0}, {2, 0}, {0, 2}}, {{0, 0}, {1, 0}}),
                 two_polygons({{0, 0}, {3, 1}, {1, 3}}, {{4, 5}, {7, 4}, {6, 7}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& left : samples::degenerate()) {
        for (const Points& right : samples::degenerate()) {
            cases.push_back(two_polygons(samples::corners_of(left), samples::corners_of(right)));
        }
    }
    // Each small hull with itself, with its images, and with a point or a segment on either side.
    Random fixed(6);
    const std::vector<Points> hulls = outlines::grid_hulls();
    for (const Points& hull : hulls) {
        for (const Index number : {0, 3, 5}) {
            cases.push_back(two_polygons(hull, outlines::hull_of_image(hull, number)));
        }
        for (Index i = 0; i < 2; ++i) {
            const Points flat = samples::corners_of(samples::on_grid(fixed, 2, 2));
            cases.push_back(i == 0 ? two_polygons(hull, flat) : two_polygons(flat, hull));
        }
        cases.push_back(two_polygons(hull, hulls[fixed.below(hulls.size())]));
    }
    for (Index i = 0; i < 100; ++i) {
        cases.push_back(unlike_hulls(fixed, 3 + i / 4));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 20, [](Random& random, Index n) {
              return random.below(2) == 0 ? hulls_apart(random, n, 4, -3, 1)
                                          : unlike_hulls(random, n);
          }));
}

TEST_CASE("budget") {
    Cases cases{hulls_apart(tier_random(), 150, 10'000, 0, 0)};
    Index number = 0;
    for (const Points& shape : outlines::lopsided(300)) {
        const Points hull = outlines::hull_of_image(shape, number++);
        for (const Points& other : {hull, outlines::hull_of_image(hull, 3), Points{{1, 1}},
                                    Points{{0, 0}, {0, 1}}, Points{{0, 0}, {1, 0}}}) {
            cases.push_back(two_polygons(hull, other));
            cases.push_back(two_polygons(other, hull));
        }
    }
    Random fixed(6);
    const std::vector<Points> hulls = fixed.sample(outlines::grid_hulls(), 20);
    for (Index i = 0; i < hulls.size(); i += 2) {
        cases.push_back(two_polygons(outlines::bulged(hulls[i], i / 2, 1100),
                                     outlines::bulged(hulls[i + 1], i, 1100)));
    }
    // A merge sort needs only (n lg n) / 2 tests on two sorted runs, so it takes this many.
    cases.push_back(two_polygons(outlines::lens(20'000), outlines::lens(20'002)));
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(two_polygons(outlines::lens(n / 2), hostile::parabola(n / 2)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 8 * both_polygons(input).size() + 32};
    });
}
