#include <algorithm>
#include <set>
#include <utility>

#include "hullbook/planar/hull.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::is_convex)> student;

Case path(const Points& vertices) {
    return {polygon("vertices", vertices)};
}

/// Why the path is not convex; empty if it is.
std::string objection(Points ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    const hullbook::Hull2 hull = hullbook::convex_hull(ring, {.boundary = true});
    if (hull.dimension < 2) {
        return "it encloses no area";
    }
    const Index n = ring.size() - (ring.front() == ring.back() ? 1 : 0);
    const std::set<Index> on_boundary(hull.vertices.begin(), hull.vertices.end());
    std::set<std::pair<double, double>> visited;
    for (Index i = 0; i < n; ++i) {
        if (!visited.emplace(ring[i].x, ring[i].y).second) {
            return "it comes to " + to_text(ring[i]) + " twice";
        }
        if (!on_boundary.contains(i)) {
            return to_text(ring[i]) + " is strictly inside the hull of its vertices";
        }
    }
    const Index step = (hull.vertices[1] + n - hull.vertices[0]) % n == 1 ? 1 : n - 1;
    for (Index k = 0; k < n; ++k) {
        if ((hull.vertices[k] + step) % n != hull.vertices[(k + 1) % n]) {
            return "it does not take its vertices in their order round the boundary, where " +
                   to_text(ring[hull.vertices[(k + 1) % n]]) + " comes next to " +
                   to_text(ring[hull.vertices[k]]);
        }
    }
    return "";
}

Verdict judge(const Case& input) {
    const Points ring = input.points("vertices");
    const std::string why = objection(ring);
    if (student(ring, handles(ring.size())) == why.empty()) {
        return std::nullopt;
    }
    return Mistake{.words = why.empty() ? "You said no, but this path goes once round its own hull."
                                        : "You said that this path is convex, but " + why + ".",
                   .expected = {polygon("the hull", samples::corners_of(ring))}};
}

/// A convex path, more often than not with one fault.
Case perhaps_spoilt(Random& random, Index size) {
    Points ring = samples::scaled(samples::convex_polygon(random, size + 3, 4), 1);
    const Index n = ring.size();
    const Index i = random.below(n);
    const auto at = ring.begin() + static_cast<long>(i);
    const Point2 p = ring[i];
    const Point2 q = ring[(i + n - 1) % n];
    const Point2 middle{(p.x + q.x) / 2, (p.y + q.y) / 2};
    const Points lap = ring;
    switch (random.below(7)) {
        case 0:
            ring.insert(at, {middle, middle, p});
            break;
        case 1:
            ring.insert(at, {p, middle});
            break;
        case 2:
            ring.insert(ring.end(), lap.begin(), lap.end());
            break;
        case 3:
            ring.insert(at, 2, {middle.x + 1, middle.y});
            break;
        case 4:
            std::swap(ring[i], ring[random.below(n)]);
            break;
        default:
            break;
    }
    std::rotate(ring.begin(), ring.begin() + static_cast<long>(random.below(ring.size())),
                ring.end());
    if (random.below(2) == 0) {
        std::reverse(ring.begin(), ring.end());
    }
    return path(ring);
}

/// A walk on a small grid that never turns right, until it closes. Most go wrong in some other way.
Points leftward_walk(Random& random, Index length) {
    const int side = random.integer(2, 3);
    Points ring = samples::on_grid(random, 2, side);
    const auto fits = [&](Point2 next) {
        const Index n = ring.size();
        return orientation(ring[n - 2], ring[n - 1], next) >= 0 &&
               (n + 1 < length || (orientation(ring[n - 1], next, ring[0]) >= 0 &&
                                   orientation(next, ring[0], ring[1]) >= 0));
    };
    for (int refused = 0; ring.size() < length;) {
        const Point2 next = samples::on_grid(random, 1, side).front();
        if (fits(next) || ++refused > 20) {
            ring.push_back(next);
        }
    }
    return random.below(2) == 0 ? ring : reversed(ring);
}

