#include "support/circles.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::enclosing_circle)> student;

bool valid(const Case& input) {
    return input.parts[0].size() > 0 && all_whole(input, 5000);
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const Points rim = reveal(all, student(all, handles(all.size())));
    Mistake mistake{"You returned " + to_text(rim), {points("your rim", rim)}};
    if (rim.empty() || rim.size() > 3 ||
        (rim.size() == 3 && circles::area(rim[0], rim[1], rim[2]) == 0)) {
        mistake.words += ", which is not the rim of a circle.";
        return mistake;
    }
    for (const Point2& p : all) {
        if (circles::outside(rim, p)) {
            mistake.words += ", but " + to_text(p) + " is outside that circle.";
            mistake.evidence = {point("outside", p)};
            return mistake;
        }
    }
    const Points best = circles::smallest(all);
    if (compare_fractions(circles::size(rim), circles::size(best)) == 0) {
        return std::nullopt;
    }
    mistake.words +=
        ", but the rim " + to_text(best) + " gives a smaller circle that contains every point.";
    mistake.expected = {points("the best rim", best)};
    return mistake;
}

Case houses(const Points& all) {
    return {points("points", all)};
}

/// Each point is farther from the origin than the last, and a third of a turn on.
Points spiral(Index count) {
    Points all;
    Point2 heading{1, 0};
    for (Index i = 0; i < count; ++i) {
        const double radius = 4900.0 * static_cast<double>(i) / static_cast<double>(count);
        all.push_back({std::round(radius * heading.x), std::round(radius * heading.y)});
        heading = {(-8 * heading.x - 15 * heading.y) / 17, (15 * heading.x - 8 * heading.y) / 17};
    }
    return all;
}

/// Points of which many are on the smallest circle, or nearly so.
Points crowded_rim(Random& random, Index count) {
    switch (random.below(4)) {
        case 0:
            return random.sample(hostile::on_circle(random.integer(1, 3)), count);
        case 1:
            return on_ring(random, count, 5000, 0);
        case 2:
            return on_ring(random, count, 5000, 0.3);
        default:
            return on_ring(random, count, random.integer(2, 9), 0.3);
    }
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {houses({{0, 0}, {6, 0}, {3, 1}}), houses({{0, 0}, {6, 0}, {3, 5}})});
}

TEST_CASE("degenerate") {
    Cases cases{houses({{5, 0}, {4, 3}, {3, 4}, {0, 5}, {-3, 4}, {-4, -3}, {0, -5}})};
    for (const Points& all : samples::degenerate()) {
        cases.push_back(houses(all));
    }
    // Mending the rim point by point takes six passes over these.
    cases.push_back(houses({{-2405, -998},
                            {-2448, -917},
                            {-2657, 946},
                            {-2442, 1555},
                            {-951, 1916},
                            {1595, -2131},
                            {575, -2709},
                            {2234, -1420},
                            {-641, -2676},
                            {373, -2740},
                            {902, -2627},
                            {2055, -1734},
                            {2883, 559},
                            {2548, 1509},
                            {413, 2444},
                            {2904, -163}}));
    Random random(13);
    // In one order of twelve, these need a circle through three points that is not their smallest.
    for (int i = 0; i < 200; ++i) {
        cases.push_back(houses(shuffled(random, Points{{-222, -118},
                                                       {-378, -64},
                                                       {226, 236},
                                                       {110, 157},
                                                       {-278, 774},
                                                       {236, 541},
                                                       {79, -64}})));
    }
    // A wrong step shows only in a few of the orders, so there are many small sets.
    for (Index i = 0; i < 900; ++i) {
        cases.push_back(houses(i % 3 == 0 ? samples::on_grid(random, 4 + i % 7, 3)
                                          : crowded_rim(random, 4 + i % 7)));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 500, 40, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  return houses(crowded_rim(random, n));
              }
              return houses(samples::on_grid(random, n, random.below(2) == 0 ? 6 : 5000));
          }));
}

TEST_CASE("budget") {
    using hostile::arranged;
    using hostile::Order;
    constexpr Index n = 1000;
    Random& random = tier_random();
    Points ring = on_ring(random, n, 5000, 0);
    sort_by_direction(ring);
    Cases cases{houses(spiral(2 * n)),
                houses(arranged(spiral(n), Order::falling)),
                houses(arranged(spiral(n), Order::fall_rise)),
                houses(ring),
                houses(stretched(hostile::parabola(n), {1, 0})),
                houses(random.sample(hostile::on_circle(3), n)),
                houses(random.sample(Points{{0, 0}, {6, 0}, {3, 5}}, n))};
    // So long that a fixed number of random swaps leaves most of it in order.
    cases.push_back(houses(spiral(10 * n)));
    // The budget holds for few points too, where a slow method might be thought good enough.
    cases.insert(cases.end(), {houses(spiral(50)), houses(spiral(128))});
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = std::uint64_t{80} * input.parts[0].size()};
    });
}
