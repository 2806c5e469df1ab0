#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::separate_sets)> student;

bool valid(const Case& input) {
    return well_formed(input);
}

Verdict judge(const Case& input) {
    const LpResult yours = solve_model(student(input.points("red"), input.points("blue")), 3);
    LinearProgram margins{{0, 0, 0}};
    for (const double side : {1, -1}) {
        for (const Point2& p : input.points(side > 0 ? "red" : "blue")) {
            margins.add_row({-side * p.x, -side * p.y, -side, -1});
            const std::vector<Fraction>& v = yours.point;
            if (!v.empty() &&
                ((v[0].numerator * p.x + v[1].numerator * p.y + v[2].numerator) * side).sign() <=
                    0) {
                return Mistake{
                    .words = "Your model allows a = " + to_text(v[0].to_double()) +
                             ", b = " + to_text(v[1].to_double()) +
                             ", c = " + to_text(v[2].to_double()) + ", which is not " +
                             (side > 0 ? "positive at the red" : "negative at the blue") +
                             " point " + to_text(p) + ".",
                    .evidence = {point("that point", p)}};
            }
        }
    }
    if (yours.status != LpStatus::infeasible) {
        return std::nullopt;
    }
    const std::vector<Fraction> v = solve_lp(margins).point;
    if (v.empty()) {
        return std::nullopt;
    }
    if (!std::ranges::all_of(v, [](const Fraction& x) { return std::isfinite(x.to_double()); })) {
        return Mistake{
            "Your model is infeasible, but a line does separate the two sets. The gap is so narrow "
            "that a, b or c may have to be larger than any double."};
    }
    return Mistake{"Your model is infeasible, but the sets are separated by about a = " +
                   to_text(v[0].to_double()) + ", b = " + to_text(v[1].to_double()) +
                   ", c = " + to_text(v[2].to_double()) + "."};
}

Case sets(const Points& red, const Points& blue) {
    return {points("red", red), points("blue", blue)};
}

/// Adds the mirror images of some points, of which the last alone has its colour.
void add_images(Cases& cases, const Points& all) {
    for (Points rest : mirror_images(all)) {
        const Points last{rest.back()};
        rest.pop_back();
        cases.insert(cases.end(), {sets(rest, last), sets(last, rest)});
    }
}

/// Colours the points by their side of the line through the first two, with a few exceptions.
Case nearly_split(Random& random, const Points& all) {
    std::array<Points, 2> colours;
    for (const Point2& p : all) {
        const Sign side = orientation(all[0], all[1], p);
        colours[side == 0 || random.below(12) == 0 ? random.below(2)
                : side > 0                         ? 1
                                                   : 0]
            .push_back(p);
    }
    return sets(colours[0], colours[1]);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {sets({{0, 0}, {0, 2}}, {{1, 1}}), sets({{0, 0}, {0, 2}}, {{0, 1}}),
                 sets({{0, 0}, {3, 1}}, {{1, 2}, {2, 3}})});
}

TEST_CASE("degenerate") {
    Cases cases{sets({}, {}),
                sets({{1, 1}}, {}),
                sets({}, {{0, 0}}),
                sets({{1, 1}}, {{1, 1}}),
                sets({{0, 0}}, {{1e-300, 0}}),
                sets({{0, 0}, {2, 2}}, {{0, 2}, {2, 0}}),
                sets({{0, 0}, {1, 1}}, {{2, 2}, {3, 3}}),
                sets({{-1e300, 0}, {1e300, 0}}, {{0, -1e-300}}),
                sets({{0, 0}, {0, 9}}, {{1, -9}, {1, 20}})};
    // Gaps so narrow that no bound on a, b or c is large enough, and gaps that are just closed.
    constexpr double tiny = 5e-324;
    constexpr double huge = 1.7e308;
    for (const Points& all : std::vector<Points>{
             {{0, 0}},
             {{huge, -huge}},
             {{0.0, -0.0}, {-0.0, 0.0}},
             {{0, 0}, {tiny, 0}},
             {{0, 0}, {huge, tiny}, {tiny, 0}},
             {{0, huge}, {huge, 0}, {tiny, huge}},
             {{-huge, -huge}, {huge, huge}, {tiny, 0}},
             {{-huge, -huge}, {huge, huge}, {tiny, tiny}},
             {{-huge, -huge}, {huge, huge}, {0, tiny}, {tiny, tiny}, {tiny, 0}},
             {{-1, -1}, {1, 1}, {0, -tiny}, {0, 0}},
             {{0, 0}, {4 * tiny, 0}, {0, 4 * tiny}, {tiny, tiny}},
             {{0, 0}, {0, 1}, {0, 2}, {0, 3}},
             {{1, 0}, {1, 3}, {hostile::nudged(1, 1), 1}},
             {{0, 0}, {0x1p52, 0x1p52 + 1}, {0x1p53 - 1, 0x1p53}, {0x1p52, 0x1p52}}}) {
        add_images(cases, all);
    }
    Random random(14);
    for (int i = 0; i < 60; ++i) {
        cases.push_back(nearly_split(random, i % 2 == 0 ? hostile::sheared_grid(random, 12, 0x1p53)
                                                        : hostile::two_sizes(random, 12, 120)));
    }
    // One point in a hundred decides, wherever it is in the list.
    for (const Index place : {0, 50, 99}) {
        Points many(100);
        for (Index i = 0; i < many.size(); ++i) {
            many[i] = {static_cast<double>(i), i == place ? 2.0 : 0.0};
        }
        for (const double height : {2.0, 2.5}) {
            const Points one{{many[place].x, height}};
            cases.insert(cases.end(), {sets(many, one), sets(one, many)});
        }
    }
    // A vertex that a hull found in doubles would lose, and a point of the other colour on it.
    for (const Points& turn : variants::misleading_turns()) {
        const Point2 middle = turn[1].x < turn[2].x ? turn[1] : turn[2];
        for (const double height : {0.0, turn[1].y}) {
            add_images(cases, variants::joined(turn, {{turn[1].x / 2, height}, middle}));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 250, 20, [](Random& random, Index n) {
              return nearly_split(random, hostile::near_ties(random, n + 2));
          }));
}
