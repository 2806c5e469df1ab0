#include "hullbook/planar/monotone_chain.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "task.hpp"

namespace {

using namespace hull_labs;

constexpr StudentStage<0, decltype(exercise::sort_distinct)> student_sort;
constexpr StudentStage<2, decltype(exercise::half_hull)> student_half;
constexpr StudentStage<3, decltype(exercise::monotone_chain)> student_hull;

// Stage 1.

Verdict judge_sort(const Case& input) {
    const Points all = input.points("points");
    return judge_list(reveal(all, student_sort(all, handles(all.size()))), sorted_distinct(all),
                      "the sorted list");
}

const Stage sort_stage{"sort_distinct", {well_formed, judge_sort}, [](const Case& input) {
                           return sorting_budget(input, 8, 8);
                       }};

// Stage 2.

const Stage extend_stage = stage_extend<1>();

Case during_scan(Random& random, const Points& all) {
    return step_of_scan(random, as_sorted(random, all).points("points"));
}

// Stage 3.

const Stage half_stage{
    "half_hull",
    {[](const Case& input) { return has_points(input) && is_monotone(input.points("points")); },
     [](const Case& input) {
         const Points all = input.points("points");
         return judge_half(all, student_half(all, handles(all.size())));
     }},
    [](const Case& input) { return tests(6 * n_of(input)); }};

// Stage 4.

/// To sort 4096 shuffled points takes about lg 4096! = 10.5 n tests, and here they are comparisons.
Verdict judge_whole(const Case& input) {
    const Points all = input.points("points");
    Verdict verdict = judge_hull(all, student_hull(all, handles(all.size())));
    if (verdict || all.size() != 4096) {
        return verdict;
    }
    const std::uint64_t comparisons = worker().cost.comparisons;
    const std::uint64_t turns = worker().cost.questions - comparisons;
    if (turns > 10 * all.size()) {
        wrong_method("Your hull is right. But you made " + std::to_string(turns) +
                     " orientation tests on 4096 points, and two scans need at most 4 for each "
                     "point. Do you sort by angle?");
    }
    if (comparisons < 9 * all.size()) {
        wrong_method("Your hull is right. But you made only " + std::to_string(comparisons) +
                     " comparisons on 4096 points, which is too few to sort them. Is this another "
                     "algorithm?");
    }
    return std::nullopt;
}

const Stage whole_stage{"monotone_chain",
                        {well_formed, judge_whole},
                        [](const Case& input) { return sorting_budget(input, 8, 20); },
                        three_untied};

const Points five{{3, 3}, {2, 0}, {0, 2}, {6, 1}, {4, 5}};

}  // namespace

TEST_CASE("sort_distinct") {
    Cases traps;
    for (const Points& all : hostile::odd_pivot_traps(hostile::parabola(601), 290)) {
        traps.push_back(given(all));
    }
    grade_stage(sort_stage, given(five),
                {drawn(sort_stage, untied, as_given),
                 hostile_orders(as_given),
                 traps,
                 {given(with_hull(tier_random(), 1000, 9))}});
}

TEST_CASE("extend") {
    grade_stage(extend_stage, extending({{0, 2}, {2, 0}, {4, 5}}, {6, 1}),
                {drawn(extend_stage, untied, during_scan), long_extensions()});
}

TEST_CASE("half_hull") {
    Random& random = tier_random();
    const Points sorted = hostile::sorted_xy(five);
    const Points bowl = hostile::parabola(1000);
    grade_stage(half_stage, given(sorted),
                {{given(variants::reversed(sorted))},
                 drawn(half_stage, untied, as_sorted),
                 {given(bowl), given(variants::reversed(bowl)),
                  given(variants::joined(bowl, {{1000, -0.5}})),
                  as_sorted(random, with_hull(random, 2000, 30))}});
}

TEST_CASE("monotone_chain") {
    grade_stage(whole_stage, given(five),
                {drawn(whole_stage, untied, as_given),
                 hostile_orders(as_given),
                 {given(with_hull(tier_random(), 4096, 3))}});
}

TEST_CASE("degenerate") {
    grade_rounds(
        {tied_round(sort_stage, as_given, {given({})}),
         tied_round(
             extend_stage, during_scan,
             {extending({{0, 0}, {1, 0}}, {2, 0}), extending({{0, 0}, {1, 0}, {2, 3}}, {3, 0})}),
         tied_round(half_stage, as_sorted), tied_round(whole_stage, as_given, {given({})})});
}

TEST_CASE("counts", "[.counts]") {
    plot_hull_counts(whole_stage, "n (8 lg n + 20)", [](const auto& kernel, const auto& sites) {
        hullbook::monotone_chain(kernel, sites);
    });
}
