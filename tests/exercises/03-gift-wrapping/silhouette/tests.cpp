#include <algorithm>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::silhouette)> student;

Case view(const Points& trees, Point2 eye) {
    return {points("trees", trees), point("eye", eye)};
}

/// The trees, and then the eye.
Points everything(const Case& input) {
    Points all = input.points("trees");
    all.push_back(input.point("eye"));
    return all;
}

/// A point is outside the hull of others if it differs from them and is a vertex of the whole.
bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points all = everything(input);
    const Points corners = samples::corners_of(all);
    return all.size() >= 2 && std::count(all.begin(), all.end(), all.back()) == 1 &&
           std::count(corners.begin(), corners.end(), all.back()) == 1;
}

Verdict judge_edge(const Case& input, Point2 yours, Sign side) {
    const Point2 eye = input.point("eye");
    const std::string name = side > 0 ? "left" : "right";
    const auto mistake = [&](const std::string& why, Point2 tree) {
        return Mistake{
            .words = "You returned " + to_text(yours) + " as " + name + ", but " + why,
            .yours = {point("your " + name, yours), line("your line of sight", eye, yours)},
            .evidence = {point("this tree", tree)}};
    };
    if (yours == eye) {
        return mistake("that is the eye, not a tree.", eye);
    }
    for (const Point2 tree : input.points("trees")) {
        const Sign turn = hullbook::orientation(eye, yours, tree);
        if (turn == side) {
            return mistake(to_text(tree) + " lies to the " + name + " of that line of sight.",
                           tree);
        }
        if (turn == 0 && compare_xy(eye, tree) == compare_xy(tree, yours)) {
            return mistake("it is hidden behind " + to_text(tree) + ".", tree);
        }
    }
    return std::nullopt;
}

Verdict judge(const Case& input) {
    const Points all = everything(input);
    const Index n = all.size() - 1;
    const auto [left, right] = student(all, handles(n), Handle(n));
    const Verdict verdict = judge_edge(input, reveal(all, left), +1);
    return verdict ? verdict : judge_edge(input, reveal(all, right), -1);
}

/// Looks from a random vertex of the set at all its other points.
Case view_from_vertex(Random& random, Points all) {
    const Points corners = samples::corners_of(all);
    const Point2 eye = corners[random.below(corners.size())];
    std::erase(all, eye);
    return view(all, eye);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {view({{4, 1}, {2, 2}, {3, -1}, {4, 4}}, {0, 0}),
                 view({{0, 0}, {2, 0}, {1, 1}}, {1, 2})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& trees : samples::degenerate()) {
        for (int x = -2; x <= 5; ++x) {
            for (int y = -2; y <= 5; ++y) {
                cases.push_back(view(trees, {1.0 * x, 1.0 * y}));
            }
        }
    }
    // Two trees on each of the outer lines of sight and one between, in every order of three.
    // The view is narrow, or nearly 180° wide, and faces each way.
    const Points groves[] = {{{0, 1}, {0, 2}, {1, 1}, {2, -1}, {4, -2}},
                             {{-9, 1}, {-18, 2}, {0, 1}, {9, 1}, {18, 2}}};
    Random fixed(1);
    for (const Points& grove : groves) {
        const std::vector<Points> lists = sequences(grove, 3);
        for (Index i = 0; i < lists.size(); ++i) {
            for (const Index symmetry : {i % 4, 4 + i / 4 % 4}) {
                cases.push_back(view(images(lists[i], static_cast<int>(symmetry)), {0, 0}));
            }
        }
        const Points crowd = joined(joined(steps(grove[0], grove[0], 12), grove),
                                    joined(steps(grove[3], grove[3], 12), grove));
        for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
            cases.push_back(view(images(reversed(crowd), symmetry), {0, 0}));
            cases.push_back(view(images(shuffled(fixed, crowd), symmetry), {0, 0}));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 40, [](Random& random, Index n) {
              return view_from_vertex(random, random.below(2) == 0
                                                  ? samples::on_grid(random, n + 1, 4)
                                                  : samples::awkward(random, n + 1));
          }));
}

TEST_CASE("budget") {
    Cases cases;
    for (const Index n : {100, 8000}) {
        cases.push_back(view(samples::on_grid(tier_random(), n, 1'000'000), {-5, 400'000}));
    }
    // Every tree is a vertex, so wrapping the whole hull is no way out.
    Points parabola;
    for (int x = 0; x < 1000; ++x) {
        parabola.push_back({1.0 * x, 1.0 * x * x});
    }
    tier_random().shuffle(parabola);
    cases.push_back(view(parabola, {700, -3}));
    // Sorted orders, in which tree after tree is the best so far. Each outer line of sight has
    // three trees, and the nearest stands anywhere in the list.
    for (const hostile::Order order : hostile::all_orders) {
        const Points arc = moved(hostile::arranged(hostile::parabola(1500), order), {1, 1e7});
        const Points outer{{-2, 4}, {3, 3}, {-1, 2}, {1, 1}, {2, 2}, {-3, 6}};
        for (const Index start : {0, 777, 1503}) {
            const int symmetry = static_cast<int>(cases.size() % symmetries);
            cases.push_back(view(images(started_at(joined(arc, outer), start), symmetry), {0, 0}));
        }
        cases.push_back(view(arc, {-5, 1e7 + 0.5}));
    }
    // Spacings at which cutting off the farthest tree makes little progress, and a crowd that no
    // filter thins out.
    const Points doubling = shuffled(tier_random(), hostile::doubling_parabola(400));
    cases.push_back(view(doubling, {0x1p-150, -0x1p-310}));
    cases.push_back(view(doubling, {0x1p150, 0x1p299}));
    cases.push_back(view(reversed(hostile::thin_triangle(tier_random(), 8000)), {0, 2001}));
    const Points hidden{{-2, 4}, {3, -3}, {-1, 2}, {1, -1}, {1, -1}, {2, -2}, {-3, 6}};
    const Points wood = moved(samples::on_grid(tier_random(), 12'000, 1'000'000), {1, 1});
    cases.push_back(view(joined(wood, hidden), {0, 0}));
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(view(shuffled(tier_random(), hostile::parabola(n)), {7, -3}));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 8 * input.points("trees").size() + 32};
    });
}
