#include <bit>
#include <cmath>
#include <numeric>
#include <set>

#include "game.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/variants.hpp"

namespace {

using namespace grading;
using game::Opponent;
using Order = std::vector<Index>;

constexpr Student<decltype(game::play)> student;
constexpr const char* halver = "halver n";
constexpr const char* spoiler = "spoiler n";

Case honest(const std::vector<double>& numbers) {
    Points lifted;
    for (const double t : numbers) {
        lifted.push_back({t, t * t});
    }
    return {points("points", lifted)};
}

Case against(const char* opponent, Index n) {
    return {number(opponent, static_cast<double>(n))};
}

Opponent opponent_of(const Case& input) {
    const std::string& name = input.parts.front().name;
    if (name == "points") {
        return Opponent::honest;
    }
    return name == halver ? Opponent::halver : Opponent::spoiler;
}

/// The honest opponent's points, or as many blanks as another opponent claims to hold.
Points points_of(const Case& input) {
    return opponent_of(input) == Opponent::honest
               ? input.points("points")
               : Points(static_cast<Index>(input.parts.front().values.front()));
}

bool valid(const Case& input) {
    if (input.parts.empty() || !variants::well_formed(input)) {
        return false;
    }
    if (opponent_of(input) != Opponent::honest) {
        const double n = input.parts.front().values.front();
        return n >= 2 && n <= 100'000 && n == std::round(n);
    }
    std::set<double> seen;
    for (const auto [x, y] : input.points("points")) {
        if (y != x * x || !seen.insert(x).second) {
            return false;
        }
    }
    return seen.size() >= 2;
}

/// An order of the n points that fits the answers, and puts off `from` and `to` as long as it can.
/// It starts with those two only if every order that fits does: any other point that is free to
/// go first or second is taken, and so is `to` if it is free to go before `from`.
Order awkward_order(Index n, const game::Transcript& answers, Index from, Index to) {
    std::vector<Order> greater(n);
    Order waits_for(n);
    for (const auto& [lesser, other] : answers) {
        greater.at(lesser.index()).push_back(other.index());
        ++waits_for.at(other.index());
    }
    std::set<std::pair<int, Index>> ready;
    const auto release = [&](Index i) {
        if (waits_for[i] == 0) {
            ready.emplace(2 * static_cast<int>(i == from) + static_cast<int>(i == to), i);
        }
    };
    for (Index i = 0; i < n; ++i) {
        release(i);
    }
    Order order;
    while (!ready.empty()) {
        order.push_back(ready.extract(ready.begin()).value().second);
        for (const Index i : greater[order.back()]) {
            --waits_for[i];
            release(i);
        }
    }
    REQUIRE(order.size() == n);  // or else the opponent has contradicted itself
    return order;
}

std::string name(Index i) {
    return std::string("p").append(std::to_string(i));
}

std::string told(const game::Transcript& answers) {
    constexpr Index shown = 10;
    std::string text = answers.empty() ? "nothing" : "";
    for (Index i = 0; i < answers.size() && i < shown; ++i) {
        text.append(i > 0 ? ", " : "").append(name(answers[i].from.index()));
        text.append(" < ").append(name(answers[i].to.index()));
    }
    return answers.size() > shown ? text + " and more" : text;
}

Verdict judge(const Case& input) {
    const Points held = points_of(input);
    game::Transcript answers = student(opponent_of(input), held);
    const auto [from, to] = answers.back();
    answers.pop_back();
    reveal(held, Handles{from, to});
    const Order order = awkward_order(held.size(), answers, from.index(), to.index());
    if (order[0] == from.index() && order[1] == to.index()) {
        return std::nullopt;
    }
    Points witness(held.size());
    for (Index rank = 0; rank < order.size(); ++rank) {
        const auto t = static_cast<double>(rank);
        witness[order[rank]] = {t, t * t};
    }
    return Mistake{"You were told " + told(answers) + ", and named the edge from " +
                       name(from.index()) + " to " + name(to.index()) +
                       ". The adversary now shows p0, p1, ... = " + to_text(witness) +
                       ". These fit every answer, and their first edge runs from " +
                       name(order[0]) + " to " + name(order[1]) + ".",
                   {segment("your edge", witness[from.index()], witness[to.index()])},
                   {segment("the first edge", witness[order[0]], witness[order[1]])},
                   {points("the adversary's points", witness)}};
}

Case shuffled(Random& random, Index n) {
    std::vector<double> numbers(n);
    std::iota(numbers.begin(), numbers.end(), -3.0);
    random.shuffle(numbers);
    return honest(numbers);
}

/// Numbers that rise from the least, which stands at `place`, and go on from the start of the list.
Case least_at(Index n, Index place) {
    std::vector<double> numbers(n);
    for (Index i = 0; i < n; ++i) {
        numbers[(place + i) % n] = static_cast<double>(i);
    }
    return honest(numbers);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {against(spoiler, 3), against(halver, 4), honest({0, 2, 1})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Index n : {2, 3, 4, 5, 6, 7, 8, 9, 15, 16, 17, 31, 32, 33}) {
        std::vector<double> rising(n);
        std::iota(rising.begin(), rising.end(), 0.0);
        cases.insert(cases.end(), {against(spoiler, n), against(halver, n), honest(rising),
                                   honest({rising.rbegin(), rising.rend()})});
    }
    // Every order of up to five points, and every place for the least of a few more.
    for (std::vector<double> numbers{0, 1}; numbers.size() <= 5;) {
        cases.push_back(honest(numbers));
        if (!std::next_permutation(numbers.begin(), numbers.end())) {
            numbers.push_back(static_cast<double>(numbers.size()));
        }
    }
    for (Index n = 6; n <= 15; ++n) {
        for (Index place = 0; place < n; ++place) {
            cases.push_back(least_at(n, place));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 150, 40, shuffled));
}

TEST_CASE("budget") {
    Cases cases;
    for (const Index n : {2, 5, 8, 13, 100, 256, 257, 1000}) {
        cases.insert(cases.end(),
                     {against(spoiler, n), against(halver, n), shuffled(tier_random(), n)});
    }
    // A tournament that is a round too deep somewhere overspends only if the least point is there.
    for (Index n = 2; n <= 66; ++n) {
        cases.insert(cases.end(), {against(spoiler, n), against(halver, n)});
        for (Index place = 0; place < n; ++place) {
            if (n <= 24 || place == 0 || place == n / 2 || place + 2 >= n) {
                cases.push_back(least_at(n, place));
            }
        }
    }
    for (const Index n : {96, 127, 129, 255, 384, 511, 1023, 1024, 1025}) {
        cases.insert(cases.end(), {against(spoiler, n), least_at(n, 0), least_at(n, n - 1)});
    }
    cases.insert(cases.end(), {against(spoiler, 4099), least_at(4099, 4098)});
    grade(task, cases, [](const Case& input) {
        const Index n = points_of(input).size();
        return Budget{.questions = n + std::bit_width(n - 1) - 2};
    });
}
