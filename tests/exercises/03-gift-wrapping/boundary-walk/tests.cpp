#include <algorithm>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::boundary_walk)> student;

Case posts(const Points& all) {
    return {points("points", all)};
}

bool holds(const Points& list, Point2 p) {
    return std::find(list.begin(), list.end(), p) != list.end();
}

/// The distinct points on the line through p and q, in order from p towards q.
Points along(const Points& all, Point2 p, Point2 q) {
    Points found;
    for (const Point2 r : all) {
        if (hullbook::orientation(p, q, r) == 0) {
            found.push_back(r);
        }
    }
    const Sign forwards = compare_xy(p, q);
    std::sort(found.begin(), found.end(),
              [&](Point2 r, Point2 s) { return compare_xy(r, s) * forwards > 0; });
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

Points boundary_of(const Points& all) {
    const Points corners = samples::corners_of(all);
    if (corners.size() <= 2) {
        return all.empty() ? all : along(all, corners.front(), corners.back());
    }
    Points boundary;
    for (Index i = 0; i < corners.size(); ++i) {
        const Points edge = along(all, corners[i], corners[(i + 1) % corners.size()]);
        boundary.insert(boundary.end(), edge.begin(), edge.end() - 1);
    }
    return boundary;
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const Points yours = reveal(all, student(all, handles(all.size())));
    const Points boundary = boundary_of(all);
    const auto mistake = [&](Point2 p, const std::string& why) {
        return Mistake{.words = "You returned " + to_text(yours) + ", but " + to_text(p) + why,
                       .yours = {polyline("your walk", yours)},
                       .expected = {polygon("the boundary", boundary)},
                       .evidence = {point("this point", p)}};
    };
    Points seen;
    for (const Point2 p : yours) {
        if (!holds(boundary, p)) {
            return mistake(p, " lies strictly inside the hull.");
        }
        if (holds(seen, p)) {
            return mistake(p, " is there twice. List each place once.");
        }
        seen.push_back(p);
    }
    for (const Point2 p : boundary) {
        if (!holds(yours, p)) {
            return mistake(p, holds(samples::corners_of(all), p)
                                  ? " is a vertex of the hull, and is missing."
                                  : " lies on an edge of the hull, and is missing.");
        }
    }
    const auto due = std::mismatch(boundary.begin(), boundary.end(), yours.begin()).first;
    if (due == boundary.end()) {
        return std::nullopt;
    }
    return mistake(*due, due == boundary.begin()
                             ? " is the least point, and must come first."
                             : " is the next point along the boundary after " + to_text(due[-1]) +
                                   ". Keep the hull on your left as you walk.");
}

/// A triangle with `extra` more points on each edge, and `inside` points within, shuffled.
Case fenced_crowd(Index inside, int extra) {
    constexpr int side = 1'000'000;
    Points all = samples::on_grid(tier_random(), inside, side);
    const Points corners{{-2.0 * side, -side}, {4.0 * side, -side}, {0, 5.0 * side}};
    for (Index i = 0; i < corners.size(); ++i) {
        const Point2 p = corners[i];
        const Point2 q = corners[(i + 1) % corners.size()];
        for (int step = 0; step <= extra; ++step) {
            all.push_back({p.x + (q.x - p.x) * step / 16, p.y + (q.y - p.y) * step / 16});
        }
    }
    tier_random().shuffle(all);
    return posts(all);
}

/// Points in convex position, all strictly inside the triangle that follows them.
Points late_triangle(hostile::Order order) {
    return joined(hostile::arranged(hostile::parabola(2000), order),
                  {{-3001, -7}, {9001, -5}, {1003, 30'000'001}});
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {posts({{2, 2}, {0, 0}, {1, 1}, {4, 0}, {2, 0}, {0, 4}, {2, 0}}),
                 posts({{3, 3}, {1, 1}, {2, 2}}), posts({{3, 4}, {2, 2}, {5, 0}, {0, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& all : samples::degenerate()) {
        cases.push_back(posts(all));
        cases.push_back(posts({all.rbegin(), all.rend()}));
        cases.push_back(posts(samples::scaled(all, -1070)));
        cases.push_back(posts(samples::scaled(all, 1018)));
    }
    Random fixed(1);
    for (const Points& all : subsets(square_grid(0, 2))) {
        cases.push_back(posts(shuffled(fixed, all)));
        cases.push_back(posts(shuffled(fixed, repeated(all, 2))));
    }
    // Many points on each edge, whichever way it faces, and on a hull that is a segment.
    const Points fence = joined(joined(steps({0, 0}, {2, 1}, 6), steps({12, 6}, {-2, 1}, 6)),
                                steps({0, 12}, {0, -2}, 6));
    for (const Points& shape : {fence, hostile::filled_triangle(6), square_grid(0, 4),
                                steps({0, 0}, {1, 0}, 20), steps({0, 0}, {2, 1}, 20)}) {
        for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
            const Points all = images(shape, symmetry);
            cases.insert(cases.end(), {posts(all), posts(reversed(all)),
                                       posts(shuffled(fixed, repeated(all, 2)))});
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 30, [](Random& random, Index n) {
              return posts(random.below(2) == 0 ? samples::on_grid(random, n, 4)
                                                : samples::awkward(random, n));
          }));
}

TEST_CASE("budget") {
    // The largest cases allow 18 tests a point, fewer than it takes to sort them and scan them.
    // No filter by the extremes in a few directions thins out the triangles.
    Random& random = tier_random();
    Cases cases{fenced_crowd(300, 1), fenced_crowd(1000, 7),
                posts(repeated(fenced_crowd(25'000, 1).points("points"), 2)),
                posts(shuffled(random, hostile::thin_triangle(random, 50'000)))};
    // Nor does the triangle of the two ends and the point farthest from their line thin out this.
    cases.push_back(
        posts(shuffled(random, joined(hostile::thin_triangle(random, 60'000), {{21e6, 8e6}}))));
    for (const hostile::Order order : hostile::all_orders) {
        cases.push_back(posts(late_triangle(order)));
    }
    // Edges that face each way, with several points each, and copies of those.
    const Points fence = samples::scaled(hostile::filled_triangle(3), 20);
    for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
        const Points crowd = moved(samples::on_grid(random, 1100, 1'000'000), {1, 1});
        cases.push_back(
            posts(images(shuffled(random, joined(crowd, repeated(fence, 2))), symmetry)));
    }
    // A long answer, of vertices and then of points on one edge.
    const Points crowd = moved(samples::on_grid(random, 1000, 20), {30, 2600});
    cases.push_back(posts(shuffled(random, joined(crowd, hostile::parabola(100)))));
    const Points wall = joined(steps({0, 0}, {0, 100}, 100), {{1000, 2600}});
    cases.push_back(posts(shuffled(random, joined(crowd, wall))));
    grade(task, cases, [](const Case& input) {
        const Points all = input.points("points");
        return Budget{.questions = 6 * std::uint64_t{all.size()} * boundary_of(all).size() + 32};
    });
}
