#include "hullbook/kernel/direction.hpp"
#include "hullbook/kernel/search.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::stabbing_lines)> student;

/// The number of binary digits of n.
std::uint64_t digits(Index n) {
    return n == 0 ? 0 : 1 + digits(n / 2);
}

/// `ends` holds two points for each line.
Case stab(const Points& corners, const Points& ends) {
    return {polygon("corners", corners), points("lines", ends)};
}

bool valid(const Case& input) {
    const Points corners = input.points("corners");
    const Points ends = input.points("lines");
    bool distinct = outlines::well_formed(input) && ends.size() % 2 == 0;
    for (Index i = 0; distinct && i < ends.size(); i += 2) {
        distinct = ends[i] != ends[i + 1];
    }
    return distinct && !corners.empty() && samples::is_hull(corners);
}

/// How many of the vertices are to the right of the line, on it, and to its left.
std::array<Index, 3> count_sides(const Points& corners, Point2 p, Point2 q) {
    std::array<Index, 3> on_side{};
    for (const Point2& corner : corners) {
        ++on_side[orientation(p, q, corner) + 1];
    }
    return on_side;
}

/// The vertices that are furthest to either side of the line. Vertex `peak` is the greatest.
Points outermost(const Points& corners, Index peak, Point2 p, Point2 q) {
    const Index h = corners.size();
    const Sign forwards = compare_xy(q, p);
    const auto heads = [&](Index i) {
        return forwards * hullbook::cross(p, q, corners[i], corners[(i + 1) % h]);
    };
    return {corners[hullbook::first_where(0, peak, [&](Index i) { return heads(i) > 0; })],
            corners[hullbook::first_where(peak, h, [&](Index i) { return heads(i) < 0; }) % h]};
}

Verdict judge(const Case& input) {
    const Points corners = input.points("corners");
    const Points ends = input.points("lines");
    Points all = corners;
    all.insert(all.end(), ends.begin(), ends.end());
    std::vector<exercise::Line> lines;
    for (Index i = corners.size(); i < all.size(); i += 2) {
        lines.push_back({Handle(i), Handle(i + 1)});
    }
    const auto answers = student(all, handles(corners.size()), lines);
    if (answers.size() != lines.size()) {
        return Mistake{"You returned " + std::to_string(answers.size()) + " answers for " +
                       std::to_string(lines.size()) + " lines."};
    }
    const Index peak = hullbook::first_where(
        0, corners.size() - 1, [&](Index i) { return compare_xy(corners[i], corners[i + 1]) > 0; });
    for (Index k = 0; k < lines.size(); ++k) {
        const Point2 p = ends[2 * k];
        const Point2 q = ends[2 * k + 1];
        auto on_side =
            count_sides(corners.size() <= 32 ? corners : outermost(corners, peak, p, q), p, q);
        const int truth = on_side[0] > 0 && on_side[2] > 0 ? 2 : on_side[1] > 0 ? 1 : 0;
        const int said = static_cast<int>(answers[k]);
        if (said != truth) {
            on_side = count_sides(corners, p, q);
            const std::string verbs[] = {"misses", "touches", "cuts"};
            return Mistake{.words = "The line through " + to_text(p) + " and " + to_text(q) + " " +
                                    verbs[truth] + " the polygon: it has " +
                                    std::to_string(on_side[2]) + " vertices on its left, " +
                                    std::to_string(on_side[0]) + " on its right and " +
                                    std::to_string(on_side[1]) + " on it. You said that it " +
                                    (said >= 0 && said < 3 ? verbs[said] : "does none of these") +
                                    ".",
                           .evidence = {line("this line", p, q)}};
        }
    }
    return std::nullopt;
}

/// Lines through pairs of the given points.
Points lines_through(Random& random, const Points& pool, Index count) {
    Points ends;
    for (Index k = 0; k < count; ++k) {
        const Point2 p = pool[random.below(pool.size())];
        const Point2 q = pool[random.below(pool.size())];
        if (p != q) {
            ends.insert(ends.end(), {p, q});
        }
    }
    return ends;
}

