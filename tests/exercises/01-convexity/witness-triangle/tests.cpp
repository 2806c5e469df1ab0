#include <algorithm>

#include "hullbook/planar/locate.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::witness_triangle)> student;

Case query(const Points& set, Point2 q) {
    return {points("points", set), point("q", q)};
}

bool covers(const Points& set, Point2 q) {
    return hullbook::locate_in_convex(hullbook::PlainKernel(), samples::corners_of(set), q) !=
           hullbook::Location::outside;
}

/// What is wrong with the witnesses; empty if nothing is.
std::string objection(const Points& set, Point2 q, const Points& yours) {
    if (yours.size() > 3) {
        return "that is more than three points";
    }
    if (!yours.empty() && covers(yours, q)) {
        return "";
    }
    if (!covers(set, q)) {
        return yours.empty() ? "" : to_text(q) + " is outside the hull, so it has no witnesses";
    }
    return yours.empty()
               ? "the hull of the points contains " + to_text(q) + ", boundary included"
               : "their hull misses " + to_text(q) + ", which the hull of all the points contains";
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const Point2 q = input.point("q");
    Points all = set;
    all.push_back(q);
    const Handles answer = student(all, handles(set.size()), Handle(set.size()));
    if (std::any_of(answer.begin(), answer.end(),
                    [&](Handle witness) { return witness.index() == set.size(); })) {
        return Mistake{.words = "You returned q itself, but witnesses must come from the points."};
    }
    const Points yours = reveal(set, answer);
    const std::string why = objection(set, q, yours);
    if (why.empty()) {
        return std::nullopt;
    }
    return Mistake{.words = "You returned " + to_text(yours) + ", but " + why + ".",
                   .yours = {polygon("your witnesses", yours)},
                   .expected = {polygon("the hull", samples::corners_of(set))}};
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    const Points square{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
    grade(task, {query(square, {3, 2}), query(square, {5, 1})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& set : samples::degenerate()) {
        for (const Point2 q : Points{{0, 0},
                                     {1, 1},
                                     {1, 0},
                                     {0.5, 0},
                                     {0, 1.5},
                                     {1, 0.5},
                                     {1.5, 1.5},
                                     {4, 0},
                                     {0, -1},
                                     {-1, 4}}) {
            cases.push_back(query(set, q));
        }
    }
    // Every list of three directions from q, or of q itself.
    for (const Points& set : sequences(square_grid(-1, 1), 3)) {
        cases.push_back(query(set, {0, 0}));
    }
    // Opposite directions, each at two distances, and a point on either side of their line.
    const Points cross{{-2, 0}, {-1, 0}, {1, 0}, {2, 0}, {1, 1}, {-1, 2}, {0, -1}};
    Random fixed(1);
    for (const Points& set : subsets(cross)) {
        for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
            cases.push_back(query(shuffled(fixed, images(set, symmetry)), {0, 0}));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 1200, 30, [](Random& random, Index n) {
              if (random.below(3) == 0) {
                  Points set = samples::awkward(random, n + 1);
                  const Point2 q = set.back();
                  set.pop_back();
                  return query(set, q);
              }
              // All but one point are on one side of a line through q, or on it.
              const int slope = random.integer(-2, 2);
              Points set = moved(samples::on_grid(random, n + 2, 6), {-3, -3});
              std::erase_if(set, [&](Point2 p) { return p.y < slope * p.x || p == Point2{0, 0}; });
              set = joined(set, moved(samples::on_grid(random, 1, 6), {-3, -3}));
              random.shuffle(set);
              return query(images(set, random.integer(0, symmetries - 1)), {0, 0});
          }));
}

TEST_CASE("budget") {
    // Every point is a vertex, and few triangles contain a query that is just inside an edge.
    Cases cases;
    for (const auto& [n, q] :
         {std::pair{2000, Point2{1001, 1001.0 * 1001 + 2}}, std::pair{20'000, Point2{701, -3}}}) {
        Points parabola;
        for (int i = 0; i < n; ++i) {
            parabola.push_back({2.0 * i, 4.0 * i * i});
        }
        tier_random().shuffle(parabola);
        cases.push_back(query(parabola, q));
    }
    // Sorted orders, in which every point widens the wedge at q.
    for (const hostile::Order order : hostile::all_orders) {
        const Points set = hostile::arranged(hostile::parabola(1000), order);
        for (const Point2 q :
             Points{{0.5, 0.5}, {998.5, 997'002.75}, {500.5, 250'500.25}, {-1, 0}}) {
            const int symmetry = static_cast<int>(cases.size() / 3 % symmetries);
            cases.push_back(query(images(set, symmetry), image(q, symmetry)));
        }
    }
    // Spacings at which cutting off the farthest point makes little progress.
    const Points doubling = hostile::doubling_parabola(400);
    for (const Index i : {1, 200, 398}) {
        for (const double factor : {0.99, 1.01}) {
            cases.push_back(
                query(shuffled(tier_random(), doubling), {doubling[i].x, factor * doubling[i].y}));
        }
    }
    // A crowd of ties, and one point that every answer needs, wherever it stands in the list.
    const Points rays = joined(steps({1, 1}, {1, 1}, 300), steps({1, -1}, {1, -1}, 300));
    for (const Points& crowd : {rays, Points(600, {1, 1}), repeated({{1, 1}, {1, -1}}, 300)}) {
        cases.push_back(query(crowd, {0, 0}));
        for (const Point2 needed : Points{{-1, -1}, {-1, 0}, {0, 0}}) {
            for (const Index start : {0, 257, 600}) {
                cases.push_back(query(started_at(joined(crowd, {needed}), start), {0, 0}));
            }
        }
    }
    // The largest input again, with q on the one edge that contains it, and then just beyond it.
    const Points large = shuffled(tier_random(), hostile::parabola(20'000));
    cases.push_back(query(large, {7000.5, 49'007'000.5}));
    cases.push_back(query(large, {7000.5, 49'007'000.25}));
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(query(shuffled(tier_random(), hostile::parabola(n)), {7.5, 56.25}));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 12 * input.points("points").size() + 32};
    });
}
