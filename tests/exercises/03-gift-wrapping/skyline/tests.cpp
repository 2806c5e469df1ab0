#include "support/grading/grading.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "support/grading/skyline.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::skyline)> student;

Case models(const Points& all) {
    return {points("points", all)};
}

/// The maxima, by one pass for each: for the largest inputs, far quicker than a sort.
Points wrapped_maxima(const Points& all) {
    Points maxima;
    for (double floor = -HUGE_VAL;; floor = maxima.back().y) {
        const Point2* best = nullptr;
        for (const Point2& p : all) {
            best = p.y > floor && (best == nullptr || compare_xy(p, *best) > 0) ? &p : best;
        }
        if (best == nullptr) {
            return maxima;
        }
        maxima.push_back(*best);
    }
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const Handles answer = student(all, handles(all.size()));
    if (reveal(all, answer) == reversed(wrapped_maxima(all))) {
        return std::nullopt;
    }
    return judge_skyline(all, answer);
}

/// A shuffled diagonal of k * run points, none of which dominates another. After them come the
/// k maxima, each of which dominates only its own run of the diagonal.
Case late_maxima(int k, int run) {
    Points all;
    for (int x = 0; x < k * run; ++x) {
        all.push_back({1.0 * x, -1.0 * x});
    }
    tier_random().shuffle(all);
    for (int i = 0; i < k; ++i) {
        all.push_back({(i + 1) * run - 0.5, 0.5 - i * run});
    }
    return models(all);
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {models({{4, 1}, {1, 5}, {2, 2}, {5, 1}, {1, 3}, {0, 4}, {2, 2}}),
                 models({{1, 2}, {3, 4}, {2, 0}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        cases.push_back(models(all));
        cases.push_back(models({all.rbegin(), all.rend()}));
        cases.push_back(models(samples::scaled(all, -1070)));
        cases.push_back(models(samples::scaled(all, 1018)));
    }
    Random fixed(1);
    for (const Points& all : subsets(square_grid(-1, 1))) {
        cases.insert(cases.end(), {models(all), models(reversed(all)),
                                   models(shuffled(fixed, repeated(all, 2)))});
    }
    for (const Points& all : sequences(square_grid(0, 1), 4)) {
        cases.push_back(models(all));
    }
    cases.push_back(models(shuffled(fixed, steps({0, 0}, {1, -1}, 70))));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  return models(samples::awkward(random, n));
              }
              // A falling band has many maxima, and many ties in each coordinate.
              Points band = samples::on_grid(random, n, 8);
              for (Point2& p : band) {
                  p.y = random.integer(0, 3) - p.x;
              }
              return models(band);
          }));
}

TEST_CASE("budget") {
    // The large cases allow from 10 to 20 tests a point, fewer than it takes to sort them.
    Random& random = tier_random();
    Cases cases{late_maxima(100, 1), late_maxima(10, 100), late_maxima(1, 8000),
                late_maxima(2, 20'000)};
    // Only the middle maximum dominates the crowd, so it is no use to filter by the outer two.
    const Points rim{{-2, 3e6},  {-1, 3e6}, {1e6, 0},  {1e6, 1e6},
                     {1e6, 1e6}, {0, 1e6},  {3e6, -1}, {3e6, -2}};
    cases.push_back(models(joined(samples::on_grid(random, 120'000, 999'999), rim)));
    // Nor to find the first few from either end, and to sort what they leave.
    const Points lopsided =
        joined(samples::on_grid(random, 30'000, 999'999), {{1e6, 1e6}, {2e6, -1}, {3e6, -2}});
    cases.insert(cases.end(), {models(lopsided), models(images(lopsided, 4))});
    // Nor two from each end: only the middle one of five maxima dominates this level crowd.
    cases.push_back(models(joined(shuffled(random, steps({0, 0}, {1, 0}, 160'000)),
                                  {{1e6, 1}, {-2, 3}, {-1, 2}, {2e6, -1}, {3e6, -2}})));
    // Sorted orders, in which point after point is the best so far, and crowds of ties.
    for (const Point2 step : Points{{1, 1}, {1, 0}, {0, 1}, {0, 0}}) {
        const Points row = steps({0, 0}, step, 1500);
        cases.insert(cases.end(),
                     {models(row), models(reversed(row)), models(shuffled(random, row))});
    }
    cases.push_back(models(joined(steps({0, 0}, {1, -1}, 1500), {{1499, 0}})));
    // A long answer, and a short one whose maxima have many copies, and many points level with
    // them.
    cases.push_back(models(shuffled(random, steps({0, 0}, {1, -1}, 300))));
    Points stairs = samples::on_grid(random, 5000, 4);
    std::erase_if(stairs, [](Point2 p) { return p.x + p.y > 5; });
    cases.push_back(models(stairs));
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(models(shuffled(random, steps({0, 0}, {1, 1}, static_cast<int>(n)))));
        cases.push_back(models(joined(steps({0, 0}, {1, -1}, static_cast<int>(n)), {{999, 0}})));
    }
    grade(task, cases, [](const Case& input) {
        const Points all = input.points("points");
        const std::uint64_t k = wrapped_maxima(all).size();
        return Budget{.questions = 5 * (k + 1) * all.size() + 32};
    });
}
