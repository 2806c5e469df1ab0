#include "hullbook/planar/hull.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/in_place.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

/// Goes round the vertices from a random place, with repeats and midpoints here and there.
Case untidy(Random& random, const Points& corners) {
    Points ring;
    for (Index i = 0; i < corners.size(); ++i) {
        const Point2 p = corners[i];
        const Point2 q = corners[(i + 1) % corners.size()];
        for (int quarter = 0; quarter < 4; ++quarter) {
            const Index copies = random.below(3) / (quarter == 0 ? 1 : 2) + (quarter == 0 ? 1 : 0);
            ring.insert(ring.end(), copies,
                        {4 * p.x + quarter * (q.x - p.x), 4 * p.y + quarter * (q.y - p.y)});
        }
    }
    std::rotate(ring.begin(), ring.begin() + static_cast<long>(random.below(ring.size())),
                ring.end());
    return {polygon("ring", ring)};
}

/// Without its repeats, the ring must be the boundary points of its own hull, in order.
bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    Points ring = input.points("ring");
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    const hullbook::Hull2 hull = hullbook::convex_hull(ring, {.boundary = true});
    const Index size = ring.size() - (hull.dimension == 2 && ring.front() == ring.back() ? 1 : 0);
    bool in_order = hull.dimension == 2 && hull.vertices.size() == size;
    for (Index i = 0; in_order && i < size; ++i) {
        in_order = hull.vertices[i] == (hull.vertices[0] + i) % size;
    }
    return in_order;
}

Verdict judge(const Case& input) {
    const Points ring = input.points("ring");
    Handles front = place_in_front(ring);
    const Points yours = reveal(ring, front);
    const auto before = [&](Handle p, Handle q) {
        return compare_xy(ring[p.index()], ring[q.index()]) < 0;
    };
    std::rotate(front.begin(), std::min_element(front.begin(), front.end(), before), front.end());
    Verdict verdict = judge_hull(ring, front);
    if (verdict) {
        // Quote the answer from where the student started it.
        const std::string turned = to_text(reveal(ring, front));
        verdict->words.replace(verdict->words.find(turned), turned.size(), to_text(yours));
    }
    return verdict;
}

/// Goes round the vertices in `parts` equal steps an edge, and stays `stay` entries at each stop.
Points paced(const Points& vertices, int parts, Index stay) {
    Points ring;
    for (Index i = 0; i < vertices.size(); ++i) {
        const Point2 p = vertices[i];
        const Point2 q = vertices[(i + 1) % vertices.size()];
        const Points edge = steps({parts * p.x, parts * p.y}, {q.x - p.x, q.y - p.y}, parts);
        ring.insert(ring.end(), edge.begin(), edge.end());
    }
    return stuttered(ring, stay);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {{polygon("ring", {{1, 0}, {2, 0}, {2, 0}, {0, 2}, {0, 0}})},
                 {polygon("ring", {{0, 0}, {1, 0}, {2, 0}, {2, 2}, {0, 2}})}});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (Points ring : {Points{{0, 0},
                               {0, 0},
                               {1, 0},
                               {1, 0},
                               {2, 0},
                               {3, 0},
                               {0, 3},
                               {0, 3},
                               {0, 3},
                               {0, 2},
                               {0, 1}},
                        Points{{0, 0}, {2, 0}, {1, 1}}}) {
        for (Index turn = 0; turn < ring.size(); ++turn) {
            std::rotate(ring.begin(), ring.begin() + 1, ring.end());
            for (const int exponent : {0, -1070, 1020}) {
                cases.push_back({polygon("ring", samples::scaled(ring, exponent))});
            }
        }
    }
    // Every start, on edges that face every way, with and without stops and stays.
    for (const int symmetry : {0, 1, 4, 6}) {
        for (const Points& shape :
             {Points{{0, 0}, {2, 1}, {0, 2}}, Points{{0, 0}, {1, 0}, {1, 1}, {0, 2}}}) {
            for (const int parts : {1, 2, 4}) {
                for (const Index stay : {1, 2, 4}) {
                    const Points ring =
                        paced(samples::corners_of(images(shape, symmetry)), parts, stay);
                    for (Index start = 0; start < ring.size(); ++start) {
                        cases.push_back({polygon("ring", started_at(ring, start))});
                    }
                }
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 400, 12, [](Random& random, Index n) {
              return untidy(random, samples::convex_polygon(random, n + 3, 4));
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases{untidy(random, samples::convex_polygon(random, 1500, 10'000)),
                {polygon("ring", started_at(paced(hostile::parabola(5000), 2, 2), 7003))}};
    // Long edges, long stays, both, and neither; from a vertex, from just past one, and from afar.
    const Points three{{0, 0}, {2, 1}, {0, 2}};
    for (const Points& ring : {paced(three, 300, 1), paced(three, 1, 300), paced(three, 20, 15),
                               paced(hostile::parabola(300), 1, 3), hostile::parabola(900)}) {
        for (const Index start : {0, 1, 299, 450, 899}) {
            cases.push_back({polygon("ring", started_at(ring, start))});
        }
    }
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back({polygon("ring", started_at(hostile::parabola(n), n / 3))});
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 8 * input.points("ring").size() + 32};
    });
}
