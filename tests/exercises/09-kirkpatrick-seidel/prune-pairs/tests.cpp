#include "hullbook/kernel/direction.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::prune_pairs)> student;

Case pruning(const Points& ends, Point2 a, Point2 b, bool too_steep) {
    return {points("pairs", ends), segment("trial", a, b), number("too_steep", too_steep ? 1 : 0)};
}

/// Nothing is steeper than the vertical, so a vertical trial can only be too steep.
bool valid(const Case& input) {
    const Points trial = input.points("trial");
    if (!outlines::well_formed(input) || trial.size() != 2) {
        return false;
    }
    const double too_steep = input.number("too_steep");
    return input.points("pairs").size() % 2 == 0 && compare_xy(trial[0], trial[1]) < 0 &&
           (too_steep == 1 || (too_steep == 0 && trial[0].x != trial[1].x));
}

Verdict judge(const Case& input) {
    const Points ends = input.points("pairs");
    const Points trial = input.points("trial");
    const bool too_steep = input.number("too_steep") != 0;
    const Index n = ends.size();
    Points all = ends;
    all.insert(all.end(), trial.begin(), trial.end());
    std::vector<exercise::Pair> pairs;
    for (Index i = 0; i < n; i += 2) {
        pairs.push_back({Handle(i), Handle(i + 1)});
    }
    std::vector<Index> kept(n);
    for (const Handle handle : student(all, pairs, {Handle(n), Handle(n + 1)}, too_steep)) {
        reveal(ends, handle);
        ++kept[handle.index()];
    }
    for (Index i = 0; i < n; i += 2) {
        const Index left = compare_xy(ends[i], ends[i + 1]) <= 0 ? i : i + 1;
        const Index right = left ^ 1U;
        const Sign steeper = hullbook::cross(trial[0], trial[1], ends[left], ends[right]);
        const bool known = too_steep ? steeper >= 0 : steeper <= 0;
        const bool same = ends[left] == ends[right];
        if (same ? kept[left] + kept[right] == 1
                 : kept[left] == (known && !too_steep ? 0 : 1) &&
                       kept[right] == (known && too_steep ? 0 : 1)) {
            continue;
        }
        const std::string why =
            same     ? "they coincide, so keep exactly one"
            : !known ? "for all that you know it could be the bridge itself, so keep each end once"
            : too_steep ? "it is steeper than the bridge, so its right end is above the bridge: "
                          "keep only the left"
                        : "it is less steep than the bridge, so its left end is above the bridge: "
                          "keep only the right";
        Points yours(kept[left], ends[left]);
        yours.insert(yours.end(), kept[right], ends[right]);
        return Mistake{.words = "Of the pair " + to_text(ends[left]) + ", " + to_text(ends[right]) +
                                " you returned " + to_text(yours) + ", but " + why + ".",
                       .yours = {points("what you kept of it", yours)},
                       .evidence = {segment("this pair", ends[left], ends[right])}};
    }
    return std::nullopt;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {pruning({{1, 1}, {3, 2}, {6, 0}, {4, 5}}, {0, 0}, {1, 0}, true),
                 pruning({{1, 1}, {3, 2}, {6, 0}, {4, 5}}, {0, 0}, {1, 0}, false)});
}

TEST_CASE("degenerate") {
    Cases cases{pruning({}, {0, 0}, {1, 0}, true)};
    for (const Point2 way : Points{{1, 0}, {1, 1}, {0, 1}, {1, -1}}) {
        for (int x = -1; x <= 1; ++x) {
            for (int y = -1; y <= 1; ++y) {
                cases.push_back(pruning({{0, 0}, {1.0 * x, 1.0 * y}}, {0, 0}, way, true));
                cases.push_back(pruning({{0, 0}, {1.0 * x, 1.0 * y}}, {0, 0}, way, way.x == 0));
            }
        }
    }
    // All pairs of a small grid at once, so that pairs share places with each other and the trial.
    Points all_pairs;
    for (const Point2 p : outlines::lattice(0, 2)) {
        for (const Point2 q : outlines::lattice(0, 2)) {
            all_pairs.insert(all_pairs.end(), {p, q});
        }
    }
    for (Index i = 0; i < all_pairs.size(); i += 2) {
        for (const bool too_steep : {false, true}) {
            cases.push_back(pruning(outlines::started_at(all_pairs, i), all_pairs[i],
                                    all_pairs[i + 1], too_steep));
        }
    }
    Random fixed(9);
    for (const bool too_steep : {false, true}) {
        cases.push_back(pruning(samples::on_grid(fixed, 2200, 5), {7, 1}, {9, 2}, too_steep));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 12, [](Random& random, Index n) {
              const Points ends = samples::awkward(random, 2 * n);
              const Points trial =
                  random.below(2) == 0 ? random.sample(ends, 2) : Points{ends[0], ends[1]};
              return pruning(ends, trial[0], trial[1], random.below(2) == 0);
          }));
}
