#include <algorithm>

#include "hullbook/planar/gift_wrap.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "task.hpp"

namespace {

using namespace hull_labs;

constexpr StudentStage<1, decltype(exercise::next_vertex)> student_next;
constexpr StudentStage<2, decltype(exercise::gift_wrap)> student_wrap;

// Stage 1.

const Stage least_stage = stage_least<0>();

// Stage 2.

Case standing(const Points& all, Point2 p) {
    return {points("points", all), point("p", p)};
}

Case at_any_vertex(Random& random, const Points& all) {
    const Points hull = samples::corners_of(all);
    return standing(all, hull[random.below(hull.size())]);
}

Index place_of(const Points& all, Point2 p) {
    return static_cast<Index>(std::ranges::find(all, p) - all.begin());
}

bool stands_at_vertex(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points hull = samples::corners_of(input.points("points"));
    return place_of(hull, input.point("p")) < hull.size();
}

Verdict judge_next(const Case& input) {
    const Points all = input.points("points");
    const Point2 p = input.point("p");
    const Points hull = samples::corners_of(all);
    const Point2 next = hull[(place_of(hull, p) + 1) % hull.size()];
    const Point2 yours =
        reveal(all, student_next(all, handles(all.size()), Handle(place_of(all, p))));
    if (yours == next) {
        return std::nullopt;
    }
    std::string words = "You returned " + to_text(yours);
    if (yours == p) {
        words += ", which is p itself. The next vertex is " + to_text(next) +
                 ". While the candidate is p, every challenger ties with it, and must win.";
    } else if (orientation(p, yours, next) == 0) {
        words += ", but " + to_text(next) + " is in the same direction from p, and is farther.";
    } else {
        words += ", but " + to_text(next) + " is right of the line from p to that point.";
    }
    return Mistake{words, {segment("your edge", p, yours)}, {segment("the edge", p, next)}};
}

const Stage next_stage{"next_vertex",
                       {stands_at_vertex, judge_next},
                       [](const Case& input) { return tests(10 * n_of(input)); },
                       three_untied};

// Stage 3.

double h_of(const Case& input) {
    return static_cast<double>(samples::corners_of(input.points("points")).size());
}

Verdict judge_wrap(const Case& input) {
    const Points all = input.points("points");
    Verdict verdict = judge_hull(all, student_wrap(all, handles(all.size())));
    const std::uint64_t made = worker().cost.questions;
    const auto h = static_cast<std::uint64_t>(h_of(input));
    if (!verdict && h >= 100 && made < all.size() * h / 4) {
        wrong_method("Your hull is right. But you made only " + std::to_string(made) +
                     " tests, for n = " + std::to_string(all.size()) +
                     " and h = " + std::to_string(h) +
                     ". Gift wrapping makes a pass for each vertex, and so about n h tests. "
                     "Is this another algorithm?");
    }
    return verdict;
}

const Stage wrap_stage{
    "gift_wrap",
    {has_points, judge_wrap},
    [](const Case& input) { return tests(10 * n_of(input) * (h_of(input) + 1)); },
    three_untied};

const Points five{{3, 3}, {2, 0}, {0, 2}, {6, 1}, {4, 5}};

}  // namespace

TEST_CASE("least") {
    grade_stage(least_stage, given(five),
                {drawn(least_stage, untied, as_given), {given(with_hull(tier_random(), 1000, 9))}});
}

TEST_CASE("next_vertex") {
    Random& random = tier_random();
    grade_stage(next_stage, standing(five, {0, 2}),
                {{standing(five, {4, 5})},
                 drawn(next_stage, untied, at_any_vertex),
                 hostile_orders(at_any_vertex),
                 {at_any_vertex(random, with_hull(random, 5000, 5))}});
}

TEST_CASE("gift_wrap") {
    Random& random = tier_random();
    grade_stage(wrap_stage, given(five),
                {drawn(wrap_stage, untied, as_given),
                 {given(with_hull(random, 300, 300)), given(with_hull(random, 3000, 3)),
                  given(with_hull(random, 3000, 16))}});
}

TEST_CASE("degenerate") {
    grade_rounds({tied_round(least_stage, as_given), tied_round(next_stage, at_any_vertex),
                  tied_round(wrap_stage, as_given)});
}

TEST_CASE("counts", "[.counts]") {
    plot_hull_counts(wrap_stage, "10 n (h + 1)", [](const auto& kernel, const auto& sites) {
        hullbook::gift_wrap(kernel, sites);
    });
}
