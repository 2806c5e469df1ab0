#include <algorithm>
#include <cmath>

#include "support/grading/grading.hpp"
#include "task.hpp"

namespace {

using namespace grading;

// entry.cpp also takes whether to deal the points in the order in which they are asked about.
constexpr Student<Point2(const exercise::Oracle&, Handles, bool)> student;

Case crowd(const Points& all) {
    return {points("points", all)};
}

/// The first point that the student asks about turns out to be the first of these, and so on.
Case unlucky_crowd(const Points& all) {
    return {points("unlucky points", all)};
}

bool is_unlucky(const Case& input) {
    return input.parts[0].name != "points";
}

bool valid(const Case& input) {
    return input.parts[0].size() > 0 &&
           std::ranges::all_of(input.parts[0].values, [](double x) { return std::isfinite(x); });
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

/// The point with this rank. Many share an x, and y alone does not sort them.
Point2 ranked(Index rank) {
    const Index column = rank / 5000;
    return {static_cast<double>(column),
            static_cast<double>(rank % 5000) - static_cast<double>(column % 3)};
}

/// Any sample consists of copies of a low and a high point, or of just one, which so become the
/// bounds. The median is the last point before, or the first after, an end of a run of copies.
void add_near_misses(Index n, Cases& cases) {
    const Index copies = n / 8;
    const Index between = n / 16;
    for (Index kind = 0; kind < 12; ++kind) {
        const bool two = kind < 8;
        const std::array ends{Index{0}, copies,    copies + between, 2 * copies + between,
                              Index{0}, 2 * copies};
        const Index low = n / 2 + kind % 2 - ends[kind / 2];
        const Index high = low + copies + (two ? between : 0);
        Points all;
        for (Index i = 0; i < copies; ++i) {
            all.insert(all.end(), {ranked(low), ranked(two ? high : low)});
        }
        Points rest;
        for (Index rank = 0; rank < n; ++rank) {
            if (rank < low || (rank >= low + copies && rank < high) || rank >= high + copies) {
                rest.push_back(ranked(rank));
            }
        }
        Random(kind).shuffle(rest);
        all.insert(all.end(), rest.begin(), rest.end());
        cases.push_back(unlucky_crowd(all));
    }
}

/// Distinct points in random order, but that the marked places have the least of them.
Case least_at(const std::vector<bool>& marked) {
    std::vector<Index> places[2];
    for (Index i = 0; i < marked.size(); ++i) {
        places[marked[i] ? 0 : 1].push_back(i);
    }
    Points all(marked.size());
    for (Index rank = 0; std::vector<Index> & group : places) {
        tier_random().shuffle(group);
        for (const Index place : group) {
            all[place] = ranked(rank++);
        }
    }
    return crowd(all);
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
    for (const Index n : {40, 41, 300, 301}) {
        add_near_misses(n, cases);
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
    Points striped(n);
    for (Index i = 0; i < n; ++i) {
        all[i] = ranked(i);
        // Every kth point of this order is a poor sample, if k has a factor under 10.
        striped[i] = ranked(i + n * (i % 2 + i % 3 + i % 5 + i % 7));
    }
    Cases cases{crowd(all), unlucky_crowd(all), unlucky_crowd({all.rbegin(), all.rend()}),
                crowd(striped)};
    // Falling, with the least points in the middle.
    std::ranges::reverse(all);
    std::rotate(all.begin(), all.begin() + 3 * n / 5, all.end());
    cases.push_back(crowd(all));
    // Poor for larger steps, and for a sample of any usual size that is spread evenly.
    std::vector<bool> stepped(n);
    std::vector<bool> spread(n);
    for (const Index step : {11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 73, 97, 223}) {
        for (Index i = 0; i < n; i += step) {
            stepped[i] = true;
        }
    }
    for (const Index size : {1024, 1357, 1358, 1500, 2048, 2714, 2715, 3000, 4096}) {
        for (Index i = 0; i < 2 * size; ++i) {
            spread[i * n / (2 * size)] = true;
        }
    }
    cases.insert(cases.end(), {least_at(stepped), least_at(spread)});
    tier_random().shuffle(all);
    cases.push_back(crowd(all));
    // An answer may keep its sieve for large inputs, and must be right on them too. The statement
    // sets no budget where points coincide, so any method has room here.
    add_near_misses(5001, cases);
    Points repeated(20'001);
    std::ranges::generate(repeated, [] { return ranked(tier_random().below(10'000)); });
    cases.push_back(crowd(repeated));
    grade(task, cases, [](const Case& input) {
        if (input.parts[0].size() != n) {
            return Budget{.questions = 30'000'000};
        }
        return Budget{.questions = is_unlucky(input) ? 40 * n : 12 * n / 5};
    });
}
