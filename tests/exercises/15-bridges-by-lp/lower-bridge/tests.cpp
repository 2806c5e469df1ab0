#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::lower_bridge)> student;

bool valid(const Case& input) {
    return well_formed(input);
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const Point2 m = input.point("m");
    Points hidden = all;
    hidden.push_back(m);
    const auto edge = student(hidden, handles(all.size()), Handle(all.size()));
    const Points yours = edge ? reveal(all, {edge->left, edge->right}) : Points();
    const Points hull = samples::corners_of(all);
    Points truth;
    for (Index i = 0; i + 1 < hull.size(); ++i) {
        if (hull[i].x <= m.x && m.x < hull[i + 1].x) {
            truth = {hull[i], hull[i + 1]};
        }
    }
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) +
                       (truth.empty() ? ", but no edge has u.x <= m.x < v.x."
                                      : ", but the edge of the lower hull at that x is " +
                                            to_text(truth) + "."),
                   {polyline("your edge", yours)},
                   {polyline("the edge", truth)}};
}

Case under(const Points& all, Point2 m) {
    return {points("points", all), point("m", m)};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    const Points all{{0, 2}, {1, 0}, {2, 3}, {4, 1}, {5, 4}};
    grade(task, {under(all, {1, 5}), under(all, {4.5, 0}), under(all, {6, 0})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        for (const Point2 m : Points{{0, -9}, {0, 9}, {1, -9}, {1.5, 0}, {2, -9}}) {
            cases.push_back(under(all, m));
        }
    }
    // Long runs of collinear points and of copies, in many orders, with m at each x and between.
    Random random(15);
    for (Index i = 0; i < 1500; ++i) {
        const Points all =
            i % 3 == 0 ? samples::on_line(random, 3 + i % 7) : round_origin(random, 3 + i % 11, 2);
        cases.push_back(under(stretched(all, {1, i % 5 == 0 ? 0.0 : 1.0}),
                              {random.integer(-5, 5) / 2.0, random.integer(-3, 3) + 0.25}));
    }
    for (int count = 4; count <= 60; count += 7) {
        for (const double way : {-1, 1}) {
            const Points all = stretched(zigzag(count), {way, -1});
            cases.push_back(under(all, {0, 0}));
            cases.push_back(under(shuffled(random, all), {0, 0}));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 40, [](Random& random, Index n) {
              const Points all = hostile::near_ties(random, n + 1);
              return under({all.begin() + 1, all.end()}, all[0]);
          }));
}

TEST_CASE("budget") {
    using hostile::Order;
    constexpr Index n = 1000;
    Random& random = tier_random();
    // Points of a parabola on alternate sides of m, from the nearest to the farthest.
    const auto opening = [](Index count) {
        Points all = hostile::parabola(count);
        for (Index i = 0; i < count; i += 2) {
            all[i].x = -all[i].x - 0.25;
        }
        return all;
    };
    Cases cases{under(hostile::arranged(opening(3 * n), Order::falling), {0, 0}),
                under(opening(n), {0, 0}),
                under(hostile::arranged(opening(n), Order::rise_fall), {0, 0}),
                under(shuffled(random, stretched(hostile::parabola(n), {1, 0})), {500.5, 0}),
                under(random.sample(Points{{-1, 0}, {1, 0}}, n), {0, 0})};
    for (const double way : {-1, 1}) {
        cases.push_back(under(stretched(hostile::parabola(n), {way, 1}), {way * 900.5, 0}));
        const Points doubling = stretched(hostile::doubling_parabola(300), {way, 1});
        cases.push_back(under(shuffled(random, doubling), {1.5 * doubling[0].x, 0}));
    }
    cases.push_back(under(stretched(zigzag(300), {1, -1}), {0, 0}));
    // The budget holds for few points too, where a slow method might be thought good enough.
    for (const Index few : {64, 160}) {
        Points closing = hostile::arranged(opening(few), Order::falling);
        closing.insert(closing.end(), {closing[0], closing[1]});  // a bad start at either end
        cases.push_back(under(closing, {0, 0}));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = std::uint64_t{30} * input.parts[0].size()};
    });
}
