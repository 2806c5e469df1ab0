#include "hullbook/kernel/direction.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::many_extremes)> student;

Case lowering(const Points& all, std::vector<double> slopes) {
    std::sort(slopes.begin(), slopes.end());
    return {points("points", all), Part{"slopes", {"number", 1, true}, slopes}};
}

bool valid(const Case& input) {
    return well_formed(input) && input.parts[0].size() > 0 &&
           std::ranges::is_sorted(input.parts[1].values);
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const std::vector<double>& slopes = input.parts[1].values;
    Points hidden = all;
    std::vector<exercise::Edge> given;
    for (const double slope : slopes) {
        // Only the direction from one point to the other means anything.
        const Points ends[] = {
            {{0, 0}, {1, slope}}, {{2, -slope}, {3, 0}}, {{-1, -slope}, {1, slope}}};
        const Points& two = ends[given.size() % std::size(ends)];
        given.push_back({Handle(hidden.size()), Handle(hidden.size() + 1)});
        hidden.insert(hidden.end(), two.begin(), two.end());
    }
    const Points yours = reveal(all, student(hidden, handles(all.size()), given));
    if (yours.size() != slopes.size()) {
        return Mistake{"You returned " + std::to_string(yours.size()) + " points for " +
                       std::to_string(slopes.size()) + " slopes."};
    }
    const Points corners = samples::corners_of(all);
    for (Index i = 0; i < slopes.size(); ++i) {
        for (const Point2& p : corners) {
            if (hullbook::cross({0, 0}, {1, slopes[i]}, yours[i], p) > 0) {
                return Mistake{
                    "For the slope " + to_text(slopes[i]) + " you returned " + to_text(yours[i]) +
                        ", but the line touches " + to_text(p) + " sooner.",
                    {line("your line", yours[i], {yours[i].x + 1, yours[i].y + slopes[i]})},
                    {},
                    {point("above it", p)}};
            }
        }
    }
    return std::nullopt;
}

/// `count` points of the parabola y = -x^2, round its top.
Points arch(int count) {
    Points all;
    for (int x = -count / 2; x < count - count / 2; ++x) {
        all.push_back({1.0 * x, -1.0 * x * x});
    }
    return all;
}

/// Whole slopes from `least` to `most`.
std::vector<double> any_slopes(Random& random, Index count, int least, int most) {
    std::vector<double> slopes(count);
    std::generate(slopes.begin(), slopes.end(), [&] { return random.integer(least, most); });
    return slopes;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {lowering({{0, 0}, {2, 3}, {5, 1}, {3, 1}}, {-1, 0, 2})});
}

TEST_CASE("degenerate") {
    Cases cases{lowering({{1, 1}}, {})};
    for (const Points& all : samples::degenerate()) {
        if (!all.empty()) {
            cases.push_back(lowering(all, {-1e300, -1, -1, 0, 0, 0, 1, 1, 2, 1e300}));
        }
    }
    // Slopes that are those of edges, so that several points tie.
    Random random(17);
    for (Index i = 0; i < 600; ++i) {
        const Points all = round_origin(random, 1 + i % 13, 2);
        cases.push_back(lowering(all, any_slopes(random, i % 9, -2, 2)));
    }
    for (int n = 1; n <= 40; ++n) {
        const Points all = shuffled(random, arch(n));
        cases.push_back(lowering(all, any_slopes(random, 60, -n, n)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              std::vector<double> slopes(random.below(12));
              std::generate(slopes.begin(), slopes.end(),
                            [&] { return random.integer(-8, 8) / 4.0; });
              return lowering(hostile::near_ties(random, n), slopes);
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases;
    const auto add = [&](const Points& all, Index k, int least, int most) {
        cases.push_back(lowering(all, any_slopes(random, k, least, most)));
    };
    add(shuffled(random, arch(20'000)), 15, -20'000, 20'000);
    for (const Index k : {1, 3}) {
        add(shuffled(random, arch(1000)), k, -1000, 1000);
    }
    add(arch(300), 255, -300, 300);
    add(arch(2), 1023, -3, 3);
    // Slopes that split the points badly: all touch at one end, or all are equal.
    add(arch(500), 63, -9000, -500);
    add(arch(500), 63, 500, 9000);
    add(arch(500), 63, 0, 0);
    // Points that tie with the answer: copies of it, and points on a line through it.
    add(random.sample(Points{{0, 0}, {1, 1}, {2, 0}}, 500), 63, -3, 3);
    add(shuffled(random, stretched(arch(500), {1, 0})), 63, 0, 0);
    add(shuffled(random, stretched(hostile::parabola(500), {0, 1})), 63, -99, 99);
    grade(task, cases, [](const Case& input) {
        const std::uint64_t k = input.parts[1].size();
        return Budget{.questions = 3 * ceil_lg(k + 1) * input.parts[0].size() + 10 * k};
    });
}
