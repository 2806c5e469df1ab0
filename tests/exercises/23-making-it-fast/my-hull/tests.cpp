// The final project's answer must pass these before ./course race times it.
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::my_hull)> student;

bool valid(const Case& input) {
    return std::ranges::all_of(input.parts.front().values,
                               [](double x) { return std::isfinite(x); });
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    // Speed is for the race to judge. Here the code is not optimised, and every access is checked.
    worker().limits.milliseconds += all.size() / 1000 * 200;
    Handles answer;
    for (const Index position : student(all)) {
        if (position >= all.size()) {
            return Mistake{"You returned the position " + std::to_string(position) +
                           ", but the number of points is " + std::to_string(all.size()) + "."};
        }
        answer.emplace_back(position);
    }
    return judge_hull(all, answer);
}

const Task task{valid, judge};

Case of(const Points& all) {
    return {points("points", all)};
}

/// Doubles from the unit disc, or from its boundary up to rounding.
Points round_set(Random& random, Index count, bool boundary) {
    Points all;
    while (all.size() < count) {
        const Point2 p{2 * random.unit() - 1, 2 * random.unit() - 1};
        if (const double length = std::sqrt(p.x * p.x + p.y * p.y); length > 0 && length < 1) {
            all.push_back(boundary ? Point2{p.x / length, p.y / length} : p);
        }
    }
    return all;
}

/// A disc that is so narrow, for its distance from the origin, that its x differ only in their last
/// bits. One far point on each side then leaves no room for those bits in a key.
Points crowded(Random& random, Index count) {
    Points all = round_set(random, count, false);
    for (Point2& p : all) {
        p.x = 1 + std::ldexp(p.x, -44);
    }
    all.insert(all.end(), {{-1e30, 0}, {1e30, 0}});
    random.shuffle(all);
    return all;
}

/// A filled square, with one point just outside it that no sample is likely to have.
Points with_stray(Random& random, Index count) {
    Points all = samples::on_grid(random, count, 20);
    const double along = 20 * random.unit();
    const double across = random.below(2) == 0 ? hostile::nudged(20, 1) : hostile::nudged(0, -1);
    const Point2 stray = random.below(2) == 0 ? Point2{along, across} : Point2{across, along};
    all[random.below(2) == 0 ? count - 1 : random.below(count)] = stray;
    return all;
}

/// A triangle whose inner points are few, and whose others are within rounding of its edges.
Points near_edges(Random& random, Index count) {
    const Points ends = round_set(random, 3, true);
    Points all = ends;
    while (all.size() < count) {
        const Point2 a = ends[all.size() % 3];
        const Point2 b = ends[(all.size() + 1) % 3];
        const double t = random.unit();
        all.push_back({a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)});
    }
    return all;
}

}  // namespace

TEST_CASE("examples") {
    grade(task, {of({{2, 3}, {4, 1}, {0, 0}, {1, 5}, {5, 4}}), of({{3, 0}, {0, 1}, {2, 4}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        cases.push_back(of(all));
    }
    cases.push_back(of({{0.0, 1}, {-0.0, 2}, {0.0, 3}, {-0.0, 0}, {1, 1}, {-0.0, 1}}));
    Random random(1);
    for (const int exponent : hostile::critical_exponents(2)) {
        cases.push_back(of(samples::scaled(samples::on_grid(random, 12, 7), exponent)));
    }
    for (Index count = 3; count < 40; ++count) {
        cases.push_back(of(hostile::near_ties(random, count)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 140, [](Random& random, Index n) {
              const auto kind = random.below(4);
              return of(kind == 0   ? round_set(random, n, random.below(2) == 0)
                        : kind == 1 ? crowded(random, n)
                                    : hostile::near_ties(random, n));
          }));
}

// A tuned hull changes its method with the size, so each kind of input comes in several sizes.
TEST_CASE("large") {
    Random& random = tier_random();
    Cases cases;
    for (const Index n : {300, 1100, 4500}) {
        for (const Points& all :
             {round_set(random, n, false), round_set(random, n, true), crowded(random, n),
              with_stray(random, n), with_stray(random, n + 1), near_edges(random, n),
              samples::on_line(random, n), Points(n, {1, 2}), hostile::near_ties(random, n),
              hostile::near_ties(random, n), samples::scaled(round_set(random, n, false), -1060),
              samples::scaled(round_set(random, n, false), 1023)}) {
            cases.push_back(of(all));
        }
    }
    for (const hostile::Order order : hostile::all_orders) {
        cases.push_back(of(hostile::arranged(hostile::parabola(1500), order)));
    }
    cases.push_back(of(hostile::doubling_parabola(1000)));
    cases.push_back(of(round_set(random, 70'001, false)));
    grade(task, cases);
}
