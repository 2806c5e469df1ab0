#include <algorithm>
#include <iterator>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::simple_polygon)> student;

Case dots(const Points& set) {
    Points kept;
    std::copy_if(set.begin(), set.end(), std::back_inserter(kept), [&](const Point2& p) {
        return std::find(kept.begin(), kept.end(), p) == kept.end();
    });
    return {points("points", kept)};
}

bool valid(const Case& input) {
    const Points set = input.points("points");
    return well_formed(input) && all_differ(set) && samples::corners_of(set).size() >= 3;
}

/// Whether the edges ab and cd cross, or one runs over an end of the other.
bool meet(Point2 a, Point2 b, Point2 c, Point2 d) {
    // The side of pq on which r lies, or 2 if r is strictly between p and q.
    const auto side = [](Point2 p, Point2 q, Point2 r) {
        const Sign turn = r == p || r == q ? 0 : orientation(p, q, r);
        return turn == 0 && compare_xy(p, r) * compare_xy(r, q) > 0 ? 2 : turn;
    };
    const Sign sides[] = {side(a, b, c), side(a, b, d), side(c, d, a), side(c, d, b)};
    return std::ranges::max(sides) == 2 || (sides[0] * sides[1] < 0 && sides[2] * sides[3] < 0);
}

/// For distinct points. Tests only the pairs of edges whose ranges overlap, in x and in y.
bool is_simple(const Points& ring) {
    struct Edge {
        Point2 least, greatest;
        double low, high;
    };
    std::vector<Edge> edges;
    for (Index i = 0; i < ring.size(); ++i) {
        const Point2 a = ring[i];
        const Point2 b = ring[(i + 1) % ring.size()];
        const bool rises = compare_xy(a, b) < 0;
        edges.push_back({rises ? a : b, rises ? b : a, std::min(a.y, b.y), std::max(a.y, b.y)});
    }
    Edge* const end = edges.data() + edges.size();
    std::sort(edges.data(), end,
              [](const Edge& e, const Edge& f) { return compare_xy(e.least, f.least) < 0; });
    for (const Edge* e = edges.data(); e != end; ++e) {
        for (const Edge* f = e + 1; f != end && compare_xy(f->least, e->greatest) < 0; ++f) {
            if (f->low <= e->high && e->low <= f->high &&
                meet(e->least, e->greatest, f->least, f->greatest)) {
                return false;
            }
        }
    }
    return true;
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const Points ring = reveal(set, student(set, handles(set.size())));
    if (ring.size() == set.size() && all_differ(ring) && is_simple(ring)) {
        return std::nullopt;
    }
    for (const Point2 p : set) {
        if (const auto visits = std::count(ring.begin(), ring.end(), p); visits != 1) {
            return Mistake{.words = "You returned " + to_text(ring) + ", which " +
                                    (visits == 0 ? "leaves out " : "repeats ") + to_text(p) + ".",
                           .yours = {polygon("your polygon", ring)},
                           .evidence = {point("this point", p)}};
        }
    }
    const Index n = ring.size();
    // The points are distinct, so edges meet only by crossing, or by one running over a vertex.
    for (Index i = 0; i < n; ++i) {
        const Point2 a = ring[i];
        const Point2 b = ring[(i + 1) % n];
        for (Index j = (i + 2) % n; j != i; j = (j + 1) % n) {
            const Point2 c = ring[j];
            const Point2 d = ring[(j + 1) % n];
            const Sign side = orientation(a, b, c);
            const bool runs_over = side == 0 && compare_xy(a, c) == compare_xy(c, b);
            if (runs_over || (d != a && side * orientation(a, b, d) < 0 &&
                              orientation(c, d, a) * orientation(c, d, b) < 0)) {
                return Mistake{.words = "You returned " + to_text(ring) + ". Its edge from " +
                                        to_text(a) + " to " + to_text(b) +
                                        (runs_over ? " runs over the vertex " + to_text(c)
                                                   : " crosses the one from " + to_text(c) +
                                                         " to " + to_text(d)) +
                                        ".",
                               .yours = {polygon("your polygon", ring)},
                               .evidence = {segment("this edge", a, b),
                                            runs_over ? point("this vertex", c)
                                                      : segment("the other edge", c, d)}};
            }
        }
    }
    return std::nullopt;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {dots({{0, 0}, {2, 2}, {2, 0}, {0, 2}, {0, 1}}),
                 dots({{3, 2}, {0, 0}, {6, 1}, {2, 5}, {4, -2}, {5, 4}})});
}

