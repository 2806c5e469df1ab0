#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::error_bars)> student;

Case bars(std::vector<double> numbers) {
    return {Part{"bars", {"bars", 3, true}, std::move(numbers)}};
}

bool valid(const Case& input) {
    const std::vector<double>& v = input.parts[0].values;
    if (!well_formed(input)) {
        return false;
    }
    for (Index i = 0; i < v.size(); i += 3) {
        if (v[i + 1] > v[i + 2]) {
            return false;
        }
    }
    return v.size() >= 6 && v[0] != v[3];
}

Verdict judge(const Case& input) {
    const std::vector<double>& v = input.parts[0].values;
    Points ends;
    std::vector<exercise::Bar> given;
    LinearProgram program{{1, 0}};
    for (Index i = 0; i < v.size(); i += 3) {
        given.push_back({Handle(ends.size()), Handle(ends.size() + 1)});
        ends.insert(ends.end(), {{v[i], v[i + 1]}, {v[i], v[i + 2]}});
        program.add_row({-v[i], -1, -v[i + 1]});
        program.add_row({v[i], 1, v[i + 2]});
    }
    const auto answer = student(ends, given);
    const Points yours = answer ? reveal(ends, {(*answer)[0], (*answer)[1]}) : Points();
    const LpResult truth = solve_lp(program);
    if (truth.status == LpStatus::infeasible) {
        return yours.empty() ? std::nullopt
                             : Verdict(Mistake{"You returned " + to_text(yours) +
                                                   ", but no line meets every bar.",
                                               {line("your line", yours[0], yours[1])}});
    }
    const auto on_best = [&](const Point2& p) {
        return (truth.point[0].numerator * p.x + truth.point[1].numerator -
                truth.point[0].denominator * p.y)
                   .sign() == 0;
    };
    if (!yours.empty() && yours[0].x != yours[1].x && std::ranges::all_of(yours, on_best)) {
        return std::nullopt;
    }
    const Point2 p = *std::ranges::find_if(ends, on_best);
    const Point2 q = *std::ranges::find_if(
        ends, [&](const Point2& end) { return end.x != p.x && on_best(end); });
    return Mistake{"You returned " + to_text(yours) +
                       ", but the steepest line that fits passes through " + to_text(p) + " and " +
                       to_text(q) + ".",
                   {polyline("your line", yours)},
                   {line("the steepest line", p, q)}};
}

/// Bars at few x, whose ends are on one line or near it, so that a line often only just fits.
Case crowd(Random& random, Index count, int reach) {
    std::vector<double> numbers;
    const int slope = random.integer(-2, 2);
    const int astray = random.integer(0, 1);
    for (Index i = 0; i < count; ++i) {
        const double x = random.integer(-reach, reach);
        const double low = slope * x + random.integer(-reach, astray);
        const double high = slope * x + random.integer(0, reach);
        numbers.insert(numbers.end(), {x, low, std::max(low, high)});
    }
    return bars(numbers);
}

/// Two tall bars, and then the bars `make(t)` for t = 1, ..., count in this order.
Case in_order(Index count, hostile::Order order,
              const std::function<std::array<double, 3>(double t)>& make) {
    std::vector<double> numbers{0, 0, 1e9, 0.5, -1e9, 1e9};
    for (const Index rank : hostile::ranks(order, count)) {
        const std::array bar = make(static_cast<double>(rank + 1));
        numbers.insert(numbers.end(), bar.begin(), bar.end());
    }
    return bars(numbers);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {bars({0, 0, 2, 2, 1, 4, 4, 0, 4}), bars({3, 0, 1, 0, 0, 1}),
                 bars({0, 0, 1, 2, 0, 1, 1, 3, 4})});
}

TEST_CASE("degenerate") {
    Cases cases{bars({0, 0, 0, 1, 1, 1, 2, 2, 2}),
                bars({0, 0, 0, 1, 1, 1, 2, 3, 3}),
                bars({0, 0, 2, 1, 0, 2, 0, 2, 3}),
                bars({0, 0, 2, 1, 0, 2, 0, 3, 4}),
                bars({0, 0, 1, 2, 0, 1, 1, 1, 5}),
                bars({0, 0, 4, 1, 0, 4, 1, 1, 2, 0, 1, 2, 1, 1, 2}),
                bars({0, -1e300, 1e300, 1e-300, 0, 1, 1, 0, 0})};
    Random random(15);
    for (Index i = 0; i < 1500; ++i) {
        if (const Case input = crowd(random, 2 + i % 8, 1 + static_cast<int>(i % 3));
            valid(input)) {
            cases.push_back(input);
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 700, 20, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  return crowd(random, n + 1, random.integer(3, 30));
              }
              std::vector<double> numbers;
              const int slope = random.integer(-2, 2);
              for (Index i = 0; i <= n; ++i) {
                  const double x = random.integer(0, 9);
                  const double low = slope * x + random.integer(-7, 2);
                  numbers.insert(numbers.end(), {x, low, low + random.integer(2, 12)});
              }
              return bars(numbers);
          }));
}

TEST_CASE("budget") {
    using hostile::Order;
    constexpr Index n = 1000;
    const auto level = [](double t) { return std::array{t, 0.0, 1e9}; };
    // The low ends are all vertices of their upper hull, and the high ends of their lower hull.
    const auto waist = [](double t) {
        return std::array{t, -(t - 300) * (t - 300), 9 + (t - 700) * (t - 700)};
    };
    const auto on_the_left = [](double t) { return std::array{-t, -1e9, 1e9}; };
    const auto nested = [](double t) { return std::array{1.0, -t, t}; };
    const auto no_length = [](double t) { return std::array{t, t, t}; };
    const auto repeated = [&](double t) { return level(1 + std::fmod(t, 2)); };
    Cases cases{in_order(2 * n, Order::rising, level), in_order(n, Order::fall_rise, level),
                in_order(n, Order::falling, waist),    in_order(n, Order::rising, on_the_left),
                in_order(n, Order::falling, nested),   in_order(n, Order::rising, no_length),
                in_order(n, Order::rising, repeated)};
    // Only the last bar makes this one infeasible.
    std::vector<double>& last = cases[1].parts[0].values;
    last.insert(last.end(), {500, -2, -1});
    // The budget holds for few bars too, where a slow method might be thought good enough.
    for (const Index few : {48, 98}) {
        cases.push_back(in_order(few, Order::rising, level));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = std::uint64_t{60} * input.parts[0].size()};
    });
}
