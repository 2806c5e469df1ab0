#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::weighted_median)> student;

constexpr int max_weight = 1'000'000;

/// A town is the two coordinates of its place, and then its weight.
Case road(const Points& places, const std::vector<double>& weights) {
    Part towns{"towns", {"weighted", 3, true}, {}};
    for (Index i = 0; i < places.size(); ++i) {
        towns.values.insert(towns.values.end(), {places[i].x, places[i].y, weights[i]});
    }
    return {towns};
}

bool valid(const Case& input) {
    const std::vector<double>& values = input.parts[0].values;
    bool fine = outlines::well_formed(input) && !values.empty();
    for (Index i = 2; fine && i < values.size(); i += 3) {
        fine = values[i] >= 1 && values[i] <= max_weight && values[i] == std::round(values[i]);
    }
    return fine;
}

Verdict judge(const Case& input) {
    const std::vector<double>& values = input.parts[0].values;
    Points places;
    std::vector<exercise::Town> towns;
    for (Index i = 0; i < values.size(); i += 3) {
        places.push_back({values[i], values[i + 1]});
        towns.push_back({Handle(towns.size()), static_cast<Index>(values[i + 2])});
    }
    // It takes thousands of towns to overflow a sum. Outside the budget tier, a quadratic method
    // must have time for them.
    if (worker().limits.budget.questions == wire::unlimited) {
        worker().limits.milliseconds += std::uint64_t{towns.size()} * towns.size() / 2000;
    }
    const Point2 yours = reveal(places, student(places, towns));
    std::uint64_t sides[3] = {};
    for (Index i = 0; i < places.size(); ++i) {
        sides[compare_xy(places[i], yours) + 1] += towns[i].weight;
    }
    const std::uint64_t total = sides[0] + sides[1] + sides[2];
    if (2 * sides[0] < total && 2 * (sides[0] + sides[1]) >= total) {
        return std::nullopt;
    }
    const std::string why =
        2 * sides[0] >= total
            ? "the towns before it already weigh " + std::to_string(sides[0])
            : "the towns up to it weigh only " + std::to_string(sides[0] + sides[1]);
    return Mistake{"You returned " + to_text(yours) + ", but " + why + ", out of " +
                       std::to_string(total) + ".",
                   {point("your depot", yours)}};
}

Case with_weights(Random& random, const Points& places, int heaviest) {
    std::vector<double> weights(places.size());
    std::generate(weights.begin(), weights.end(), [&] { return random.integer(1, heaviest); });
    return road(places, weights);
}

/// The places (0, 0), (1, 0) and so on with these weights, in random order.
Case in_a_row(Random& random, const std::vector<double>& weights) {
    Points places;
    for (Index i = 0; i < weights.size(); ++i) {
        places.push_back({static_cast<double>(i), 0});
    }
    random.shuffle(places);
    std::vector<double> shuffled;
    for (const Point2 p : places) {
        shuffled.push_back(weights[static_cast<Index>(p.x)]);
    }
    return road(places, shuffled);
}

/// `side` heavy towns on either side, of equal weight in all, and `light` of weight 1 between them.
/// So the answer changes if a sum is out by 1.
Case balanced(Random& random, Index side, Index light) {
    std::vector<double> heavy(side);
    std::generate(heavy.begin(), heavy.end(), [&] { return max_weight - random.integer(0, 999); });
    std::vector<double> weights = heavy;
    weights.resize(side + light, 1);
    random.shuffle(heavy);
    weights.insert(weights.end(), heavy.begin(), heavy.end());
    return in_a_row(random, weights);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {road({{0, 0}, {1, 0}, {7, 0}, {3, 0}}, {1, 1, 5, 2}),
                 road({{2, 0}, {0, 0}, {1, 0}}, {1, 1, 1})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& places : samples::degenerate()) {
        for (const int heaviest : {1, 2, 1'000'000}) {
            cases.push_back(with_weights(tier_random(), places, heaviest));
        }
    }
    Random fixed(9);
    // Few places, which share an x or a y, and small weights: exactly half is common.
    for (Index i = 0; i < 600; ++i) {
        const Points places =
            samples::on_grid(fixed, 1 + i % 12 + i / 590 * 60, 1 + static_cast<int>(i % 5));
        cases.push_back(with_weights(fixed, places, fixed.integer(1, 3)));
    }
    // One town, anywhere, that weighs about as much as all the others.
    for (const Index n : {2, 3, 6, 17, 40}) {
        for (const Index heavy : {Index{0}, n / 3, n - 1}) {
            for (const Index weight : {n - 1, n, Index{max_weight}}) {
                std::vector<double> weights(n, 1);
                weights[heavy] = static_cast<double>(weight);
                cases.push_back(in_a_row(fixed, weights));
            }
        }
    }
    for (Index light = 0; light < 8; ++light) {
        cases.push_back(balanced(fixed, 1 + light, light));
        cases.push_back(balanced(fixed, 30, light));
    }
    // Totals that need 31 bits and a sign, 32 bits, and 33.
    cases.push_back(in_a_row(fixed, std::vector<double>(1500, max_weight)));
    cases.push_back(in_a_row(fixed, std::vector<double>(3000, max_weight)));
    cases.push_back(balanced(fixed, 2200, 4));
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              const Points places = samples::awkward(random, n);
              return with_weights(random, places, random.below(4) == 0 ? max_weight : 9);
          }));
}

TEST_CASE("budget") {
    constexpr Index n = 30'000;
    Random& random = tier_random();
    Cases cases{with_weights(random, samples::on_grid(random, n, 1'000'000), 1000)};
    // Ten places, two, and one, some above others. With equal weights, a place ends at exactly
    // half.
    const Points grid = outlines::lattice(0, 3);
    for (const Index count : {10, 2, 1}) {
        Points places;
        for (Index i = 0; i < 3000; ++i) {
            places.push_back(grid[i % count]);
        }
        random.shuffle(places);
        cases.push_back(with_weights(random, places, max_weight));
        cases.push_back(with_weights(random, places, 1));
    }
    // Weights that tell nothing of where the answer is, or that put it far from the middle town.
    cases.push_back(balanced(random, 6000, 6));
    std::vector<double> rising(4000);
    for (Index i = 0; i < rising.size(); ++i) {
        rising[i] = static_cast<double>(i < 3900 ? 1 + i : max_weight);
    }
    cases.push_back(in_a_row(random, rising));
    grade(task, cases,
          [](const Case& input) { return Budget{.questions = 13 * input.parts[0].size() + 64}; });
}
