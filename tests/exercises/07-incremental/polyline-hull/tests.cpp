#include <algorithm>
#include <numeric>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/bites.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using hullbook::orientation;

constexpr Student<decltype(exercise::polyline_hull)> student;

Case walk(const Points& path) {
    return {polyline("path", path)};
}

bool on_segment(Point2 a, Point2 p, Point2 b) {
    return compare_xy(a, p) * compare_xy(p, b) >= 0 && orientation(a, b, p) == 0;
}

/// Whether the edges that start at vertices i and j, with i < j, meet where they should not.
bool clash(const Points& path, Index i, Index j) {
    const Point2 a = path[i];
    const Point2 b = path[i + 1];
    const Point2 c = path[j];
    const Point2 d = path[j + 1];
    if (std::max(a.x, b.x) < std::min(c.x, d.x) || std::max(c.x, d.x) < std::min(a.x, b.x)) {
        return false;
    }
    if (on_segment(a, d, b) || on_segment(c, a, d)) {
        return true;
    }
    return j > i + 1 && (on_segment(a, c, b) || on_segment(c, b, d) ||
                         (orientation(a, b, c) * orientation(a, b, d) < 0 &&
                          orientation(c, d, a) * orientation(c, d, b) < 0));
}

/// The path or its mirror image, whichever goes up and down fewer times.
Points upright(const Points& path) {
    const auto crossings = [&](double Point2::*axis) {
        double travel = 0;
        for (Index i = 1; i < path.size(); ++i) {
            travel += std::abs(path[i].*axis - path[i - 1].*axis);
        }
        const auto [low, high] = std::ranges::minmax(path, {}, axis);
        return high.*axis > low.*axis ? travel / (high.*axis - low.*axis) : HUGE_VAL;
    };
    return path.size() > 100 && crossings(&Point2::x) < crossings(&Point2::y)
               ? outlines::image(path, 4)
               : path;
}

/// Compares only edges whose heights overlap, which in the long paths below are few.
bool valid(const Case& input) {
    if (!outlines::well_formed(input)) {
        return false;
    }
    const Points path = upright(input.points("path"));
    if (path.size() <= 2) {
        return path.size() < 2 || path[0] != path[1];
    }
    std::vector<double> bottom;
    for (Index i = 0; i + 1 < path.size(); ++i) {
        bottom.push_back(std::min(path[i].y, path[i + 1].y));
    }
    std::vector<Index> edges(bottom.size());
    std::iota(edges.begin(), edges.end(), 0);
    std::stable_sort(edges.begin(), edges.end(),
                     [&](Index i, Index j) { return bottom[i] < bottom[j]; });
    for (Index k = 0; k < edges.size(); ++k) {
        const double top = std::max(path[edges[k]].y, path[edges[k] + 1].y);
        for (Index m = k + 1; m < edges.size() && bottom[edges[m]] <= top; ++m) {
            if (clash(path, std::min(edges[k], edges[m]), std::max(edges[k], edges[m]))) {
                return false;
            }
        }
    }
    return true;
}

Verdict judge(const Case& input) {
    const Points path = input.points("path");
    return judge_hull(path, student(path, handles(path.size())));
}

/// A path through those of the `stops` that it can reach without meeting itself.
Points thread_through(const Points& stops) {
    Points path;
    for (const Point2 stop : stops) {
        bool blocked = !path.empty() && path.back() == stop;
        path.push_back(stop);
        for (Index i = 0; !blocked && i + 2 < path.size(); ++i) {
            blocked = clash(path, i, path.size() - 2);
        }
        if (blocked) {
            path.pop_back();
        }
    }
    return path;
}

/// A spiral that winds outwards along the given polygon round the origin, a little larger each lap.
Points spiral(const Points& lap, Index count) {
    Points path;
    for (Index i = 0; i < count; ++i) {
        const Index laps = i / lap.size();
        const auto size = static_cast<double>(laps + 1);
        path.push_back({size * lap[i % lap.size()].x, size * lap[i % lap.size()].y});
    }
    return path;
}

/// A path of short steps on a grid, which runs along the edges of its hull and into pockets.
Points wander(Random& random, Index count) {
    Points path{{0, 0}};
    for (Index tries = 0; tries < 3 * count && path.size() < count; ++tries) {
        const Point2 at = path.back();
        const Point2 next{at.x + random.integer(-2, 2), at.y + random.integer(-2, 2)};
        path.push_back(next);
        bool blocked = next == at;
        for (Index i = path.size() - 2; !blocked && i-- > 0;) {
            blocked = clash(path, i, path.size() - 2);
        }
        path.resize(path.size() - (blocked ? 1 : 0));
    }
    return path;
}

void add_both_ways(Cases& cases, const Points& path) {
    cases.push_back(walk(path));
    cases.push_back(walk({path.rbegin(), path.rend()}));
}

/// The same path, enlarged, with its edges cut into about `count` in all.
Points subdivided(const Points& path, Index count) {
    const Index pieces = count / (path.size() - 1);
    Points fine;
    for (Index i = 0; i + 1 < path.size(); ++i) {
        for (Index k = 0; k < pieces; ++k) {
            const auto s = static_cast<double>(pieces - k);
            const auto t = static_cast<double>(k);
            fine.push_back({s * path[i].x + t * path[i + 1].x, s * path[i].y + t * path[i + 1].y});
        }
    }
    return fine;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {walk({{2, 2}, {3, 1}, {4, 4}, {0, 3}, {1, 0}, {5, 0}, {4, 2}}),
                 walk({{0, 0}, {1, 3}, {2, 1}, {3, 4}, {5, 0}})});
}

