#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::tightest_rows)> student;

bool valid(const Case& input) {
    return well_formed(input);
}

std::string text(const std::optional<Index>& end) {
    return end ? "constraint " + std::to_string(*end) : "nothing";
}

Verdict judge(const Case& input) {
    std::vector<exercise::Row> rows;
    for (const Point2& p : input.points("rows")) {
        rows.push_back({p.x, p.y});
    }
    const exercise::Interval yours = student(rows);
    for (const int way : {-1, 1}) {
        const LpResult truth = solve_lp(LinearProgram{{1}, input.parts[0].values, way < 0});
        if (yours.empty != (truth.status == LpStatus::infeasible)) {
            return Mistake{yours.empty
                               ? "You set `empty`, but every constraint a x <= b allows x = " +
                                     truth.point[0].text() + "."
                               : "You returned " + text(yours.lower) + " for the lower end and " +
                                     text(yours.upper) +
                                     " for the upper, but no x satisfies every constraint a x <= "
                                     "b. Set `empty`."};
        }
        const std::optional<Index> end = way < 0 ? yours.lower : yours.upper;
        const bool right = truth.status == LpStatus::unbounded
                               ? !end
                               : end && *end < rows.size() && rows[*end].a * way > 0 &&
                                     compare_fractions(hullbook::ratio(rows[*end].b, rows[*end].a),
                                                       truth.value) == 0;
        if (!yours.empty && !right) {
            return Mistake{std::string("For the ") + (way < 0 ? "lower" : "upper") +
                           " end you returned " + text(end) + ", but " +
                           (truth.basis.empty() ? "that end is infinite."
                                                : "it is set by " + text(truth.basis[0]) + ".")};
        }
    }
    return std::nullopt;
}

Case rows(const Points& pairs) {
    Part part = points("rows", pairs);
    part.shape.name = "numbers";
    return {part};
}

/// Adds two constraints, facing each way and in each order, with x and with -x.
void add_pair(Cases& cases, Point2 g, Point2 h) {
    for (const double g_way : {-1, 1}) {
        for (const double h_way : {-1, 1}) {
            for (const double x_way : {-1, 1}) {
                const Point2 first{g.x * g_way * x_way, g.y * g_way};
                const Point2 second{h.x * h_way * x_way, h.y * h_way};
                cases.insert(cases.end(), {rows({first, second}), rows({second, first})});
            }
        }
    }
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task,
          {rows({{2, 6}, {-1, 1}, {3, 7}}), rows({{1, 0}, {-1, -1}}), rows({{-2, 2}, {-1, 0}})});
}

TEST_CASE("degenerate") {
    Cases cases{rows({}),
                rows({{0, 0}}),
                rows({{1, 1}, {0, -1}}),
                rows({{3, 1}, {-6, -2}}),
                rows({{-0.0, 2}, {1, 1}, {2, 2}}),
                rows({{3, 1}, {1, 1.0 / 3}}),
                rows({{-3, -1}, {1, 1.0 / 3}}),
                rows({{1e-300, 2e300}, {1e-300, 1e300}})};
    Random random(13);
    for (const double n : {1e5, 1e10, 0x1p53 - 2}) {
        add_pair(cases, {n + 1, n + 2}, {n, n + 1});
    }
    // Bounds that tie or all but tie, at each scale where a product or a quotient is lost.
    for (const int exponent : hostile::critical_exponents(2)) {
        const double unit = std::ldexp(1, exponent);
        const double large = std::ldexp(1, std::max(exponent - 50, -1074));
        const auto [g, h] = hostile::barely_apart(random, 0x1p53);
        add_pair(cases, {g.x * large, g.y * large}, {h.x * large, h.y * large});
        add_pair(cases, {3 * unit, 2 * unit}, {6 * unit, 4 * unit});
        add_pair(cases, {3 * unit, 4 * unit}, {2 * unit, 3 * unit});
    }
    for (const double a : {0x1p-1074, 1.0, 0x1p1020}) {
        for (const double b : {0x1p-1074, 1.0, 0x1p1020}) {
            add_pair(cases, {3 * a, 4 * b}, {2 * a, 3 * b});
            add_pair(cases, {3 * a, 2 * a}, {3 * b, 2 * b});
            add_pair(cases, {a, b}, {0, 0x1p-1074});
            add_pair(cases, {a, b}, {0, 0});
            add_pair(cases, {a, 0}, {b, 0});
            add_pair(cases, {a, 0}, {b, a});
        }
    }
    Points many(300, Point2{1, 9});
    many.insert(many.end(), {{2, 3}, {-2, 3}});
    cases.push_back(rows(many));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 1000, 12, [](Random& random, Index n) {
              const bool close = random.below(2) == 0;
              Points pairs = hostile::near_ties(random, n);
              for (Point2& p : pairs) {
                  const double way = random.below(2) == 0 ? 1 : -1;
                  // Turning a whole constraint round keeps its bound, and so keeps the near ties.
                  p = {way * p.x, close ? way * p.y : std::abs(p.y)};
              }
              return rows(pairs);
          }));
}
