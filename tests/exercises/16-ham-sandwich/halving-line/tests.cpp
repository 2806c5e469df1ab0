#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::halving_line)> student;

bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points all = input.points("points");
    const double rank = input.number("rank");
    const double wall = input.point("pivot").x;
    return rank >= 0 && rank == std::round(rank) && rank < static_cast<double>(all.size()) &&
           std::ranges::all_of(all, [&](const Point2& p) { return p.x < wall; });
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const Point2 pivot = input.point("pivot");
    const auto rank = static_cast<Index>(input.number("rank"));
    Points hidden = all;
    hidden.push_back(pivot);
    const Point2 yours =
        reveal(all, student(hidden, handles(all.size()), Handle(all.size()), rank));
    Index sides[3] = {};
    for (const Point2& p : all) {
        ++sides[orientation(yours, pivot, p) + 1];
    }
    if (sides[0] <= rank && rank < sides[0] + sides[1]) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) + ". Its line has " + std::to_string(sides[0]) +
                       " points below it and " + std::to_string(sides[1]) +
                       " on it, so it is too " + (sides[0] > rank ? "high." : "low."),
                   {line("your line", yours, pivot)}};
}

Case turning(const Points& all, Point2 pivot, Index rank) {
    return {points("points", all), point("pivot", pivot),
            number("rank", static_cast<double>(rank))};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    const Points all{{0, 0}, {2, 1}, {3, -1}, {0, 4}};
    grade(task, {turning(all, {4, 0}, 2), turning(all, {4, 0}, 0)});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        for (const Index rank : {Index{0}, all.size() / 2, all.size() - 1}) {
            cases.push_back(turning(all, {20, 0}, rank));
            cases.push_back(turning(all, {20, 20}, rank));
        }
    }
    // Every rank, seen from close by, where the order by direction is like no other.
    Random random(16);
    for (Index count = 1; count <= 24; ++count) {
        const Points all = round_origin(random, count, count % 2 == 0 ? 2 : 9);
        const Point2 pivot{count % 2 == 0 ? 3.0 : 10.0, 1.0 * random.integer(-2, 2)};
        for (Index rank = 0; rank < count; ++rank) {
            cases.push_back(turning(all, pivot, rank));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 500, 60, [](Random& random, Index n) {
              Points all = hostile::near_ties(random, n + 1);
              const Point2 pivot = *std::ranges::max_element(all, {}, &Point2::x);
              std::erase_if(all, [&](const Point2& p) { return p.x == pivot.x; });
              return turning(all, pivot, random.below(n));
          }));
}

TEST_CASE("budget") {
    constexpr Index n = 30'000;
    Random& random = tier_random();
    Cases cases;
    for (const Index rank : {n / 2, n - 1, Index{0}}) {
        cases.push_back(
            turning(samples::on_grid(random, n, 1'000'000), {1'000'001, 500'000}, rank));
    }
    // Many points in each of a few directions from the pivot.
    for (const int directions : {1, 2, 10}) {
        Points all(2000);
        for (Point2& p : all) {
            const double x = -random.integer(1, directions == 2 ? 1 : 1000);
            p = {x, x * random.integer(1, directions)};
        }
        for (const Index rank : {300, 1700}) {
            cases.push_back(turning(all, {0, 0}, rank));
        }
    }
    // The budget holds for few points too, where a slow method might be thought good enough.
    Random fixed(16);
    for (const Index few : {64, 100}) {
        for (const Index rank : {Index{0}, few - 1}) {
            cases.push_back(turning(samples::on_grid(fixed, few, 1000), {1001, 500}, rank));
        }
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = std::uint64_t{13} * input.parts[0].size() + 64};
    });
}
