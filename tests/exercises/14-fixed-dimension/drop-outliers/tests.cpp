#include "support/circles.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::drop_outliers)> student;

bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const double k = input.number("k");
    return all_whole(input, 5000) && k >= 0 && k <= 3 &&
           k < static_cast<double>(input.parts[0].size());
}

/// The rim of the smallest circle that leaves out at most k points.
Points best_rim(const Points& all, Index k) {
    const Points rim = circles::smallest(all);
    Points best = rim;
    for (Index i = 0; k > 0 && i < rim.size(); ++i) {
        Points rest = all;
        rest.erase(std::find(rest.begin(), rest.end(), rim[i]));
        const Points other = best_rim(rest, k - 1);
        best = compare_fractions(circles::size(other), circles::size(best)) < 0 ? other : best;
    }
    return best;
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const auto k = static_cast<Index>(input.number("k"));
    const Handles dropped = student(all, handles(all.size()), k);
    const Points thrown = reveal(all, dropped);
    if (dropped.size() > k) {
        return Mistake{"You threw away " + to_text(thrown) + ", which is more than k points.",
                       {points("your outliers", thrown)}};
    }
    Points rest;
    for (Index i = 0; i < all.size(); ++i) {
        if (std::ranges::count(dropped, i, &Handle::index) == 0) {
            rest.push_back(all[i]);
        }
    }
    const Points best = best_rim(all, k);
    if (compare_fractions(circles::size(circles::smallest(rest)), circles::size(best)) == 0) {
        return std::nullopt;
    }
    Points outliers = all;
    std::erase_if(outliers, [&](const Point2& p) { return !circles::outside(best, p); });
    return Mistake{"You threw away " + to_text(thrown) + ", but throwing away " +
                       to_text(outliers) + " leaves a smaller circle.",
                   {points("your outliers", thrown)},
                   {points("the best outliers", outliers)}};
}

Case cloud(const Points& all, double k) {
    return {points("points", all), number("k", k)};
}

/// Sets in which the best points to throw away lie behind one another, or gain nothing singly.
Points contested(Random& random, Index count) {
    switch (random.below(4)) {
        case 0:
            return on_ring(random, count, 1000, 0.4);
        case 1:
            return random.sample(on_ring(random, 2 * count / 3 + 1, 20, 0.6), count);
        case 2:
            return random.sample(hostile::on_circle(1), count);
        default:
            return round_origin(random, count, 1000);
    }
}

/// In these, a point that must go is in no basis until just the right others have gone.
const std::vector<Points> hidden_outliers{
    {{43, 16}, {-14, -58}, {30, -27}, {-8, -48}, {43, 13}, {-37, -32}, {-31, 24}},
    {{35, -35},
     {-8, 54},
     {-53, -23},
     {49, 15},
     {-37, -40},
     {-45, -39},
     {-43, 27},
     {41, 32},
     {51, 30},
     {20, 46}},
    {{0, 40}, {30, 25}, {57, 5}, {41, -21}, {15, 47}, {31, -18}, {2, 39}, {42, 16}},
    {{-42, 34},
     {29, -45},
     {40, -39},
     {-41, 26},
     {-10, 56},
     {-49, 2},
     {52, 20},
     {-21, 52},
     {-33, -35},
     {55, -10},
     {25, -54}},
    {{-14, 55},
     {-10, -54},
     {-30, -45},
     {-5, -57},
     {34, -41},
     {-13, 57},
     {55, 19},
     {-40, -30},
     {38, 29},
     {-46, -19},
     {39, 43},
     {-41, 32}},
    {{3, 33},
     {-29, -48},
     {31, -27},
     {14, -47},
     {-34, -3},
     {-47, 10},
     {-2, 46},
     {33, -2},
     {-32, -10},
     {-14, -44}},
    {{-27, -43},
     {28, 46},
     {-7, 50},
     {55, -6},
     {-54, -12},
     {-34, -47},
     {48, 23},
     {-2, -50},
     {-46, 16},
     {57, 17},
     {-50, 13}},
    {{-57, -9}, {-42, 23}, {33, -37}, {-50, -14}, {43, 33}, {-26, 52}, {50, 18}, {11, 49}},
    {{27, 41},
     {59, 7},
     {18, 52},
     {56, 12},
     {-39, -37},
     {-45, 22},
     {38, 32},
     {-31, -45},
     {5, 51},
     {45, 38},
     {5, -58},
     {-24, 44},
     {-55, 21}}};

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {cloud({{0, 0}, {1, 0}, {0, 1}, {9, 0}, {9, 1}}, 2),
                 cloud({{0, 0}, {2, 0}, {3, 0}, {20, 0}, {21, 0}}, 2),
                 cloud({{0, 0}, {1, 0}, {5, 5}}, 1)});
}

TEST_CASE("degenerate") {
    Cases cases{cloud({{0, 0}, {1, 0}, {0, 1}, {9, 9}, {9, 9}}, 2)};
    for (const Points& all : samples::degenerate()) {
        for (const double k : {0, 1, 2, 3}) {
            cases.push_back(cloud(all, k));
        }
    }
    std::erase_if(cases,
                  [](const Case& input) { return !valid(input) || input.parts[0].size() > 9; });
    for (const Points& all : hidden_outliers) {
        cases.insert(cases.end(), {cloud(all, 2), cloud(all, 3)});
    }
    Random random(14);
    for (Index i = 0; i < 60; ++i) {
        cases.push_back(cloud(contested(random, 5 + i % 3), i % 4 == 0 ? 2 : 3));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 100, 10, [](Random& random, Index n) {
              const Points all =
                  random.below(4) == 0 ? samples::on_grid(random, n, 5) : contested(random, n);
              return cloud(all, random.integer(1, 3));
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases{cloud(samples::on_grid(random, 200, 5000), 3), cloud(hostile::on_circle(2), 3),
                cloud(random.sample(Points{{0, 0}, {6, 0}, {3, 5}}, 100), 3),
                cloud(on_ring(random, 300, 5000, 0.1), 1),
                cloud(on_ring(random, 60, 5000, 0.1), 2)};
    for (const Index n : {10, 12, 16, 40}) {
        cases.push_back(cloud(on_ring(random, n, 5000, 0.02), 3));
    }
    // The points that matter have numbers that agree in their last six bits.
    for (const Index which : {0, 1, 3, 4}) {
        Points spaced;
        for (const Point2& p : hidden_outliers[which]) {
            spaced.push_back(p);
            spaced.insert(spaced.end(), 63, {0, 0});
        }
        cases.push_back(cloud(spaced, 2));
    }
    grade(task, cases, [](const Case&) { return Budget{.questions = 200}; });
}