/// Lines of both directions that are parallel to an edge or an axis, or nearly so. Most pass
/// through the vertex that is furthest out for them, or one unit to either side of it.
Points grazing(Random& random, const Points& corners, Index count) {
    const Index h = corners.size();
    const auto [low, high] = std::ranges::minmax(corners, {}, &Point2::y);
    const Point2 right = std::ranges::max(corners, {}, &Point2::x);
    Points ends;
    while (ends.size() < 2 * count) {
        // The two ends of the list get more than their share.
        const Index i = random.below(4) == 0 ? (2 * h - 2 + random.below(3)) % h : random.below(h);
        Point2 p = corners[i];
        const Point2 next = corners[(i + 1) % h];
        const Point2 other = random.below(2) == 0 ? p : corners[(i + h - 1) % h];
        Point2 way{next.x - other.x, next.y - other.y};
        if (way == Point2{0, 0} || random.below(4) == 0) {
            const Point2 extremes[] = {corners[0], right, low, high};
            const Index which = random.below(4);
            p = extremes[which];
            way = which < 2 ? Point2{0, 1} : Point2{1, 0};
        }
        (way.x == 0 ? p.x : p.y) += random.integer(-1, 1);
        const double sign = random.below(2) == 0 ? 1 : -1;
        ends.insert(ends.end(), {p, {p.x + sign * way.x, p.y + sign * way.y}});
    }
    return ends;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {stab({{0, 0}, {2, 0}, {2, 2}, {0, 2}},
                      {{0, 1}, {1, 1}, {4, 0}, {3, 1}, {3, 0}, {3, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases{stab({{1, 1}}, {})};
    for (const Points& points : samples::degenerate()) {
        if (!points.empty()) {
            cases.push_back(
                stab(samples::corners_of(points),
                     lines_through(tier_random(), samples::on_grid(tier_random(), 30, 3), 40)));
        }
    }
    // Every small hull against every line of its grid, both ways round.
    Points grid_lines;
    for (const Point2 p : outlines::lattice(0, 2)) {
        for (const Point2 q : outlines::lattice(0, 2)) {
            if (p != q) {
                grid_lines.insert(grid_lines.end(), {p, q});
            }
        }
    }
    Random fixed(8);
    for (const Points& hull : outlines::grid_hulls()) {
        cases.push_back(stab(hull, outlines::joined(grazing(fixed, hull, 12), grid_lines)));
    }
    for (const Points& shape : outlines::lopsided(20)) {
        for (Index number = 0; number < 8; ++number) {
            const Points hull = outlines::hull_of_image(shape, number);
            cases.push_back(stab(hull, grazing(fixed, hull, 40)));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 30, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  const Points hull = outlines::whole_hull(random, n);
                  return stab(hull, grazing(random, hull, 12));
              }
              const Points corners = samples::awkward_hull(random, n);
              Points pool = samples::on_grid(random, 4, 40);
              pool.insert(pool.end(), corners.begin(), corners.end());
              return stab(corners, lines_through(random, pool, 6));
          }));
}

TEST_CASE("budget") {
    const Points corners = samples::convex_polygon(tier_random(), 1000, 10'000);
    const Points ends =
        lines_through(tier_random(), samples::on_grid(tier_random(), 400, 9'000'000), 200);
    Cases cases{stab(corners, ends), stab(corners, grazing(tier_random(), corners, 300))};
    Index number = 0;
    for (const Points& shape : outlines::lopsided(2000)) {
        const Points hull = outlines::hull_of_image(shape, 3 * number++ % 8);
        cases.push_back(stab(hull, grazing(tier_random(), hull, 200)));
    }
    // Too many vertices to sort, or to search in strides; and too many lines to sort.
    const Points large = outlines::lens(30'000);
    cases.push_back(stab(large, grazing(tier_random(), large, 500)));
    cases.push_back(stab(large, grazing(tier_random(), large, 2500)));
    cases.push_back(
        stab({{0, 0}, {900, 100}, {200, 800}},
             lines_through(tier_random(), samples::on_grid(tier_random(), 400, 1000), 4000)));
    // A scan is too slow even for a small polygon, if each line touches it far from where that
    // starts.
    for (const Index h : hostile::below_cutoffs) {
        const Points hull = outlines::lens(h);
        for (const Index i : {Index{1}, h / 4, h / 2 - 3}) {
            Points lines;
            for (int copy = 0; copy < 40; ++copy) {
                lines.insert(lines.end(), {hull[i], hull[i + 1]});
            }
            cases.push_back(stab(hull, lines));
        }
    }
    grade(task, cases, [](const Case& input) {
        const Index h = input.parts[0].size();
        return Budget{.questions = 4 * h + input.parts[1].size() / 2 * (8 * digits(h) + 16)};
    });
}
