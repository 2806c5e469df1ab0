#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::below_floor)> student;

Case under(const Points& ends, const Points& all) {
    Part edges = points("floor", ends);
    edges.shape = {"segments", 4, true};
    return {edges, points("points", all)};
}

bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points ends = input.points("floor");
    for (Index i = 0; i < ends.size(); i += 2) {
        if (ends[i].x >= ends[i + 1].x ||
            (i > 0 &&
             (ends[i - 1].x > ends[i].x || orientation(ends[i - 2], ends[i - 1], ends[i]) < 0 ||
              orientation(ends[i], ends[i + 1], ends[i - 1]) < 0 ||
              orientation(ends[i - 2], ends[i - 1], ends[i + 1]) <= 0))) {
            return false;
        }
    }
    return true;
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const Points ends = input.points("floor");
    Points hidden = all;
    hidden.insert(hidden.end(), ends.begin(), ends.end());
    std::vector<exercise::Edge> floor;
    for (Index i = all.size(); i < hidden.size(); i += 2) {
        floor.push_back({Handle(i), Handle(i + 1)});
    }
    std::vector<int> listed(all.size());
    const Handles answer = student(hidden, floor, handles(all.size()));
    const Points yours = reveal(all, answer);
    for (const Handle p : answer) {
        ++listed[p.index()];
    }
    for (Index p = 0; p < all.size(); ++p) {
        Index i = 0;
        while (i < ends.size() && orientation(ends[i], ends[i + 1], all[p]) >= 0) {
            i += 2;
        }
        if (i < ends.size() && listed[p] != 1) {
            return Mistake{
                .words = "You returned " + to_text(yours) + ", but " + to_text(all[p]) +
                         " should be there once for each time that it is in `points`: it is below "
                         "the line through " +
                         to_text(ends[i]) + " and " + to_text(ends[i + 1]) + ".",
                .evidence = {point("this point", all[p]), line("that line", ends[i], ends[i + 1])}};
        }
        if (i == ends.size() && listed[p] != 0) {
            return Mistake{"You returned " + to_text(yours) + ", but " + to_text(all[p]) +
                               " is on or above every line.",
                           {point("your point", all[p])}};
        }
    }
    return std::nullopt;
}

/// About half of the edges of the lower hull of these points.
Points some_edges(Random& random, const Points& all) {
    const Points hull = samples::corners_of(all);
    Points ends;
    for (Index i = 0; i + 1 < hull.size() && hull[i].x < hull[i + 1].x; ++i) {
        if (random.below(2) == 0) {
            ends.insert(ends.end(), {hull[i], hull[i + 1]});
        }
    }
    return ends;
}

/// The first of every `step` edges of the parabola y = x^2, up to `count` of them.
Points parabola_edges(Index count, Index step) {
    const Points cup = hostile::parabola(count * step + 1);
    Points ends;
    for (Index i = 0; i < count; ++i) {
        ends.insert(ends.end(), {cup[i * step], cup[i * step + 1]});
    }
    return ends;
}

/// Points on that parabola or a little below it, with x from `least` to `most` in halves.
Points near_parabola(Random& random, Index count, int least, int most) {
    Points all(count);
    for (Point2& p : all) {
        const double x = random.integer(2 * least, 2 * most) / 2.0;
        p = {x, x * x - random.integer(-1, 12) / 4.0};
    }
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {under({{0, 4}, {1, 2}, {5, 2}, {6, 4}}, {{2, -1}, {3, -1}, {4, -1}, {3, 5}})});
}

TEST_CASE("degenerate") {
    Points grid;
    for (int x = -1; x <= 5; ++x) {
        for (int y = -2; y <= 3; ++y) {
            grid.push_back({1.0 * x, 1.0 * y});
        }
    }
    Cases cases{under({}, grid), under({{0, 0}, {1, 0}}, {}), under({{0, 0}, {2, 1}}, grid),
                under({{0, 2}, {1, 0}, {1, 0}, {3, 0}, {3, 0}, {4, 1}}, grid)};
    // Every choice among five edges. Points lie on each line, just off it, and on one another.
    const Points hull{{-5, 7}, {-3, 2}, {-1, 0}, {1, 0}, {3, 1}, {5, 6}};
    Points probes;
    for (Index i = 0; i + 1 < hull.size(); ++i) {
        for (int x = -7; x <= 7; ++x) {
            const double y = hull[i].y + (hull[i + 1].y - hull[i].y) * (x - hull[i].x) / 2;
            probes.insert(probes.end(), {{1.0 * x, y}, {1.0 * x, y - 0.25}});
        }
    }
    Random random(17);
    for (unsigned chosen = 0; chosen < 32; ++chosen) {
        Points ends;
        for (Index i = 0; i < 5; ++i) {
            if (((chosen >> i) & 1) != 0) {
                ends.insert(ends.end(), {hull[i], hull[i + 1]});
            }
        }
        cases.push_back(under(ends, shuffled(random, probes)));
    }
    for (int count = 1; count <= 40; ++count) {
        cases.push_back(
            under(parabola_edges(count, 3), near_parabola(random, 60, -2, 3 * count + 2)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(
        task, random_cases(task, 300, 50, [](Random& random, Index n) {
            const Points all = hostile::near_ties(random, n + 2);
            return under(some_edges(random, {all.begin(), all.begin() + std::ssize(all) / 2}), all);
        }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases{under(parabola_edges(256, 4), near_parabola(random, 2000, 0, 1024))};
    // Too few edges to pay for sorting the points, and too few points to pay for a look at each
    // edge.
    for (const int k : {1, 2, 8}) {
        cases.push_back(under(parabola_edges(k, 400), near_parabola(random, 1000, -9, 400 * k)));
    }
    for (const Index n : {1, 20, 500}) {
        for (const auto& [least, most] : {std::pair{-9, 0}, {0, 4096}, {4090, 4100}}) {
            cases.push_back(under(parabola_edges(2048, 2), near_parabola(random, n, least, most)));
        }
    }
    // The budget holds for few edges too, where a slow method might be thought good enough.
    for (const int k : {12, 16, 32, 64}) {
        cases.push_back(under(parabola_edges(k, 400), near_parabola(random, 100, -9, 400 * k)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = input.parts[1].size() * (ceil_lg(input.parts[0].size()) + 6)};
    });
}