/// Paths with one thing to notice each.
std::vector<Points> telling_paths() {
    const Points three{{0, 0}, {4, 0}, {0, 4}};
    return {
        three,
        {{0, 0}, {1, 0}, {2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}},  // midpoints
        {{0, 0}, {1, 1}, {2, 2}, {3, 3}, {0, 1}},
        {{0, 0}, {1, 0}, {2, 0}},  // no area
        {{0, 0}, {1, 1}, {2, 2}, {1, 1}},
        {{0, 0}, {2, 1}, {4, 0}, {2, 4}},                  // a dent
        {{0, 0}, {2, 0}, {0, 2}, {2, 2}},                  // a bow tie
        {{0, 0}, {2, 0}, {1, 0}, {3, 0}, {0, 3}},          // a step backwards
        {{0, 0}, {2, 0}, {0, 0}, {2, 0}, {0, 2}},          // a whole edge backwards
        {{0, 0}, {3, 0}, {2, 0}, {0, 2}},                  // spikes: along an edge,
        {{0, 0}, {2, 0}, {5, 1}, {2, 0}, {0, 2}},          // outwards,
        {{0, 0}, {4, 0}, {1, 1}, {4, 0}, {0, 4}},          // and inwards
        joined(three, three),                              // two laps
        joined(three, {{0, 0}, {2, 1}, {1, 2}}),           // an inner loop from a vertex
        {{0, 0}, {6, 0}, {2, 4}, {2, 2}, {4, 2}, {4, 4}},  // one that crosses the path
    };
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {path({{0, 0}, {0, 2}, {0, 2}, {2, 2}, {2, 1}, {2, 0}}),
                 path({{0, 0}, {5, 3}, {0, 3}, {4, 0}, {2, 5}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& ring : samples::degenerate()) {
        cases.push_back(path(ring));
    }
    // Convex, a dent behind a repeat, a spike, and a step backwards; each from every start.
    for (Points ring :
         {Points{{0, 0}, {0, 0}, {2, 0}, {2, 0}, {2, 1}, {2, 2}, {2, 2}},
          Points{{0, 0}, {2, 1}, {2, 1}, {4, 0}, {2, 4}}, Points{{0, 0}, {3, 0}, {2, 0}, {2, 2}},
          Points{{0, 0}, {2, 0}, {1, 0}, {3, 0}, {0, 3}}}) {
        for (Index turn = 0; turn < ring.size(); ++turn) {
            std::rotate(ring.begin(), ring.begin() + 1, ring.end());
            cases.push_back(path(ring));
            cases.push_back(path(samples::scaled({ring.rbegin(), ring.rend()}, -1070)));
        }
    }
    for (const Points& ring : telling_paths()) {
        for (Index start = 0; start < ring.size(); ++start) {
            for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
                const Points plain = images(started_at(ring, start), symmetry);
                cases.push_back(path(plain));
                // The repeats straddle the end of the list in every way.
                cases.push_back(path(started_at(stuttered(plain, 4), symmetry % 4)));
                cases.push_back(path(joined(plain, Points(1 + symmetry % 2, plain.front()))));
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 1200, 16, [](Random& random, Index size) {
              if (random.below(3) == 0) {
                  return perhaps_spoilt(random, size);
              }
              return path(leftward_walk(random, 3 + random.below(6)));
          }));
}

TEST_CASE("budget") {
    const Points lap = hostile::parabola(500);
    Cases cases{path(repeated(lap, 2)), path(hostile::parabola(20'000))};
    // Long edges and long stays, and then one fault at an end of the list or deep inside it.
    const Points sides = joined(joined(steps({0, 0}, {2, 0}, 300), steps({600, 0}, {-2, 2}, 300)),
                                steps({0, 600}, {0, -2}, 300));
    for (const Points& ring :
         {sides, stuttered({{0, 0}, {4, 0}, {0, 4}}, 700), stuttered(lap, 2)}) {
        cases.push_back(path(started_at(ring, 101)));
        cases.push_back(path(started_at(images(ring, 4), 433)));
    }
    cases.push_back(path(Points(1000, {1, 1})));
    cases.push_back(path(steps({0, 0}, {0, 1}, 1000)));
    Points dented = hostile::parabola(1100);
    dented[700].y += 2;
    Points backwards = sides;
    std::swap(backwards[700], backwards[701]);
    for (const Index start : {0, 699, 700, 701, 702}) {
        cases.push_back(path(started_at(dented, start)));
        cases.push_back(path(reversed(started_at(backwards, start))));
    }
    for (const Index laps : {3, 129, 257}) {
        cases.push_back(path(repeated({{0, 0}, {4, 0}, {0, 4}}, laps)));
    }
    // The same faults in the longest paths.
    const Points arc = hostile::parabola(5000);
    Points long_stays = stuttered(hostile::parabola(10'000), 2);
    cases.push_back(path(started_at(long_stays, 1)));
    long_stays[12'344].y += 2;
    long_stays[12'345].y += 2;
    cases.push_back(path(long_stays));
    cases.push_back(path(repeated(arc, 4)));
    Points star;
    for (Index i = 0; i < 499; ++i) {
        star.push_back(lap[2 * i % 499]);
    }
    cases.push_back(path(star));
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(path(hostile::parabola(n)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 12 * input.points("vertices").size() + 32};
    });
}
