#include <algorithm>
#include <bit>
#include <cmath>

#include "support/grading/grading.hpp"
#include "task.hpp"

namespace {

using namespace grading;

// entry.cpp takes the tie, the limit and the noise, and tells the student only the limit.
constexpr Student<std::optional<Index>(Index, Index, Index)> student;

/// The true times are equal at `tie`. `noise` seeds the disturbances, and chooses the curves.
Case contest(Index tie, Index limit, Index noise) {
    return {number("size of equal times", static_cast<double>(tie)),
            number("limit", static_cast<double>(limit)),
            number("seed of the noise", static_cast<double>(noise))};
}

Index whole(const Case& input, std::string_view name) {
    return static_cast<Index>(input.number(name));
}

bool valid(const Case& input) {
    return input.number("limit") >= 1 && std::ranges::all_of(input.parts, [](const Part& part) {
               const double x = part.values[0];
               return x >= 0 && x <= 1e9 && x == std::round(x);
           });
}

std::string in_words(std::optional<Index> size) {
    return size ? std::to_string(*size) : "nothing";
}

Verdict judge(const Case& input) {
    const Index tie = whole(input, "size of equal times");
    const Index limit = whole(input, "limit");
    const std::optional<Index> yours = student(tie, limit, whole(input, "seed of the noise"));
    const std::optional<Index> truth = tie < limit ? std::optional(tie + 1) : std::nullopt;
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{
        "You returned " + in_words(yours) + ", but the answer is " + in_words(truth) +
        ". Noise may have misled you. In truth the champion takes n * n and the challenger " +
        (whole(input, "seed of the noise") % 2 == 0
             ? "1 more below " + std::to_string(tie) + ", the same there, and 1 less above."
             : std::to_string(tie) + " * n.")};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {contest(12, 50, 1), contest(12, 12, 5), contest(5, 40, 3), contest(29, 60, 4)});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (Index limit = 1; limit <= 9; ++limit) {
        for (Index tie = 0; tie <= limit + 1; ++tie) {
            cases.push_back(contest(tie, limit, tie + limit));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 150, 60, [](Random& random, Index n) {
              return contest(random.below(n + 3), n, random.below(1000));
          }));
}

TEST_CASE("budget") {
    grade(task,
          {contest(0, 1'000'000'000, 1), contest(40, 1'000'000'000, 2),
           contest(2048, 1'000'000'000, 3), contest(1500 + tier_random().below(500), 1'000'000, 4),
           contest(5000, 3000, 5), contest(50'000'001, 90'000'000, 6),
           contest(700'000'001, 1'000'000'000, 7), contest(1'000'000'000, 1'000'000'000, 9)},
          [](const Case& input) {
              const Index x =
                  std::min(whole(input, "size of equal times") + 1, whole(input, "limit"));
              return Budget{.questions = 32 * x * (std::bit_width(x - 1) + 2)};
          });
}
