#include <algorithm>
#include <cmath>

#include "support/grading/grading.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::perturbed_turn)> student;

using hullbook::Exact;
using Numbers = std::array<double, 3>;

Case three(const Points& p, const Numbers& numbers = {0, 1, 2}) {
    return {point("a", p[0]),
            point("b", p[1]),
            point("c", p[2]),
            {"numbers", {"numbers", 1, false}, {numbers.begin(), numbers.end()}}};
}

bool valid(const Case& input) {
    const std::vector<double>& n = input.parts[3].values;
    const auto placed = [](const Part& part) {
        return part.values.size() == 2 && std::isfinite(part.values[0]) &&
               std::isfinite(part.values[1]);
    };
    return std::all_of(input.parts.begin(), input.parts.begin() + 3, placed) && n.size() == 3 &&
           std::ranges::all_of(n,
                               [](double x) { return x >= 0 && x <= 1e6 && x == std::round(x); }) &&
           n[0] != n[1] && n[1] != n[2] && n[2] != n[0];
}

/// The sign of the largest term of the determinant that is not zero. A term is a set of moves, with
/// a bit for each, and its coefficient has a unit row in place of each point that moves.
Sign turn_after_move(const Points& p, const std::vector<double>& numbers) {
    for (int term = 0;; ++term) {
        std::array<std::array<double, 3>, 3> rows{};
        for (Index i = 0; i < 3; ++i) {
            const auto rank =
                std::ranges::count_if(numbers, [&](double n) { return n < numbers[i]; });
            const int moves = term >> (2 * rank) & 3;
            rows[i] = moves == 0 ? Numbers{p[i].x, p[i].y, 1}
                                 : Numbers{moves == 1 ? 1.0 : 0.0, moves == 2 ? 1.0 : 0.0, 0};
        }
        Exact sum;
        for (Index i = 0; i < 3; ++i) {
            const Numbers& u = rows[(i + 1) % 3];
            const Numbers& v = rows[(i + 2) % 3];
            sum += (Exact(u[0]) * v[1] - Exact(u[1]) * v[0]) * rows[i][2];
        }
        if (sum.sign() != 0) {
            return sum.sign();
        }
    }
}

Verdict judge(const Case& input) {
    const Points p{input.point("a"), input.point("b"), input.point("c")};
    const std::vector<double>& numbers = input.parts[3].values;
    Points hidden(static_cast<Index>(std::ranges::max(numbers)) + 1, Point2{7, -3});
    Handles given;
    for (Index i = 0; i < 3; ++i) {
        given.emplace_back(static_cast<Index>(numbers[i]));
        hidden[given[i].index()] = p[i];
    }
    const Sign yours = student(hidden, given[0], given[1], given[2]);
    const Sign truth = turn_after_move(p, numbers);
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{"You returned " + std::to_string(yours) + ", but with the numbers " +
                   to_text(numbers[0]) + ", " + to_text(numbers[1]) + " and " +
                   to_text(numbers[2]) + ", after the move a, b, c turn " +
                   (truth > 0 ? "left." : "right.")};
}

/// The numbered points as a, b and c in all six orders.
void in_every_order(const Points& p, const Numbers& numbers, Cases& cases) {
    std::array order{0, 1, 2};
    do {
        const auto [a, b, c] = order;
        cases.push_back(three({p[a], p[b], p[c]}, {numbers[a], numbers[b], numbers[c]}));
    } while (std::ranges::next_permutation(order).found);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    Cases cases;
    in_every_order({{0, 0}, {1, 0}, {2, 0}}, {0, 1, 2}, cases);
    in_every_order({{0, 0}, {1, 0}, {0, 1}}, {0, 1, 2}, cases);
    grade(task, cases);
}

TEST_CASE("degenerate") {
    // Only the order of the numbers matters, however large they are.
    constexpr Numbers numberings[] = {{0, 1, 2},    {1, 2, 3},    {0, 2, 4},    {3, 7, 8},
                                      {9, 10, 100}, {15, 33, 64}, {2, 255, 257}};
    Cases cases;
    for (Index kind = 0; const Point2 step : Points{{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
        for (int i = 0; i < 27; ++i) {
            Points p;
            for (const int t : {i % 3, i / 3 % 3, i / 9}) {
                p.push_back({t * step.x, t * step.y + 0.0});
            }
            in_every_order(p, numberings[0], cases);
            in_every_order(p, numberings[1 + kind++ % 5], cases);
            if (i % 4 == 1) {
                in_every_order(p, numberings[6], cases);
            }
        }
    }
    for (const Numbers& numbers : numberings) {
        in_every_order({{0, 0}, {1, 0}, {0, 1}}, numbers, cases);
        in_every_order({{0, 0}, {0, 1}, {1, 0}}, numbers, cases);
    }
    in_every_order({{0, 0}, {0, 0}, {0, 0}}, {600, 40'000, 66'000}, cases);
    // Cut to 16 bits, with a sign or without, just two of these numbers change places.
    cases.push_back(three({{0, 0}, {0, 0}, {0, 0}}, {1, 65'536, 65'538}));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 40, [](Random& random, Index n) {
              const auto draw = [&] { return static_cast<double>(random.below(n + 2)); };
              const Numbers numbers{draw(), draw(), draw()};
              return three(random.below(2) == 0 ? samples::on_line(random, 3)
                                                : samples::on_grid(random, 3, 2),
                           numbers);
          }));
}
