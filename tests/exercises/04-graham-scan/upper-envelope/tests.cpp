#include <algorithm>
#include <functional>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/bites.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::upper_envelope)> student;

bool by_x(const Point2& p, const Point2& q) {
    return p.x < q.x;
}

Case columns(Points set) {
    if (!std::is_sorted(set.begin(), set.end(), by_x)) {
        std::stable_sort(set.begin(), set.end(), by_x);
    }
    return {points("points", set)};
}

bool valid(const Case& input) {
    const Points set = input.points("points");
    return well_formed(input) && std::is_sorted(set.begin(), set.end(), by_x);
}

/// The hull's vertices clockwise from the least, for as long as x rises, without a vertical edge.
Points envelope_of(const Points& set) {
    const Points corners = samples::corners_of(set);
    Points chain(corners.begin(), corners.begin() + (corners.empty() ? 0 : 1));
    for (Index i = corners.size(); i-- > 1 && compare_xy(chain.back(), corners[i]) < 0;) {
        if (corners[i].x == chain.back().x) {
            chain.pop_back();
        }
        chain.push_back(corners[i]);
    }
    return chain;
}

/// Why a point of the input is not a vertex of the upper envelope.
std::string why_no_vertex(const Points& truth, Point2 p) {
    const auto right = std::lower_bound(truth.begin(), truth.end(), p, by_x);
    if (right->x == p.x) {
        return to_text(p) + " is not the highest point with that x: " + to_text(*right) +
               " is above it.";
    }
    return to_text(p) +
           (orientation(right[-1], *right, p) == 0 ? " is in the middle of" : " is under") +
           " the edge from " + to_text(right[-1]) + " to " + to_text(*right) + ".";
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const Points yours = reveal(set, student(set, handles(set.size())));
    const Points truth = envelope_of(set);
    if (yours == truth) {
        return std::nullopt;
    }
    const auto mistake = [&](const std::string& why, const Points& evidence) {
        return Mistake{.words = "You returned " + to_text(yours) + ", but " + why,
                       .yours = {polyline("your envelope", yours)},
                       .expected = {polyline("the upper envelope", truth)},
                       .evidence = {points("at fault", evidence)}};
    };
    for (const Point2 p : truth) {
        if (std::find(yours.begin(), yours.end(), p) == yours.end()) {
            return mistake(to_text(p) + " is a vertex of the upper envelope, and is missing.", {p});
        }
    }
    for (const Point2 p : yours) {
        if (std::find(truth.begin(), truth.end(), p) == truth.end()) {
            return mistake(why_no_vertex(truth, p), {p});
        }
    }
    const Point2 p = *std::adjacent_find(yours.begin(), yours.end(), std::not_fn(by_x));
    return mistake("each vertex must come once, from left to right, and the one after " +
                       to_text(p) + " is no further right.",
                   {p});
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {columns({{0, 2}, {0, 0}, {1, 3}, {2, 4}, {3, 1}, {4, 2}, {4, 0}}),
                 columns({{0, 1}, {0, 3}, {1, 2}, {2, 1}, {3, 5}, {5, 0}, {5, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& set : samples::degenerate()) {
        cases.push_back(columns(set));
        cases.push_back(columns({set.rbegin(), set.rend()}));
    }
    // Every list of three points of a grid, and every outline of five columns.
    for (const Points& set : sequences(square_grid(0, 2), 3)) {
        if (std::is_sorted(set.begin(), set.end(), by_x)) {
            cases.push_back(columns(set));
        }
    }
    Random fixed(1);
    for (Points tops : sequences(steps({0, 0}, {0, 1}, 3), 5)) {
        for (Index i = 0; i < tops.size(); ++i) {
            tops[i].x = static_cast<double>(i);
        }
        const Points under = moved(tops, {0, -1});
        cases.insert(cases.end(), {columns(tops), columns(joined(under, tops)),
                                   columns(shuffled(fixed, joined(repeated(tops, 2), under)))});
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 40, [](Random& random, Index n) {
              return columns(random.below(2) == 0 ? samples::on_grid(random, n, 6)
                                                  : samples::awkward(random, n));
          }));
}

TEST_CASE("budget") {
    Points arch;
    for (int x = 0; x < 1000; ++x) {
        arch.push_back({1.0 * x, -1.0 * x * x});
    }
    // Three tall columns, so that sorting each column by itself is no way out.
    Points towers = samples::on_grid(tier_random(), 6000, 1'000'000);
    for (Index i = 0; i < towers.size(); ++i) {
        towers[i].x = static_cast<double>(i % 3);
    }
    Cases cases{columns(samples::on_grid(tier_random(), 2000, 1500)), columns(arch),
                columns(towers), columns(images(hostile::parabola(6000), 2))};
    // One point hides all the others, or half of them, from either end.
    for (const Points& set :
         {joined(arch, {{1000, 1e7}}), joined(arch, {{1000, -750'000}}), joined(arch, {{999, 1e7}}),
          joined(arch, steps({1000, -1e6}, {1, -1500}, 1000)), hostile::parabola(1000),
          images(hostile::doubling_parabola(500), 2),
          // Ties: on a line, in one column, in one place, and in every column.
          steps({0, 0}, {1, 1}, 1000), steps({0, 0}, {0, 1}, 1000), Points(1000, {1, 1}),
          joined(joined(moved(arch, {0, -1}), arch), arch)}) {
        cases.push_back(columns(set));
        cases.push_back(columns(reversed(images(set, 1))));
    }
    cases.push_back(columns(stuttered(steps({0, 0}, {1, -1}, 3000), 2)));
    for (const Points& set : hostile::bitten_arches()) {
        cases.push_back(columns(set));
        cases.push_back(columns(reversed(images(set, 1))));
    }
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(columns(images(hostile::parabola(n), 2)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 8 * input.points("points").size() + 32};
    });
}