TEST_CASE("degenerate") {
    std::vector<Points> paths{
        {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {1, 2}},
        {{0, 0}, {2, 0}, {4, 0}, {4, 2}, {4, 4}, {2, 4}, {0, 4}, {0, 2}, {0, 1}},
        {{0, 0}, {1, 2}, {2, 0}, {3, 2}, {4, 0}, {5, 2}, {6, 0}},
        {{0, 0}, {6, 0}, {6, 6}, {0, 6}, {0, 2}, {4, 2}, {4, 4}, {2, 4}},
        {{0, 0}, {3, 4}, {6, 0}, {4, 0}, {3, 1}, {2, 0}, {2, -1}}};
    for (const Points& stops : samples::degenerate()) {
        paths.push_back(thread_through(stops));
    }
    // Spirals that stop anywhere in a lap, with and without vertices in the middle of their sides.
    const Points square{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    for (Index count = 9; count < 26; count += 2) {
        paths.push_back(spiral(square, count));
        paths.push_back(spiral({{2, 0}, {-1, 2}, {-1, -2}}, count / 2));
    }
    paths.push_back(spiral(square, 60));
    Cases cases;
    for (const Points& path : paths) {
        for (Index number = 0; number < 8; ++number) {
            add_both_ways(cases, outlines::image(path, number));
        }
    }
    Random fixed(7);
    for (Index i = 0; i < 400; ++i) {
        add_both_ways(cases, i % 2 == 0 ? wander(fixed, 4 + i / 30)
                                        : thread_through(samples::on_grid(fixed, 5 + i / 30, 3)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 240, 50, [](Random& random, Index n) {
              const int side = random.integer(3, 20);
              Points path =
                  thread_through(random.below(8) == 0 ? samples::awkward(random, n / 4)
                                                      : samples::on_grid(random, n, side));
              // Such a path tends to trap itself, so its reverse tends to break out of pockets.
              if (random.below(2) == 0) {
                  std::reverse(path.begin(), path.end());
              }
              return walk(path);
          }));
}

TEST_CASE("budget") {
    // Every vertex is one of the hull, and no three in a row are in sorted order.
    Points zigzag;
    for (int k = 0; k < 3000; ++k) {
        zigzag.push_back({k % 2 == 0 ? 1.0 * k : -1.0 * k, 1.0 * k * k});
    }
    // Always climbing, but in no order at all from left to right.
    Points switchback;
    for (int k = 0; k < 8000; ++k) {
        switchback.push_back({1.0 * tier_random().integer(0, 1'000'000), 1.0 * k});
    }
    // Up a parabola, and back down just inside a large hull.
    Points hairpin;
    for (int k = -600; k < 598; ++k) {
        const double x = 600 - std::abs(k);
        hairpin.push_back({k <= 0 ? x : x - 1, x * x});
    }
    Cases cases{walk(hairpin), walk(zigzag), walk(switchback)};
    // Sorted along neither axis, in the other direction, and along one line to the very last step.
    cases.push_back(walk(outlines::image({zigzag.rbegin(), zigzag.rend()}, 4)));
    cases.push_back(walk(outlines::image(switchback, 5)));
    cases.push_back(walk(outlines::image(hairpin, 1)));
    Points straight;
    for (int k = 0; k < 1000; ++k) {
        straight.push_back({1.0 * k, 2.0 * k});
    }
    add_both_ways(cases, outlines::joined(straight, {{2000, 2000}}));
    // Back and forth between two edges of the hull, and along them.
    Points ladder;
    for (int k = 0; k < 400; ++k) {
        const double x = 5.0 * (k % 2);
        ladder.insert(ladder.end(), {{x, 2.0 * k}, {x, 2.0 * k + 1}, {2.5, 2.0 * k + 1}});
    }
    add_both_ways(cases, ladder);
    add_both_ways(cases, outlines::image(ladder, 4));
    // Long paths that run back along an edge of the hull, or leave a pocket through its mouth.
    for (const Points& path :
         {Points{{0, 0}, {3, 5}, {6, 1}, {3, 0.5}}, Points{{0, 0}, {3, 5}, {6, 1}, {3, 2}, {2, -1}},
          Points{{2, 2}, {3, 1}, {4, 4}, {0, 3}, {1, 0}, {5, 1}, {4, 2}}}) {
        for (const Index number : {0, 4}) {
            add_both_ways(cases, subdivided(outlines::image(path, number), 1100));
        }
    }
    // Monotone in no direction, and with a large hull at every moment.
    add_both_ways(cases, spiral(outlines::moved(outlines::lens(400), {0, -199 * 199}), 4000));
    // A long hull that keeps losing a few vertices, on the left hand of the path or on the right.
    for (const Points& arch : hostile::bitten_arches()) {
        cases.push_back(walk(arch));
        cases.push_back(walk(outlines::image(arch, 2)));
    }
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(walk(outlines::started_at(outlines::lens(n), n / 3)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 12 * input.points("path").size() + 32};
    });
}
