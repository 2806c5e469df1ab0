#include "hullbook/lp/two_rows.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::top_corner)> student;

/// Walls are given as a x + b y <= c, so that a wall heads in the direction (-b, a).
Case walls(std::vector<double> numbers) {
    return {Part{"walls", {"half-planes", 3, true}, std::move(numbers)}};
}

bool valid(const Case& input) {
    const std::vector<double>& v = input.parts[0].values;
    if (!well_formed(input)) {
        return false;
    }
    for (Index i = 0; i < v.size(); i += 3) {
        if (v[i] == 0 && v[i + 1] == 0) {
            return false;
        }
    }
    return v.size() >= 6 && v[0] > 0 && v[1] > 0 && v[3] < 0 && v[4] > 0;
}

/// The highest allowed point, and of several the leftmost.
std::optional<std::array<Fraction, 2>> top_of(const LinearProgram& program) {
    const LpResult highest = solve_lp(program);
    if (highest.status == LpStatus::infeasible) {
        return std::nullopt;
    }
    const Fraction& y = highest.point[1];
    std::optional<Fraction> x;
    for (Index i = 0; i < program.size(); ++i) {
        if (const auto wall = program.row(i); wall[0] < 0) {
            const Fraction bound = hullbook::ratio(y.denominator * wall[2] - y.numerator * wall[1],
                                                   y.denominator * wall[0]);
            x = !x || compare_fractions(bound, *x) > 0 ? bound : *x;
        }
    }
    return std::array{x.value_or(highest.point[0]), y};
}

Verdict judge(const Case& input) {
    const LinearProgram program{{0, 1}, input.parts[0].values};
    Points hidden(2 * program.size());
    for (Index i = 0; i < program.size(); ++i) {
        hidden[i] = {program.row(i)[0], program.row(i)[1]};
        hidden[program.size() + i] = {program.row(i)[2], 0};
    }
    const auto yours = student(hidden, handles(program.size()));
    const auto truth = top_of(program);
    if (!yours && !truth) {
        return std::nullopt;
    }
    Mistake mistake{"You returned nothing"};
    if (yours) {
        const auto [g, h] = std::array{(*yours)[0].index(), (*yours)[1].index()};
        if (std::max(g, h) >= program.size()) {
            return Mistake{"You returned a Handle that stands for no wall."};
        }
        mistake.words = "You returned walls " + std::to_string(g) + " and " + std::to_string(h);
        if (hullbook::compare_normals(program.row(g), program.row(h)) == 0) {
            return Mistake{mistake.words + ", which are parallel."};
        }
        const Fraction x = hullbook::crossing_x(program.row(g), program.row(h));
        const Fraction y = hullbook::crossing_y(program.row(g), program.row(h));
        if (truth && compare_fractions(x, (*truth)[0]) == 0 &&
            compare_fractions(y, (*truth)[1]) == 0) {
            return std::nullopt;
        }
        mistake.yours = {point("your point", {x.to_double(), y.to_double()})};
        mistake.words += ", which cross at " + to_text(Point2{x.to_double(), y.to_double()});
    }
    if (!truth) {
        mistake.words += ", but the walls allow no point.";
        return mistake;
    }
    const Point2 top{(*truth)[0].to_double(), (*truth)[1].to_double()};
    mistake.expected = {point("the highest point", top)};
    mistake.words +=
        ", but the highest allowed point, and the leftmost of those, is " + to_text(top) + ".";
    return mistake;
}

/// Walls that pass through the origin or near it, with normals of at most `reach` in size. So many
/// are parallel or meet in one point, and many programs are only just feasible.
Case crowd(Random& random, Index count, int reach) {
    std::vector<double> numbers;
    const int least = random.integer(-1, 0);
    const int most = random.integer(1, 3 * reach);
    for (const double way : {1, -1}) {
        numbers.insert(numbers.end(), {way * random.integer(1, 3), 1.0 * random.integer(1, 3),
                                       1.0 * random.integer(0, 20)});
    }
    for (const Point2& normal : round_origin(random, count, reach)) {
        if (normal != Point2{0, 0}) {
            numbers.insert(numbers.end(), {normal.x, normal.y, 1.0 * random.integer(least, most)});
        }
    }
    return walls(numbers);
}

/// A wide roof, and then the walls `make(t)` for t = 1, ..., count in this order.
Case under_roof(Index count, hostile::Order order,
                const std::function<std::array<double, 3>(double t)>& make) {
    std::vector<double> numbers{2000, 1, 4e6, -2000, 1, 4e6};
    for (const Index rank : hostile::ranks(order, count)) {
        const std::array wall = make(static_cast<double>(rank + 1));
        numbers.insert(numbers.end(), wall.begin(), wall.end());
    }
    return walls(numbers);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {walls({1, 1, 4, -1, 1, 4, -1, 0, -1}), walls({1, 1, 4, -1, 1, 4}),
                 walls({1, 1, 4, -1, 1, 4, 0, -1, -5})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const std::vector<double>& more :
         std::vector<std::vector<double>>{{0, 1, 2},
                                          {0, -1, -4},
                                          {1, 1, 4},
                                          {2, 2, 6},
                                          {-1, -1, -4},
                                          {-1, -1, -5},
                                          {1, 0, 1, -1, 0, -1},
                                          {1, 0, 1, -1, 0, -2},
                                          {0, 1, 1, 0, -1, -1, -1, 0, 0},
                                          {0, 1, 4, 1, 0, 0, 1, 2, 8}}) {
        cases.push_back(walls({1, 1, 4, -1, 1, 4}));
        cases.back().parts[0].values.insert(cases.back().parts[0].values.end(), more.begin(),
                                            more.end());
    }
    Random random(13);
    for (Index i = 0; i < 1500; ++i) {
        cases.push_back(crowd(random, 1 + i % 7, 1 + static_cast<int>(i % 2)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 800, 30, [](Random& random, Index n) {
              if (random.below(3) != 0) {
                  return crowd(random, n, random.integer(2, 9));
              }
              std::vector<double> numbers{1, 1, 20, -1, 2, 30};
              for (Index i = 0; i < 3 * n; ++i) {
                  numbers.push_back(random.integer(-4, i % 3 == 2 ? 9 : 4));
              }
              return walls(numbers);
          }));
}

TEST_CASE("budget") {
    using hostile::Order;
    constexpr Index n = 1000;
    // Tangents of y = -x^2, on alternate sides.
    const auto tangent = [](double t) {
        return std::array{std::fmod(t, 2) == 0 ? t : -t, 1.0, t * t / 4};
    };
    const auto level = [](double t) { return std::array{0.0, 1.0, t}; };
    const auto through_origin = [](double t) { return std::array{t - 500, 1.0, 0.0}; };
    const auto repeated = [&](double t) { return tangent(1 + std::fmod(t, 2)); };
    Cases cases{
        under_roof(2 * n, Order::falling, tangent),   under_roof(n, Order::rising, tangent),
        under_roof(n, Order::rise_fall, tangent),     under_roof(n, Order::falling, level),
        under_roof(n, Order::rising, through_origin), under_roof(n, Order::rising, repeated),
        under_roof(n, Order::falling, tangent)};
    // Only the last wall makes this one infeasible.
    std::vector<double>& last = cases.back().parts[0].values;
    last.insert(last.end(), {0, -1, -1});
    // The budget holds for few walls too, where a slow method might be thought good enough.
    for (const Index few : {48, 98}) {
        cases.push_back(under_roof(few, Order::falling, tangent));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = std::uint64_t{40} * input.parts[0].size()};
    });
}
