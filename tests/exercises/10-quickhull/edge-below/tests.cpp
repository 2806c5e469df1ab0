#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/polygons.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::edge_below)> student;

Case query(const Points& set, Point2 q) {
    return {points("points", set), point("q", q)};
}

/// The edge asked for, or nothing if there is none.
Points spanning_edge(const Case& input) {
    const Points corners = samples::corners_of(input.points("points"));
    const Point2 q = input.point("q");
    for (Index i = 0; i + 1 < corners.size(); ++i) {
        if (compare_xy(corners[i], q) <= 0 && compare_xy(q, corners[i + 1]) < 0) {
            return {corners[i], corners[i + 1]};
        }
    }
    return {};
}

bool valid(const Case& input) {
    return outlines::well_formed(input) && !spanning_edge(input).empty();
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const Point2 q = input.point("q");
    Points all = set;
    all.push_back(q);
    const auto edge = student(all, handles(set.size()), Handle(set.size()));
    const Points yours = reveal(set, Handles{edge.from, edge.to});
    const Points truth = spanning_edge(input);
    if (yours == truth) {
        return std::nullopt;
    }
    const Point2 missed = orientation(yours[0], yours[1], truth[0]) < 0 ? truth[0] : truth[1];
    const std::string why =
        compare_xy(yours[0], q) > 0 || compare_xy(q, yours[1]) >= 0 ? "that does not span q"
        : orientation(yours[0], yours[1], missed) < 0
            ? to_text(missed) + " lies below it"
            : "the edge goes further, from " + to_text(truth[0]) + " to " + to_text(truth[1]);
    return Mistake{
        "You returned " + to_text(yours[0]) + " to " + to_text(yours[1]) + ", but " + why + ".",
        {polyline("your edge", yours)},
        {polyline("the edge", truth)}};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {query({{0, 4}, {1, 1}, {2, 3}, {3, 0}, {6, 1}, {7, 3}}, {4, 2}),
                 query({{0, 0}, {2, 5}, {4, 1}}, {1, -3})});
}

TEST_CASE("degenerate") {
    const Points flat{{0, 1}, {4, 1}, {2, 0}, {1, 0}, {3, 0}};
    Cases cases{query(flat, {1.5, 0}), query(flat, {2.5, 0})};
    for (const Points& set : samples::degenerate()) {
        for (const Point2& p : set) {
            cases.push_back(query(set, p));
        }
    }
    // q is at a grid point, on the same vertical line as one, or between two such lines.
    Random fixed(10);
    for (const Points& subset : outlines::grid_subsets()) {
        for (Index i = 0; i < 4; ++i) {
            const Points set = outlines::joined(subset, fixed.sample(subset, i % 2 * 3));
            const Point2 q{
                0.5 * (i < 3 ? 2.0 * static_cast<double>(i) : 1 + 2 * fixed.integer(0, 1)),
                0.5 * fixed.integer(-1, 5)};
            cases.push_back(query(outlines::shuffled(fixed, set), q));
        }
    }
    // A run of tied furthest points in many orders, in the first round and in later ones.
    Points bowl = outlines::cup(8);
    for (Index i = 0; i < 7; ++i) {
        const Point2 a = bowl[i];
        const Point2 b = bowl[i + 1];
        bowl.insert(bowl.end(), {{a.x + 0.5, (3 * a.y + b.y) / 4}, {a.x + 1, (a.y + b.y) / 2}});
    }
    for (int i = 0; i < 112; ++i) {
        cases.push_back(
            query(outlines::shuffled(fixed, bowl), {i % 28 * 0.5 - 7, i % 3 == 0 ? 99.0 : 0}));
    }
    // Each round discards only a point or two of these.
    for (const Index number : {0, 1}) {
        const Points steep = outlines::image(hostile::doubling_parabola(160), number);
        for (const Index i : {1, 2, 80, 158}) {
            cases.push_back(query(outlines::shuffled(fixed, steep), steep[i]));
        }
    }
    // Taking tangents from either side in turn gains one point at a time on these.
    for (const Case& sides : seesaw_hulls(100)) {
        Points set = both_polygons(sides);
        std::ranges::sort(set, {}, [](Point2 p) { return std::abs(p.x); });
        cases.push_back(query(set, {0, 0}));
        cases.push_back(query({set.rbegin(), set.rend()}, {0, 0}));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              Points set = samples::awkward(random, n + 2);
              const Point2 q = set.back();
              set.resize(set.size() - random.below(2));
              return query(set, q);
          }));
}

TEST_CASE("budget") {
    Points parabola;
    for (int x = 0; x < 8000; ++x) {
        parabola.push_back({1.0 * x, 1.0 * x * x});
    }
    tier_random().shuffle(parabola);
    Cases cases{query(parabola, {2666, 0}),
                query(samples::on_grid(tier_random(), 4000, 1'000'000), {5e5, 0})};
    // Sorted in various ways, with q at either end, in the middle, and at a vertex.
    const Points even = hostile::parabola(1025);
    const Point2 places[] = {{1023.5, 0},      {0.5, 9},   {512, 0},
                             {512, 512 * 512}, {341, 1e9}, {700, 0}};
    Index next = 0;
    for (const hostile::Order order : hostile::all_orders) {
        cases.push_back(query(hostile::arranged(even, order), places[next++]));
    }
    // A parabola that opens up, down or sideways, with a level or a vertical edge at its tip.
    const Points wide = outlines::shuffled(tier_random(), outlines::cup(1200));
    cases.push_back(query(wide, {0, 0}));
    cases.push_back(query(outlines::image(wide, 2), {7, 0}));
    cases.push_back(query(outlines::image(wide, 4), {1, 0}));
    cases.push_back(query(outlines::image(wide, 6), {-1, 0}));
    // A square grid has long runs of ties, and an edge that is vertical.
    const Points square = outlines::lattice(0, 49);
    cases.push_back(query(square, {49, 20}));
    cases.push_back(query(outlines::shuffled(tier_random(), square), {20, 20}));
    // With its top row a little longer, the whole bottom row ties for furthest.
    for (const double x : {0.5, 48.5}) {
        const Points eaves = outlines::joined(square, {{-1, 49}, {50, 49}});
        cases.push_back(query(outlines::shuffled(tier_random(), eaves), {x, 0}));
    }
    // So many that sorting even a part of them is too much.
    cases.push_back(
        query(outlines::shuffled(tier_random(), hostile::parabola(50'000)), {33'333, 0}));
    grade(task, cases,
          [](const Case& input) { return Budget{.questions = 12 * input.parts[0].size() + 32}; });
}
