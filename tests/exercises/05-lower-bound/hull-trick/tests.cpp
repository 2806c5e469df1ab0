#include <bit>

#include "hullbook/kernel/direction.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/bites.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;
using Numbers = std::vector<double>;

constexpr Student<decltype(exercise::hull_trick)> student;

Case market(const Points& lines, const Numbers& queries) {
    return {points("lines", lines), Part{"queries", {"number", 1, true}, queries}};
}

const Numbers& queries_of(const Case& input) {
    return input.parts.back().values;
}

bool valid(const Case& input) {
    return well_formed(input) && input.parts.front().size() > 0;
}

std::string equation(Point2 line) {
    return "y = " + to_text(line.x) + "x" + (line.y < 0 ? " - " : " + ") +
           to_text(std::abs(line.y));
}

/// The lower hull of the points (m, c), from left to right.
Points lower_hull(const Points& lines) {
    Points hull = samples::corners_of(lines);
    const auto by_slope = [](Point2 a, Point2 b) { return a.x < b.x; };
    hull.erase(std::max_element(hull.begin(), hull.end(), by_slope) + 1, hull.end());
    return hull;
}

Verdict judge_query(const Points& hull, double x, Point2 yours) {
    const auto cheaper = [&](const Point2& a, const Point2& b) {
        return a != b && hullbook::cross({0, 0}, {1, -x}, b, a) < 0;
    };
    // Along the lower hull, the cost first falls and then rises.
    const Point2 best = *std::partition_point(hull.data(), &hull.back(), [&](const Point2& vertex) {
        return cheaper((&vertex)[1], vertex);
    });
    if (!cheaper(best, yours)) {
        return std::nullopt;
    }
    return Mistake{"At x = " + to_text(x) + " you chose " + equation(yours) + ", but " +
                       equation(best) + " is lower. As a point, " + to_text(best) +
                       " lies below the line of slope -x through " + to_text(yours) + ".",
                   {point("your choice", yours)},
                   {point("the lowest", best)},
                   {line("same cost as yours", yours, {yours.x + 1, yours.y - x})}};
}

Verdict judge(const Case& input) {
    const Points lines = input.points("lines");
    const Numbers& queries = queries_of(input);
    const Index n = lines.size();
    Points hidden = lines;
    hidden.push_back({0, 0});
    for (const double x : queries) {
        hidden.push_back({1, -x});
    }
    const Handles answer = student(hidden, handles(n), Handle(n), handles(queries.size(), n + 1));
    if (answer.size() != queries.size()) {
        return Mistake{"There should be one line for each query, " +
                       std::to_string(queries.size()) + " in all, but you returned " +
                       std::to_string(answer.size()) + "."};
    }
    const Points hull = lower_hull(lines);
    for (Index i = 0; i < queries.size(); ++i) {
        const Point2 yours = reveal(hidden, answer[i]);
        if (answer[i].index() >= n) {
            return Mistake{"At x = " + to_text(queries[i]) +
                           " you returned the origin or a query, not one of the lines."};
        }
        if (Verdict verdict = judge_query(hull, queries[i], yours)) {
            return verdict;
        }
    }
    return std::nullopt;
}

/// Multiples of `unit`, up to `reach` of them on either side of 0.
Numbers multiples(Random& random, Index count, int reach, double unit) {
    Numbers numbers(count);
    for (double& x : numbers) {
        x = unit * random.integer(-reach, reach);
    }
    return numbers;
}

/// Lines whose points lie on the parabola, so that each is the lowest somewhere.
Points all_useful(Random& random, int n) {
    Points lines;
    for (int m = -n / 2; m < n - n / 2; ++m) {
        lines.push_back({1.0 * m, 1.0 * m * m});
    }
    random.shuffle(lines);
    return lines;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {market({{2, 0}, {1, 4}, {0, 6}, {1, 1}}, {7, 0, 3}),
                 market({{1, 0}, {-1, 0}, {0, -1}}, {-2, 0, 2})});
}

