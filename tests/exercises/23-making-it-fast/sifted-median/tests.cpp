#include "support/grading/grading.hpp"
#include "task.hpp"

namespace {

using namespace grading;

// entry.cpp also takes whether to deal the points in the order in which they are asked about.
constexpr Student<Point2(const exercise::Oracle&, Handles, bool)> student;

Case crowd(const Points& all) {
    return {points("points", all)};
}

Case unlucky_crowd(const Points& all) {
    return {points("points, dealt as you ask", all)};
}

bool is_unlucky(const Case& input) {
    return input.parts[0].name != "points";
}

bool valid(const Case& input) {
    return input.parts[0].size() > 0;
}

Verdict judge(const Case& input) {
    const Points all = input.points(input.parts[0].name);
    const Point2 yours = student(all, handles(all.size()), is_unlucky(input));
    Index sides[3] = {};
    for (const Point2& p : all) {
        ++sides[compare_xy(p, yours) + 1];
    }
    if (sides[0] <= all.size() / 2 && all.size() / 2 < sides[0] + sides[1]) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) + ", which has " + std::to_string(sides[0]) +
                       " points before it and " + std::to_string(sides[2]) +
                       " after it. The median stands at position " +
                       std::to_string(all.size() / 2) + ".",
                   {point("your median", yours)}};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {crowd({{5, 0}, {1, 0}, {4, 0}, {2, 0}}), crowd({{0, 2}, {0, 0}, {0, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        cases.push_back(crowd(all));
    }
    for (const int side : {0, 1, 2}) {  // many ties at any bounds
        cases.push_back(crowd(samples::on_grid(tier_random(), 1000, side)));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 400, 60, [](Random& random, Index n) {
              return crowd(samples::awkward(random, n));
          }));
}

TEST_CASE("budget") {
    constexpr Index n = 50'000;
    Points all(n);
    for (Index i = 0; i < n; ++i) {
        all[i] = {static_cast<double>(i), tier_random().unit()};
    }
    Cases cases{crowd(all), unlucky_crowd(all), unlucky_crowd({all.rbegin(), all.rend()})};
    // Every kth point of this order is a poor sample, if k has a factor under 10.
    Points striped = all;
    for (Index i = 0; i < n; ++i) {
        striped[i].x += static_cast<double>(n * (i % 2 + i % 3 + i % 5 + i % 7));
    }
    cases.push_back(crowd(striped));
    for (int i = 0; i < 3; ++i) {
        tier_random().shuffle(all);
        cases.push_back(crowd(all));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = is_unlucky(input) ? 40 * n : 12 * n / 5};
    });
}
