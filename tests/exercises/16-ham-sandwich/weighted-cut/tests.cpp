#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::weighted_cut)> student;

Case banks(std::vector<double> west, std::vector<double> east) {
    const Shape shape{"weighted", 3, true};
    return {Part{"west", shape, std::move(west)}, Part{"east", shape, std::move(east)}};
}

bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    double last_west = -HUGE_VAL;
    for (const Part& bank : input.parts) {
        const bool is_west = &bank == input.parts.data();
        for (Index i = 0; i < bank.values.size(); i += 3) {
            const double weight = bank.values[i + 2];
            if (weight < 1 || weight > 1e6 || weight != std::round(weight) ||
                (!is_west && bank.values[i] <= last_west)) {
                return false;
            }
            last_west = is_west ? std::max(last_west, bank.values[i]) : last_west;
        }
    }
    return input.parts[0].size() > 0 && input.parts[1].size() > 0;
}

Verdict judge(const Case& input) {
    Points places;
    std::array<std::vector<exercise::Town>, 2> towns;
    for (const Index bank : {0, 1}) {
        const std::vector<double>& v = input.parts[bank].values;
        for (Index i = 0; i < v.size(); i += 3) {
            towns[bank].push_back({Handle(places.size()), static_cast<Index>(v[i + 2])});
            places.push_back({v[i], v[i + 1]});
        }
    }
    const exercise::Line answer = student(places, towns[0], towns[1]);
    const Points ends = reveal(places, {answer[0], answer[1]});
    if (answer[0].index() >= towns[0].size() || answer[1].index() < towns[0].size()) {
        return Mistake{"You returned " + to_text(ends) +
                       ", which is not a western town and then an eastern one."};
    }
    for (const Index bank : {0, 1}) {
        std::uint64_t sides[3] = {};
        for (const exercise::Town& town : towns[bank]) {
            sides[orientation(ends[0], ends[1], places[town.place.index()]) + 1] += town.weight;
        }
        const std::uint64_t total = sides[0] + sides[1] + sides[2];
        if (const std::uint64_t most = std::max(sides[0], sides[2]); 2 * most > total) {
            return Mistake{"Your border through " + to_text(ends) + " has weight " +
                               std::to_string(most) + " of the " +
                               (bank == 0 ? "west's " : "east's ") + std::to_string(total) +
                               (sides[0] > sides[2] ? " below it." : " above it."),
                           {line("your border", ends[0], ends[1])}};
        }
    }
    return std::nullopt;
}

Case split(Random& random, const Points& places, double wall, int heaviest) {
    Case input = banks({}, {});
    for (const Point2& p : places) {
        std::vector<double>& bank = input.parts[p.x <= wall ? 0 : 1].values;
        bank.insert(bank.end(), {p.x, p.y, 1.0 * random.integer(1, heaviest)});
    }
    return input;
}

/// Towns that all have one weight.
Case evenly(const Points& west, const Points& east, double weight) {
    Case input = banks({}, {});
    for (const Index bank : {0, 1}) {
        for (const Point2& p : bank == 0 ? west : east) {
            input.parts[bank].values.insert(input.parts[bank].values.end(), {p.x, p.y, weight});
        }
    }
    return input;
}

/// On each bank, heavy towns that balance exactly, and a few people between them who decide.
Case balanced(Random& random, int pairs) {
    Case input = banks({}, {});
    for (const Index bank : {0, 1}) {
        const double x = bank == 0 ? -1 : 1;
        std::vector<std::array<double, 3>> towns;
        for (int i = 0; i < pairs; ++i) {
            const double weight = random.integer(900'000, 1'000'000);
            towns.insert(towns.end(), {{x, 10.0 + i, weight}, {x, -10.0 - i, weight}});
        }
        for (int light = random.integer(1, 4); light > 0; --light) {
            towns.push_back({x, 1.0 * light, 1.0 * random.integer(1, 2)});
        }
        random.shuffle(towns);
        for (const auto& town : towns) {
            input.parts[bank].values.insert(input.parts[bank].values.end(), town.begin(),
                                            town.end());
        }
    }
    return input;
}

/// A bank whose weight is too great for an int and, where an Index holds more, for any 32 bits.
/// Fifty of its towns suit, so even trying one town after another is quick.
Points crowded_bank(Random& random, double x) {
    Points places;
    for (int i = 1; i <= (sizeof(Index) > 4 ? 2200 : 1060); ++i) {
        places.insert(places.end(), {{x, 1.0 * i}, {x, -1.0 * i}});
    }
    places.insert(places.end(), 48, {x, 0});
    random.shuffle(places);
    places.insert(places.begin(), {x, 0});
    places.push_back({x, 0});
    return places;
}

/// On each bank a column of towns in random order, whose weights change by `step` from one to the
/// next one up. So the heaviest and the lightest town are the worst pivots.
Case graded(Random& random, Index count, double step) {
    Case input = banks({}, {});
    for (const Index bank : {0, 1}) {
        std::vector<double>& values = input.parts[bank].values;
        for (const Point2& p : shuffled(random, hostile::parabola(count))) {
            values.insert(values.end(), {bank == 0 ? -1.0 : 1.0, p.x, 500'000 + step * p.x});
        }
    }
    return input;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {banks({0, 0, 1, 0, 1, 1, 0, 2, 3}, {4, 0, 1, 4, 1, 1, 4, 2, 1}),
                 banks({0, 0, 5}, {1, 3, 2, 2, 0, 7})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& places : samples::degenerate()) {
        for (const int heaviest : {1, 2, 1'000'000}) {
            cases.push_back(split(tier_random(), places, 0, heaviest));
            cases.push_back(split(tier_random(), places, 1, heaviest));
        }
    }
    Random random(16);
    for (Index i = 0; i < 600; ++i) {
        cases.push_back(
            split(random, round_origin(random, 2 + i % 13, 2), 0, 1 + static_cast<int>(i % 3)));
    }
    for (int i = 0; i < 16; ++i) {
        cases.push_back(balanced(random, i < 4 ? 1 : 20));
    }
    cases.push_back(evenly(crowded_bank(random, -1), {{1, 0}}, 1e6));
    cases.push_back(evenly({{-1, 0}}, crowded_bank(random, 1), 1e6));
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 400, 40, [](Random& random, Index n) {
              const Points places = hostile::near_ties(random, n + 1);
              return split(random, places, places[0].x, random.below(4) == 0 ? 1'000'000 : 9);
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    const auto scattered = [&](Index count, double wall) {
        return split(random, samples::on_grid(random, count, 1'000'000), wall, 1'000'000);
    };
    Cases cases{scattered(4000, 500'000), scattered(2000, 50'000), scattered(2000, 950'000),
                split(random, round_origin(random, 2000, 1), 0, 1000),
                split(random, stretched(hostile::parabola(2000), {1, 0}), 1000, 1000)};
    const Points column = moved(stretched(hostile::parabola(1000), {0, 1}), {1, 0});
    for (const hostile::Order order : {hostile::Order::rising, hostile::Order::rise_fall}) {
        const Points east = hostile::arranged(column, order);
        cases.push_back(evenly(stretched(east, {-1, -1}), east, 7));
    }
    cases.push_back(evenly({{0, 0}}, shuffled(random, column), 1));
    cases.push_back(evenly(shuffled(random, column), {{2, 0}}, 1));
    cases.insert(cases.end(), {graded(random, 500, 999), graded(random, 500, -1)});
    grade(task, cases, [](const Case& input) {
        return Budget{.questions =
                          std::uint64_t{60} * (input.parts[0].size() + input.parts[1].size())};
    });
}
