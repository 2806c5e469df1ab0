#include <limits>
#include <numeric>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::eliminate)> student;

Case plane(std::vector<double> pinned, std::vector<double> rows) {
    return {Part{"pinned", {"numbers", 4, false}, std::move(pinned)},
            Part{"rows", {"numbers", 4, true}, std::move(rows)}};
}

bool valid(const Case& input) {
    const std::vector<double>& p = input.parts[0].values;
    return well_formed(input) && all_whole(input, 10'000) && (p[0] != 0 || p[1] != 0 || p[2] != 0);
}

exercise::Row3 row_at(const double* v) {
    return {{std::llround(v[0]), std::llround(v[1]), std::llround(v[2])}, std::llround(v[3])};
}

using Triple = std::array<long long, 3>;

Triple lowest_terms(const Triple& row) {
    // The least long long has no negative, which std::gcd needs.
    if (std::ranges::min(row) == std::numeric_limits<long long>::min()) {
        return row;
    }
    const long long unit = std::max(std::gcd(std::gcd(row[0], row[1]), row[2]), 1LL);
    return {row[0] / unit, row[1] / unit, row[2] / unit};
}

std::string text(const Triple& row) {
    return "(" + std::to_string(row[0]) + ", " + std::to_string(row[1]) + ", " +
           std::to_string(row[2]) + ")";
}

Verdict judge(const Case& input) {
    const std::vector<double>& p = input.parts[0].values;
    std::vector<exercise::Row3> rows;
    for (Index i = 0; i < input.parts[1].size(); ++i) {
        rows.push_back(row_at(&input.parts[1].values[4 * i]));
    }
    const std::vector<exercise::Row2> yours = student(row_at(p.data()), rows);
    if (yours.size() != rows.size()) {
        return Mistake{"You returned " + std::to_string(yours.size()) + " constraints for " +
                       std::to_string(rows.size()) + "."};
    }
    const Index j = p[2] != 0 ? 2 : p[1] != 0 ? 1 : 0;
    for (Index i = 0; i < rows.size(); ++i) {
        const double* r = &input.parts[1].values[4 * i];
        Triple truth{};
        for (Index k = 0; k < 3; ++k) {
            const Index from = k < j ? k : k + 1;
            truth[k] =
                std::llround(std::abs(p[j]) * r[from] - std::copysign(1, p[j]) * r[j] * p[from]);
        }
        if (const Triple got{yours[i].a[0], yours[i].a[1], yours[i].b};
            lowest_terms(got) != lowest_terms(truth)) {
            return Mistake{"Without " + std::string(1, "xyz"[j]) + ", constraint " +
                           std::to_string(i) + " is a positive multiple of " +
                           text(lowest_terms(truth)) + ", but you returned " + text(got) + "."};
        }
    }
    return std::nullopt;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {plane({1, 1, 2, 4}, {1, 0, 1, 3}), plane({1, -1, 0, 1}, {0, 1, 1, 0})});
}

TEST_CASE("degenerate") {
    Cases cases{plane({1, 1, 1, 1}, {})};
    for (const std::vector<double>& pinned : std::vector<std::vector<double>>{
             {2, 0, 0, 1}, {-2, 0, 0, 0}, {0, 3, 0, 1}, {0, 0, -1, 5}, {1, 2, 3, 4}}) {
        cases.push_back(plane(
            pinned, {0, 0, 0, -1, 1, 2, 3, 4, -2, -4, -6, -9, 1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1}));
    }
    // Every pattern of signs and zeros, in small numbers and in the largest.
    for (const std::array<double, 3> values :
         {std::array{-2.0, 0.0, 3.0}, std::array{-1.0, 0.0, 1.0},
          std::array{-10'000.0, 0.0, 9'999.0}, std::array{-9'973.0, 1.0, 10'000.0}}) {
        std::vector<double> rows;
        for (Index i = 0; i < 81; ++i) {
            rows.insert(rows.end(),
                        {values[i % 3], values[i / 3 % 3], values[i / 9 % 3], values[i / 27]});
        }
        for (auto pinned = rows.begin(); pinned != rows.end(); pinned += 4) {
            if (const Case input = plane({pinned, pinned + 4}, rows); valid(input)) {
                cases.push_back(input);
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 6, [](Random& random, Index n) {
              const int reach = random.below(2) == 0 ? 2 : 10'000;
              std::vector<double> numbers(4 * n + 4);
              std::generate(numbers.begin(), numbers.end(),
                            [&] { return random.integer(-reach, reach); });
              return plane({numbers.begin(), numbers.begin() + 4},
                           {numbers.begin() + 4, numbers.end()});
          }));
}
