#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/skyline.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::fast_skyline)> student;

Case models(const Points& all) {
    return {points("points", all)};
}

bool valid(const Case& input) {
    return outlines::well_formed(input);
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    return judge_skyline(all, student(all, handles(all.size())));
}

/// `count` points of which none dominates another, from (0, count) down to the right.
Points slope(int count) {
    Points all;
    for (int x = 0; x < count; ++x) {
        all.push_back({1.0 * x, 1.0 * (count - x)});
    }
    return all;
}

/// Points on the treads and risers of a staircase, so that each shares an x or a y with a maximum.
Points stairs(Random& random, Index count, int steps, int size) {
    Points all;
    while (all.size() < count) {
        const int step = random.integer(1, steps);
        Point2 p{1.0 * size * step, 1.0 * size * (steps - step)};
        const int back = all.size() % 8 == 0 ? 0 : random.integer(0, size);
        (random.below(2) == 0 ? p.x : p.y) -= back;
        all.push_back(p);
    }
    return all;
}

/// A shuffle that has the given point in its last quarter, as one in four does.
Points with_late(Point2 late, const Points& others) {
    Points all = outlines::shuffled(tier_random(), others);
    const Index from_end = tier_random().below(all.size() / 4);
    all.insert(all.end() - static_cast<std::ptrdiff_t>(from_end), late);
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {models({{4, 1}, {1, 5}, {2, 2}, {5, 1}, {1, 3}, {0, 4}, {2, 2}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        cases.push_back(models(all));
        cases.push_back(models(samples::scaled({all.rbegin(), all.rend()}, -1070)));
    }
    Random fixed(9);
    for (const Points& subset : outlines::grid_subsets()) {
        cases.push_back(models(outlines::shuffled(fixed, subset)));
        cases.push_back(
            models(outlines::shuffled(fixed, outlines::joined(subset, fixed.sample(subset, 3)))));
    }
    for (int i = 0; i < 40; ++i) {
        const Points all = stairs(fixed, 8 + 4 * i, 1 + i % 10, 1 + i % 4);
        cases.push_back(models(i % 3 == 0 ? hostile::sorted_xy(all) : all));
    }
    for (const hostile::Order order : hostile::all_orders) {
        cases.push_back(models(hostile::arranged(slope(70), order)));
    }
    cases.push_back(models(Points(100, {1, 1})));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              Points all = samples::on_grid(random, n, 9);
              for (Point2& p : all) {
                  p.y = std::floor(p.y / 3) - p.x;
              }
              return models(random.below(2) == 0 ? all : samples::awkward(random, n));
          }));
}

TEST_CASE("budget") {
    Points diagonal;
    for (int x = 0; x < 1024; ++x) {
        diagonal.push_back({1.0 * x, -1.0 * x});
    }
    Points cloud = samples::on_grid(tier_random(), 20'000, 1'000'000);
    cloud.insert(cloud.end(), {{2e6, 3e6}, {3e6, 2e6}});
    tier_random().shuffle(diagonal);
    tier_random().shuffle(cloud);
    Cases cases{models(diagonal), models(cloud)};
    // One maximum hides thousands of points that would be maxima without it. With a maximum on
    // either side of it as well, neither the highest point nor the rightmost dominates anything.
    cases.push_back(models(with_late({2e4, 2e4}, outlines::joined(slope(12'000), {{3e4, -1}}))));
    cases.push_back(
        models(with_late({7e4, 7e4}, outlines::joined(slope(60'000), {{8e4, -1}, {-1, 8e4}}))));
    // Only the maximum at one end dominates the crowd, so the other two leave all of it to sort.
    const Points lopsided = outlines::shuffled(
        tier_random(), outlines::joined(samples::on_grid(tier_random(), 16'000, 999'999),
                                        {{1e6, 1e6}, {2e6, -1}, {3e6, -2}}));
    cases.insert(cases.end(), {models(lopsided), models(outlines::image(lopsided, 4))});
    // Columns, or rows, with one maximum each, which a split at the median cuts in two.
    for (const int columns : {3, 5, 7, 9}) {
        Points all;
        for (int i = 0; i < 2100; ++i) {
            const int column = i * columns / 2100;
            all.push_back({1.0 * column, -1.0 * i});
        }
        cases.push_back(models(outlines::shuffled(tier_random(), all)));
        cases.push_back(models(outlines::shuffled(tier_random(), outlines::image(all, 4))));
    }
    // Few places, and few values of x and of y.
    for (const int size : {1, 500}) {
        cases.push_back(
            models(outlines::shuffled(tier_random(), stairs(tier_random(), 4000, 4, size))));
    }
    cases.push_back(models(outlines::shuffled(tier_random(), stairs(tier_random(), 3000, 200, 2))));
    grade(task, cases, [](const Case& input) {
        const auto n = static_cast<double>(input.parts[0].size());
        const auto k = static_cast<double>(maxima_of(input.points("points")).size());
        return Budget{
            .questions =
                static_cast<std::uint64_t>(std::ceil(12 * n * std::log2(std::max(k, 2.0)))) + 64};
    });
}
