#include <algorithm>
#include <bit>
#include <cmath>
#include <set>

#include "curves.hpp"
#include "support/grading/grading.hpp"
#include "task.hpp"

namespace {

using namespace grading;

// entry.cpp takes all three numbers of a case, and tells the student only the limit.
constexpr Student<std::optional<Index>(Index, Index, Index)> student;

/// The challenger is strictly faster from `first_win` on, which may be past the limit.
Case contest(Index first_win, Index limit, Index machine) {
    return {number("limit", static_cast<double>(limit)),
            number("faster from", static_cast<double>(first_win)),
            number("machine", static_cast<double>(machine))};
}

Index whole(const Case& input, std::string_view name) {
    return static_cast<Index>(input.number(name));
}

bool valid(const Case& input) {
    const auto within = [](const Part& part, double low, double high) {
        return part.values.size() == 1 && part.values[0] >= low && part.values[0] <= high &&
               part.values[0] == std::round(part.values[0]);
    };
    return within(input.parts[0], 1, 1e9) && within(input.parts[1], 1, 2e9) &&
           within(input.parts[2], 0, 1e9);
}

std::string in_words(std::optional<Index> size) {
    return size ? std::to_string(*size) : "nothing";
}

Verdict judge(const Case& input) {
    const Index limit = whole(input, "limit");
    const Index first_win = whole(input, "faster from");
    const Index machine = whole(input, "machine");
    const std::optional<Index> yours = student(limit, first_win, machine);
    const std::optional<Index> truth = first_win <= limit ? std::optional(first_win) : std::nullopt;
    if (yours == truth) {
        return std::nullopt;
    }
    const std::string words =
        "You returned " + in_words(yours) + ", but the answer is " + in_words(truth) + ".";
    if (yours && (*yours < 1 || *yours > limit)) {
        return Mistake{words + " The size must be from 1 to the limit."};
    }
    const Index n = std::min(yours.value_or(first_win), first_win);
    const auto [champion, challenger] = simulated::true_times(machine, first_win, n);
    return Mistake{words + " For n = " + std::to_string(n) + ", the true times are " +
                   to_text(champion) + " for the champion and " + to_text(challenger) +
                   " for the challenger. Noise may have misled you."};
}

constexpr auto machines = static_cast<Index>(simulated::kinds * simulated::units);

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {contest(13, 50, 0), contest(13, 12, 0), contest(6, 40, 0), contest(30, 60, 0)});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Index limit : {1, 2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 33}) {
        for (Index first_win = 1; first_win <= limit + 2; ++first_win) {
            for (Index kind = 0; kind < simulated::kinds; ++kind) {
                cases.push_back(contest(
                    first_win, limit, (kind + simulated::kinds * (first_win + limit)) % machines));
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 100, [](Random& random, Index n) {
              const Index first_win = 1 + random.below(n + 3);
              return contest(first_win, n, random.below(1000));
          }));
}

TEST_CASE("budget") {
    // A guess that grows too fast overshoots most for an answer just past one of its steps.
    constexpr Index most = 1'000'000'000;
    std::set<Index> answers{most, most + 1, 50'000'002, 700'000'002};
    for (Index a = 1; a <= 40; ++a) {
        answers.insert(a);
    }
    for (const std::uint64_t base : {2, 10}) {
        for (std::uint64_t power = base; power < most; power *= base) {
            const auto a = static_cast<Index>(power);
            answers.insert({a, a + 1, a + static_cast<Index>(tier_random().below(a))});
        }
    }
    Cases cases;
    for (Index machine = 0; const Index a : answers) {
        for (const Index limit : {most, most, a, a - 1}) {
            cases.push_back(contest(a, std::clamp<Index>(limit, 1, most), machine++));
        }
    }
    grade(task, cases, [](const Case& input) {
        const std::uint64_t a = std::min(whole(input, "faster from"), whole(input, "limit"));
        return Budget{.questions = 32 * a * (std::bit_width(a - 1) + 2)};
    });
}
