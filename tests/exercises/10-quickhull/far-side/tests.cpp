#include "hullbook/kernel/direction.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::far_side)> student;

Case push(const Points& set, Point2 from, Point2 to) {
    return {points("points", set), point("from", from), point("to", to)};
}

bool valid(const Case& input) {
    return outlines::well_formed(input) && !input.points("points").empty() &&
           input.point("from") != input.point("to");
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const Point2 from = input.point("from");
    const Point2 to = input.point("to");
    Points all = set;
    all.insert(all.end(), {from, to});
    const auto edge = student(all, handles(set.size()), Handle(set.size()), Handle(set.size() + 1));
    for (const bool is_first : {true, false}) {
        const Point2 yours = reveal(set, is_first ? edge.first : edge.last);
        const std::string name = is_first ? "first" : "last";
        for (const Point2& p : set) {
            const Sign further = hullbook::cross(from, to, yours, p);
            if (further > 0 ||
                (further == 0 && compare_xy(p, yours) ==
                                     (is_first ? compare_xy(from, to) : compare_xy(to, from)))) {
                return Mistake{
                    .words = "You returned " + to_text(yours) + " as `" + name + "`, but " +
                             to_text(p) +
                             (further > 0 ? " is further to the left."
                              : is_first  ? " is just as far, and comes earlier."
                                          : " is just as far, and comes later."),
                    .yours = {point("your " + name, yours)},
                    .evidence = {line("the given line", from, to), point("this point", p)}};
            }
        }
    }
    return std::nullopt;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {push({{2, -1}, {1, -1}, {3, -1}, {2, 5}}, {4, 0}, {0, 0}),
                 push({{1, 1}, {2, 4}, {5, 2}}, {0, 0}, {1, 1})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& set : samples::degenerate()) {
        for (const Point2& p : set) {
            for (const Point2& q : {set.front(), Point2{p.x, 7}}) {
                cases.push_back(push(set, p, q));
                cases.push_back(push(set, q, p));
            }
        }
    }
    // Lines in sixteen directions that pass through the points, or have them all on one side.
    const Points ways{{1, 0}, {1, 1}, {2, 1}};
    Random fixed(10);
    Index turn = 0;
    for (const Points& subset : outlines::grid_subsets()) {
        for (Index i = 0; i < 3; ++i, ++turn) {
            const Point2 way = outlines::image({ways[i]}, turn / 3 % 8)[0];
            const Point2 from{1.0 * fixed.integer(-3, 5), 1.0 * fixed.integer(-3, 5)};
            const Points set = outlines::joined(subset, fixed.sample(subset, turn % 2 * 3));
            cases.push_back(
                push(outlines::shuffled(fixed, set), from, {from.x + way.x, from.y + way.y}));
        }
    }
    // A shorter run that is then beaten, and a run of four in every order.
    std::array<double, 4> along{0, 1, 2, 3};
    do {
        for (Index number = 0; number < 8; ++number) {
            const double rise = turn++ % 3 == 0 ? 1 : 0;
            Points all{{1, 0}, {2, rise}, {-5, -5 * rise}, {9, 9 * rise}};
            for (const double x : along) {
                all.push_back({x, x * rise + 2});
            }
            all = outlines::image(all, number);
            // A reflection swaps left and right, so the line is then reversed.
            const Index start = orientation(all[0], all[1], all[4]) > 0 ? 0 : 1;
            cases.push_back(push({all.begin() + 2, all.end()}, all[start], all[1 - start]));
        }
    } while (std::next_permutation(along.begin(), along.end()));
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              Points set = samples::awkward(random, n + 2);
              const Point2 from = set.back();
              set.pop_back();
              return push(set, from, set[random.below(set.size())]);
          }));
}

TEST_CASE("budget") {
    Cases cases{push(samples::on_grid(tier_random(), 8000, 1'000'000), {3, 1}, {-4, 9})};
    // All points tie, or each is further than the last, or all are vertices of the hull.
    Points run;
    for (int i = 0; i < 1000; ++i) {
        run.push_back({1.0 * i, 2.0 * i});
    }
    for (const hostile::Order order : hostile::all_orders) {
        cases.push_back(push(hostile::arranged(run, order), {5, 2}, {4, 0}));
        cases.push_back(push(hostile::arranged(run, order), {0, 0}, {1, 0}));
    }
    cases.push_back(push(Points(1000, {1, 1}), {0, 0}, {1, 0}));
    cases.push_back(push(outlines::shuffled(tier_random(), outlines::lens(4000)), {0, 0}, {1, 0}));
    cases.push_back(
        push(outlines::shuffled(tier_random(), hostile::filled_triangle(60)), {1, 0}, {0, 1}));
    cases.push_back(push(hostile::filled_triangle(60), {0, 1}, {1, 0}));
    Points upright;
    for (int i = 0; i < 20'000; ++i) {
        upright.push_back({0, 1.0 * i});
    }
    cases.push_back(push(outlines::shuffled(tier_random(), upright), {3, 1}, {3, 0}));
    grade(task, cases,
          [](const Case& input) { return Budget{.questions = 8 * input.parts[0].size() + 32}; });
}
