#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::leave_one_out)> student;

Case sample(const Points& set) {
    return {points("points", set)};
}

bool valid(const Case& input) {
    return std::ranges::all_of(input.parts[0].values, [](double x) { return std::isfinite(x); });
}

Points hull_without(Points set, Index i) {
    set.erase(set.begin() + static_cast<std::ptrdiff_t>(i));
    return samples::corners_of(set);
}

/// The right answer. In a large set, a vertex is weighed against just its two neighbours and the
/// points that it may uncover, which are those to the right of the line between them.
std::vector<Index> sizes_without(const Points& set) {
    const Points whole = samples::corners_of(set);
    const Index h = whole.size();
    std::map<std::pair<double, double>, Index> unclaimed;
    for (Index v = 0; v < h; ++v) {
        unclaimed[{whole[v].x, whole[v].y}] = v;
    }
    std::vector<Index> position(h);
    Points others;
    for (Index i = 0; i < set.size(); ++i) {
        if (const auto vertex = unclaimed.extract({set[i].x, set[i].y})) {
            position[vertex.mapped()] = i;
        } else {
            others.push_back(set[i]);
        }
    }
    std::vector<Index> sizes(set.size(), h);
    for (Index v = 0; v < h; ++v) {
        if (h <= 4 || set.size() <= 20) {
            sizes[position[v]] = hull_without(set, position[v]).size();
            continue;
        }
        const Point2 before = whole[(v + h - 1) % h];
        const Point2 after = whole[(v + 1) % h];
        Points pocket{before, after};
        for (const Point2& p : others) {
            if (orientation(before, after, p) < 0) {
                pocket.push_back(p);
            }
        }
        sizes[position[v]] = h - 3 + samples::corners_of(pocket).size();
    }
    return sizes;
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const std::vector<Index> yours = student(set, handles(set.size()));
    if (yours.size() != set.size()) {
        return Mistake{"You returned " + std::to_string(yours.size()) + " numbers for " +
                       std::to_string(set.size()) + " points."};
    }
    const std::vector<Index> truth = sizes_without(set);
    for (Index i = 0; i < set.size(); ++i) {
        if (yours[i] != truth[i]) {
            return Mistake{.words = "You returned " + std::to_string(yours[i]) + " for point " +
                                    std::to_string(i) + ", at " + to_text(set[i]) +
                                    ", but the number of vertices without it is " +
                                    std::to_string(truth[i]) + ".",
                           .expected = {polygon("the hull without it", hull_without(set, i))},
                           .evidence = {point("left out", set[i])}};
        }
    }
    return std::nullopt;
}

/// A polygon, with twins of some vertices, points on its edges and on the lines that cut off one
/// vertex, and points that either of two neighbouring vertices would uncover.
Points crowded_polygon(Random& random, Index sides) {
    const Points vertices = samples::convex_polygon(random, sides, 5);
    const Index h = vertices.size();
    Points set = samples::scaled(vertices, 3);
    for (Index k = random.below(4 * h + 1); k > 0; --k) {
        const Index v = random.below(h);
        const int to_next = random.integer(0, 4);
        const int to_last = random.integer(0, 4);
        const auto mix = [&](double Point2::*axis) {
            return (8 - to_next - to_last) * vertices[v].*axis +
                   to_next * vertices[(v + 1) % h].*axis +
                   to_last * vertices[(v + h - 1) % h].*axis;
        };
        set.push_back({mix(&Point2::x), mix(&Point2::y)});
    }
    random.shuffle(set);
    return set;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {sample({{0, 0}, {8, 0}, {4, 8}, {3, 3}, {5, 3}}),
                 sample({{0, 0}, {6, 0}, {6, 6}, {0, 6}, {1, 2}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& set : samples::degenerate()) {
        cases.push_back(sample(set));
    }
    // Every subset of a small grid, and some of them with a twin.
    Random fixed(1);
    for (int subset = 1; subset < 512; ++subset) {
        Points set;
        for (int i = 0; i < 9; ++i) {
            if (const int y = i / 3; (subset >> i & 1) != 0) {
                set.push_back({1.0 * (i % 3), 1.0 * y});
            }
        }
        fixed.shuffle(set);
        cases.push_back(sample(set));
        if (set.size() <= 3 || subset % 4 == 0) {
            set.push_back(set[fixed.below(set.size())]);
            cases.push_back(sample(set));
        }
    }
    for (Index i = 0; i < 100; ++i) {
        cases.push_back(sample(crowded_polygon(fixed, 4 + i % 9)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 120, 30, [](Random& random, Index n) {
              if (random.below(3) == 0) {
                  return sample(crowded_polygon(random, 4 + n / 4));
              }
              return sample(random.below(2) == 0 ? hostile::near_ties(random, n)
                                                 : samples::on_grid(random, n, 30));
          }));
}

TEST_CASE("budget") {
    // A third of the points are vertices, and the rest lie just inside.
    Points set;
    for (int x = 0; x < 340; ++x) {
        for (const int lift : {0, tier_random().integer(1, 2), tier_random().integer(1, 9)}) {
            set.push_back({1.0 * x, 1.0 * x * x + lift});
        }
    }
    tier_random().shuffle(set);
    // A triangle, one of whose vertices hides all the other points.
    Points hidden{{0, -1e6}};
    for (int x = -500; x <= 500; ++x) {
        hidden.push_back({1.0 * x, 1.0 * x * x});
    }
    tier_random().shuffle(hidden);
    // Quickhull splits off few of these at a time, on the hull or behind one of its vertices.
    Points doubling = hostile::doubling_parabola(400);
    tier_random().shuffle(doubling);
    Cases cases{sample(set), sample(hidden), sample(doubling)};
    doubling.push_back({0x1p200, 0});
    cases.push_back(sample(doubling));
    // Many twins, many collinear points, and many with one x.
    Points twins = hostile::parabola(256);
    Points column;
    for (Index i = 0; i < 512; ++i) {
        twins.push_back(twins[i % 256]);
        column.push_back({0, static_cast<double>(i)});
    }
    Points flag = column;
    flag.push_back({1, 100});
    for (Points crowd : {twins, column, flag, Points(512, Point2{1, 2}),
                         samples::on_grid(tier_random(), 1024, 1), hostile::filled_triangle(30)}) {
        tier_random().shuffle(crowd);
        cases.push_back(sample(crowd));
    }
    for (const Points& order : hostile::pivot_traps(hostile::parabola(512), 200)) {
        cases.push_back(sample(order));
    }
    // The budget holds for few vertices too, where a slow method might be thought good enough.
    for (const int h : {16, 24, 32, 64}) {
        Points filled = hostile::parabola(h);
        while (filled.size() < 256) {
            const int x = tier_random().integer(1, h - 2);
            filled.push_back({1.0 * x, x * (x + tier_random().unit() * (h - 1 - x))});
        }
        tier_random().shuffle(filled);
        cases.push_back(sample(filled));
    }
    grade(task, cases, [](const Case& input) {
        const std::uint64_t n = input.parts[0].size();
        return Budget{.questions = 8 * n * std::bit_width(n - 1) + 20 * n};
    });
}
