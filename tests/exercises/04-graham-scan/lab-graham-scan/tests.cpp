#include <algorithm>

#include "hullbook/planar/graham.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "task.hpp"

namespace {

using namespace hull_labs;

constexpr StudentStage<1, decltype(exercise::sort_by_angle)> student_sort;
constexpr StudentStage<3, decltype(exercise::graham)> student_graham;

// Stage 1.

const Stage least_stage = stage_least<0>();

// Stage 2.

Case about(const Points& all, Point2 o) {
    return {points("points", all), point("o", o)};
}

/// Lines 1 and 2 of the box.
Case about_least(Random& /*random*/, const Points& all) {
    const Point2 o = hostile::sorted_xy(all).front();
    Points others = all;
    std::erase(others, o);
    return about(others, o);
}

Points by_angle(const Case& input) {
    Points all = input.points("points");
    const Point2 o = input.point("o");
    hullbook::merge_sort(all, [&](const Point2& p, const Point2& q) {
        const Sign side = orientation(o, p, q);
        return side != 0 ? side > 0 : compare_xy(p, q) < 0;
    });
    return all;
}

bool all_after_pivot(const Case& input) {
    return well_formed(input) && std::ranges::all_of(input.points("points"), [&](const Point2& p) {
               return compare_xy(input.point("o"), p) < 0;
           });
}

Verdict judge_sort(const Case& input) {
    const Point2 o = input.point("o");
    const Points all = variants::joined(input.points("points"), {o});
    const Index n = all.size() - 1;
    const Points yours = reveal(all, student_sort(all, handles(n), Handle(n)));
    Verdict verdict = judge_list(yours, by_angle(input), "the order by angle");
    for (Index i = 0; verdict && yours.size() == n && i + 1 < n; ++i) {
        const Sign side = orientation(o, yours[i], yours[i + 1]);
        if (side < 0 || (side == 0 && compare_xy(yours[i], yours[i + 1]) > 0)) {
            verdict->words = "You returned " + to_text(yours) + ". But " + to_text(yours[i + 1]) +
                             " must go before " + to_text(yours[i]) + ", because " +
                             (side < 0 ? "it is right of the line from o to that point."
                                       : "they are on one ray from o, and it is the nearer.");
            break;
        }
    }
    return verdict;
}

const Stage sort_stage{"sort_by_angle", {all_after_pivot, judge_sort}, [](const Case& input) {
                           return sorting_budget(input, 8, 8);
                       }};

// Stage 3.

const Stage extend_stage = stage_extend<2>();

Case during_scan(Random& random, const Points& all) {
    const Case sorting = about_least(random, all);
    return step_of_scan(random, variants::joined({sorting.point("o")}, by_angle(sorting)));
}

// Stage 4.

/// To sort 4096 shuffled points takes about lg 4096! = 10.5 n tests, and here they are
/// orientations.
Verdict judge_graham(const Case& input) {
    const Points all = input.points("points");
    Verdict verdict = judge_hull(all, student_graham(all, handles(all.size())));
    const std::uint64_t turns = worker().cost.questions - worker().cost.comparisons;
    if (!verdict && all.size() == 4096 && turns < 9 * all.size()) {
        wrong_method("Your hull is right. But you made only " + std::to_string(turns) +
                     " orientation tests on 4096 points, which is too few to sort them by angle. "
                     "Do you sort by x, or not at all?");
    }
    return verdict;
}

const Stage graham_stage{"graham",
                         {has_points, judge_graham},
                         [](const Case& input) { return sorting_budget(input, 8, 20); },
                         three_untied};

const Points five{{3, 3}, {2, 0}, {0, 2}, {6, 1}, {4, 5}};

}  // namespace

TEST_CASE("least") {
    grade_stage(least_stage, given(five),
                {drawn(least_stage, untied, as_given), {given(with_hull(tier_random(), 1000, 9))}});
}

TEST_CASE("sort_by_angle") {
    Random& random = tier_random();
    // From the origin, a parabola's order by angle is its order by x.
    Points bowl = hostile::parabola(602);
    bowl.erase(bowl.begin());
    Cases traps;
    for (const Points& all : hostile::odd_pivot_traps(bowl, 290)) {
        traps.push_back(about(all, {0, 0}));
    }
    grade_stage(sort_stage, about({{3, 3}, {2, 0}, {6, 1}, {4, 5}}, {0, 2}),
                {drawn(sort_stage, untied, about_least),
                 hostile_orders(about_least),
                 traps,
                 {about_least(random, with_hull(random, 1000, 9))}});
}

TEST_CASE("extend") {
    grade_stage(extend_stage, extending({{0, 2}, {2, 0}, {6, 1}, {3, 3}}, {4, 5}),
                {drawn(extend_stage, untied, during_scan), long_extensions()});
}

TEST_CASE("graham") {
    Random& random = tier_random();
    grade_stage(graham_stage, given(five),
                {drawn(graham_stage, untied, as_given),
                 hostile_orders(as_given),
                 {given(with_hull(random, 4096, 3))}});
}

TEST_CASE("degenerate") {
    grade_rounds({tied_round(least_stage, as_given), tied_round(sort_stage, about_least),
                  tied_round(extend_stage, during_scan,
                             {extending({{0, 0}, {1, 0}}, {2, 0}),
                              extending({{0, 0}, {2, 0}, {2, 2}}, {2, 2}),
                              extending({{0, 0}, {4, 0}, {4, 2}, {3, 3}}, {4, 6})}),
                  tied_round(graham_stage, as_given)});
}

TEST_CASE("counts", "[.counts]") {
    plot_hull_counts(graham_stage, "n (8 lg n + 20)", [](const auto& kernel, const auto& sites) {
        hullbook::graham_scan(kernel, sites);
    });
}
