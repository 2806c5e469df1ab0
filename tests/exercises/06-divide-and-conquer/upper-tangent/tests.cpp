#include "support/grading/grading.hpp"
#include "support/grading/polygons.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::upper_tangent)> student;

constexpr auto valid = separated_hulls;

Verdict judge(const Case& input) {
    const Points all = both_polygons(input);
    const Index n = input.points("left").size();
    const auto [from, to] = student(all, handles(n), handles(all.size() - n, n));
    const Point2 a = reveal(all, from);
    const Point2 b = reveal(all, to);
    const auto mistake = [&](const std::string& why, Point2 witness) {
        return Mistake{.words = "You returned the line from " + to_text(a) + " to " + to_text(b) +
                                ", but " + why,
                       .yours = {line("your tangent", a, b)},
                       .evidence = {point("this vertex", witness)}};
    };
    if (from.index() >= n || to.index() < n) {
        return mistake("it must run from the left polygon to the right.",
                       from.index() >= n ? a : b);
    }
    for (const Point2& p : all) {
        const Sign side = orientation(a, b, p);
        if (side > 0) {
            return mistake("the vertex " + to_text(p) + " lies to the left of it.", p);
        }
        if (side == 0 && (compare_xy(p, a) < 0 || compare_xy(b, p) < 0)) {
            return mistake(to_text(p) + " is on the same line, and further out.", p);
        }
    }
    return std::nullopt;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {two_polygons({{0, 0}, {3, 1}, {1, 3}}, {{4, 5}, {7, 4}, {6, 7}}),
                 two_polygons({{0, 4}, {2, 0}, {3, 3}}, {{5, 0}, {8, 1}, {6, 2}})});
}

TEST_CASE("degenerate") {
    grade(task, hard_separated_hulls());
}

TEST_CASE("random") {
    grade(task, random_cases(task, 400, 30, unlike_separated_hulls));
}

TEST_CASE("budget") {
    Cases cases;
    for (const double rise : {0.0, 1e6, -1e6}) {
        cases.push_back(hulls_apart(tier_random(), 400, 10'000, 10, rise));
    }
    const Cases hostile = large_separated_hulls();
    cases.insert(cases.end(), hostile.begin(), hostile.end());
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 8 * both_polygons(input).size() + 32};
    });
}