TEST_CASE("degenerate") {
    const Numbers queries{0, 1, -1, 0.5, -0.5, 2, -2, 1, 100, -100};
    Cases cases{market({{1, 1}}, {}), market({{0, 0}, {1, 5}, {1, 5}, {2, 0}, {3, 0}}, queries),
                market({{0, 1}, {0, 0}, {0, 2}, {1, 0}}, queries)};
    for (const Points& lines : samples::degenerate()) {
        if (!lines.empty()) {
            cases.push_back(market(lines, queries));
        }
    }
    for (Index n = 2; n < 30; ++n) {
        cases.push_back(market(samples::on_grid(tier_random(), n, 3), queries));
    }
    cases.push_back(market(samples::any_magnitude(tier_random(), 20), {1e308, -1e308, 5e-324, 0}));
    Random fixed(1);
    for (const Points& lines : subsets(square_grid(-1, 1))) {
        if (!lines.empty()) {
            cases.push_back(market(shuffled(fixed, lines), queries));
            cases.push_back(market(shuffled(fixed, repeated(lines, 3)), queries));
        }
    }
    // Every size of hull, with a query at each tie and between each two, and with a single query.
    for (int n = 1; n <= 34; ++n) {
        Numbers all{-0.0, 1e308, -1e308};
        for (int x = -n - 1; x <= n + 1; ++x) {
            all.push_back(x);
        }
        fixed.shuffle(all);
        cases.push_back(market(all_useful(fixed, n), all));
        cases.push_back(market(all_useful(fixed, n), {all.front()}));
        cases.push_back(market(all_useful(fixed, n), {}));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 40, [](Random& random, Index n) {
              const Points lines = random.below(4) == 0 ? all_useful(random, static_cast<int>(n))
                                                        : samples::awkward(random, n);
              return market(lines, multiples(random, 8, 12, random.below(2) == 0 ? 0.25 : 3));
          }));
}

TEST_CASE("budget") {
    Cases cases;
    for (const auto& [n, k] : {std::pair{1000, 1000}, std::pair{2000, 20}}) {
        const Points lines = all_useful(tier_random(), n);
        cases.push_back(market(lines, multiples(tier_random(), k, n / 2, 2)));
    }
    // Spacings at which quickhull splits off one line at a time. Each line is the lowest once.
    Random& random = tier_random();
    const Points doubling = hostile::doubling_parabola(1000);
    for (const int symmetry : {0, 1}) {
        const Points lines = shuffled(random, images(doubling, symmetry));
        Numbers queries;
        for (const Point2 line : lines) {
            queries.push_back(-2 * line.x);
        }
        queries.resize(symmetry == 0 ? 20 : 1000);
        cases.push_back(market(lines, queries));
    }
    // Orders that are bad for a quicksort, of the lines and then of the queries.
    const Points arc = hostile::parabola(511);
    for (const Points& lines : hostile::odd_pivot_traps(arc, 120)) {
        cases.push_back(market(lines, {0, -499, -1020}));
    }
    Numbers rising;
    for (const Point2 line : reversed(arc)) {
        rising.push_back(-2 * line.x);
    }
    for (const Numbers& queries : hostile::odd_pivot_traps(rising, 120)) {
        cases.push_back(market({{0, 0}, {100, 1e4}, {400, 16e4}}, queries));
    }
    // Queries that leap from end to end, or stay at one end, and lines that tie.
    const Numbers leaps = hostile::arranged(rising, hostile::Order::outside_in);
    for (const Numbers& queries :
         {leaps, Numbers(500, -1e9), Numbers(500, 1e9), Numbers(500, -499)}) {
        cases.push_back(market(shuffled(random, arc), queries));
    }
    for (const Points& lines : {Points(600, {1, 1}), steps({1, 0}, {0, 1}, 600),
                                steps({0, 0}, {1, 0}, 600), joined(arc, {{511, -1e9}})}) {
        cases.push_back(market(shuffled(random, lines), multiples(random, 300, 1, 1)));
        cases.push_back(market(shuffled(random, lines), {0}));
    }
    cases.push_back(market(reversed(arc), {0}));
    cases.push_back(market({{0, 0}, {100, 1e4}}, {rising.rbegin(), rising.rend()}));
    // Each line twice, and a dearer one parallel to it.
    const Points useful = all_useful(random, 700);
    cases.push_back(market(shuffled(random, joined(repeated(useful, 2), moved(useful, {0, 1}))),
                           multiples(random, 1100, 720, 1)));
    // Far more queries than lines.
    cases.push_back(market(shuffled(random, arc), multiples(random, 4000, 1000, 1)));
    // In order of slope, line after line makes a few earlier ones useless.
    for (const Points& arch : hostile::bitten_arches()) {
        cases.push_back(market(shuffled(random, images(arch, 2)), {0, -900, -1800}));
    }
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(
            market(all_useful(random, static_cast<int>(n)), multiples(random, n, 250, 1)));
    }
    grade(task, cases, [](const Case& input) {
        const Index size = input.parts.front().size() + queries_of(input).size();
        return Budget{.questions = 6 * size * std::bit_width(size - 1)};
    });
}