TEST_CASE("degenerate") {
    // A row and one point off it, on either side, and then several points on both outermost rays.
    Cases cases{dots({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {1, -1}}),
                dots({{0, 0}, {1, 0}, {2, 0}, {3, 0}, {1, 1}}),
                dots({{0, 0}, {0, 1}, {0, 2}, {0, 3}, {1, 1}}),
                dots({{0, 0}, {0, 1}, {0, 2}, {0, 3}, {-1, 1}}),
                dots({{2, 2}, {1, -1}, {3, 3}, {0, 0}, {3, -3}, {1, 1}, {2, -2}, {1, 0}, {2, 0}})};
    for (const Points& set : samples::degenerate()) {
        cases.push_back(dots(set));
    }
    Random fixed(1);
    for (const Points& set : subsets(square_grid(0, 2))) {
        cases.push_back(dots(shuffled(fixed, set)));
    }
    // Long rays from one vertex, a long line with a point beside it, and full grids.
    const Points ray = steps({0, 0}, {2, 1}, 19);
    for (const Points& shape :
         {joined(ray, {{9, 0}}), joined(ray, {{-1, 3}}), joined(ray, {{40, 0}}),
          joined(ray, {{9, 0}, {9, 9}}), joined(steps({0, 0}, {0, 1}, 19), {{1, 9}}),
          joined(steps({0, 0}, {0, 1}, 19), {{1, 0}}), joined(ray, steps({0, 0}, {1, 2}, 9)),
          joined(ray, steps({0, 0}, {0, 1}, 9)),
          joined(steps({0, 0}, {0, 1}, 9), steps({1, 0}, {0, 1}, 9)), square_grid(0, 4),
          hostile::filled_triangle(5)}) {
        for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
            cases.push_back(dots(images(shape, symmetry)));
            cases.push_back(dots(shuffled(fixed, images(shape, symmetry))));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 500, 16, [](Random& random, Index n) {
              return dots(random.below(2) == 0 ? samples::on_grid(random, n + 2, 4)
                                               : samples::awkward(random, n + 2));
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases{dots(samples::on_grid(random, 512, 1'000'000))};
    const auto add = [&](const Points& set) { cases.push_back({points("points", set)}); };
    // On the parabola, the order by x is also the order by y, and by angle about the least point.
    add(hostile::arranged(hostile::parabola(224), hostile::Order::rise_fall));
    // An answer may sort all the points, or all but the least.
    for (const Points& order : hostile::odd_pivot_traps(hostile::parabola(511), 100)) {
        add(order);
        add(joined({{-1, 1}}, order));
    }
    add(joined({{-1, 1}}, reversed(hostile::parabola(200))));
    add(shuffled(random, hostile::doubling_parabola(512)));
    // Half of the points tie, in x or in angle: on the first ray, on the last, or in between.
    const Points arc = moved(hostile::parabola(700), {1, 1000});
    for (const Points& ties :
         {steps({0, 0}, {0, 1}, 700), steps({0, 0}, {1, 0}, 700), steps({800, 0}, {0, 1}, 700)}) {
        add(shuffled(random, joined(arc, ties)));
    }
    add(shuffled(random, square_grid(0, 19)));
    grade(task, cases, [](const Case& input) {
        const auto n = static_cast<double>(input.parts.front().size());
        return Budget{.questions =
                          static_cast<std::uint64_t>(std::ceil(6 * n * std::log2(n))) + 32};
    });
}
