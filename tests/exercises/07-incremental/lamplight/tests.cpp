#include <algorithm>
#include <cmath>

#include "hullbook/kernel/search.hpp"
#include "hullbook/planar/locate.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using exercise::Light;
using hullbook::Location;
using hullbook::orientation;

constexpr Student<decltype(exercise::lamplight)> student;

Case room(const Points& outline, Point2 lamp, const Points& moths) {
    return {polygon("outline", outline), point("lamp", lamp), points("moths", moths)};
}

bool valid(const Case& input) {
    if (!outlines::well_formed(input)) {
        return false;
    }
    const Points outline = input.points("outline");
    const Point2 lamp = input.point("lamp");
    int turns = 0;
    for (Index i = 0; i < outline.size(); ++i) {
        const Point2 a = outline[i];
        const Point2 b = outline[(i + 1) % outline.size()];
        if (orientation(a, b, lamp) <= 0) {
            return false;
        }
        turns += a.y <= lamp.y && lamp.y < b.y ? 1 : 0;
    }
    return turns == 1;
}

std::string describe(Light light) {
    return light == Light::inside     ? "inside"
           : light == Light::boundary ? "on the boundary"
           : light == Light::outside  ? "outside"
                                      : "in none of the three places";
}

Light locate(const Points& outline, Point2 moth) {
    const Location place = locate_in_polygon(hullbook::PlainKernel(), outline, moth);
    return place == Location::inside     ? Light::inside
           : place == Location::boundary ? Light::boundary
                                         : Light::outside;
}

/// The triangle of the fan whose angle at the lamp contains the moth.
Points wedge(const Points& outline, Point2 lamp, Point2 moth) {
    const auto late = [&](Point2 p) {
        const Sign side = orientation(lamp, outline[0], p);
        return side < 0 || (side == 0 && compare_xy(lamp, p) != compare_xy(lamp, outline[0]));
    };
    const bool moth_late = late(moth);
    const Index i = hullbook::first_where(1, outline.size(), [&](Index k) {
        return late(outline[k]) != moth_late ? !moth_late : orientation(lamp, moth, outline[k]) > 0;
    });
    return {lamp, outline[i - 1], outline[i % outline.size()]};
}

/// A short outline is judged with no help from the lamp, and a long one by the moth's wedge.
Light truth(const Points& outline, Point2 lamp, Point2 moth) {
    if (outline.size() <= 8) {
        return locate(outline, moth);
    }
    const Points fan = wedge(outline, lamp, moth);
    const Sign side = orientation(fan[1], fan[2], moth);
    return side > 0 ? Light::inside : side == 0 ? Light::boundary : Light::outside;
}

Mistake explain(const Points& outline, Point2 lamp, Point2 moth, Light yours) {
    const Points fan = wedge(outline, lamp, moth);
    return {.words = "You said that " + to_text(moth) + " is " + describe(yours) + ", but it is " +
                     describe(locate(outline, moth)) + ". Its wedge ends at the edge from " +
                     to_text(fan[1]) + " to " + to_text(fan[2]) + ".",
            .evidence = {point("this moth", moth), polygon("its wedge", fan)}};
}

Verdict judge(const Case& input) {
    const Points outline = input.points("outline");
    const Points moths = input.points("moths");
    const Index n = outline.size();
    Points all = outline;
    all.push_back(input.point("lamp"));
    all.insert(all.end(), moths.begin(), moths.end());
    const auto yours = student(all, handles(n), Handle(n), handles(moths.size(), n + 1));
    if (yours.size() != moths.size()) {
        return Mistake{.words = "You returned " + std::to_string(yours.size()) + " answers for " +
                                std::to_string(moths.size()) + " moths."};
    }
    for (Index i = 0; i < moths.size(); ++i) {
        if (yours[i] != truth(outline, all[n], moths[i])) {
            return explain(outline, all[n], moths[i], yours[i]);
        }
    }
    return std::nullopt;
}

Points around_origin(Random& random, Index count, int reach) {
    Points found = samples::on_grid(random, count, 2 * reach);
    for (Point2& p : found) {
        p = {p.x - reach, p.y - reach};
    }
    return found;
}

/// Random points in order round the origin, one to a direction. They may fail to surround it.
Points star(Random& random, Index count, int reach) {
    const Point2 origin{0, 0};
    const auto before = [&](Point2 p, Point2 q) {
        const Sign half = compare_xy(p, origin);
        return half != compare_xy(q, origin) ? half > 0 : orientation(origin, p, q) > 0;
    };
    Points found = around_origin(random, count, reach);
    std::erase(found, origin);
    std::stable_sort(found.begin(), found.end(), before);
    const auto level = [&](Point2 p, Point2 q) { return !before(p, q); };
    found.erase(std::unique(found.begin(), found.end(), level), found.end());
    if (!found.empty()) {
        std::rotate(found.begin(), found.begin() + std::ptrdiff_t(random.below(found.size())),
                    found.end());
    }
    return found;
}

const Points arrowhead{{4, 0}, {1, 1}, {0, 4}, {-1, 1}, {-4, 0}, {0, -4}};
/// Moths at the lamp, or by a vertex: on it, on its spoke or the opposite ray, or on its edge's
/// line.
Points moths_at_ties(Random& random, const Points& outline, Index count) {
    constexpr Point2 weights[] = {{0, 0},  {1, 0},      {0.5, 0},   {2, 0},
                                  {-1, 0}, {-0.25, 0},  {0.5, 0.5}, {2, -1},
                                  {-1, 2}, {0.5, 0.25}, {0.5, 0.75}};
    Points moths;
    while (moths.size() < count) {
        // The two ends of the list get more than their share.
        const Index n = outline.size();
        const Index i = random.below(4) == 0 ? (n - 1 + random.below(2)) % n : random.below(n);
        const Point2 a = outline[i];
        const Point2 b = outline[(i + 1) % n];
        const auto [s, t] = weights[random.below(std::size(weights))];
        moths.push_back({s * a.x + t * b.x + 0.0, s * a.y + t * b.y + 0.0});
    }
    return moths;
}

/// A jagged outline round the origin, with all but three of its vertices in one narrow angle.
Points comb(int teeth) {
    Points outline;
    for (int i = 0; i < teeth; ++i) {
        const double depth = 1 + i % 3;
        outline.push_back({depth * 4 * teeth, depth * i});
    }
    return outlines::joined(outline, {{0, 5}, {-7, 0}, {1, -9}});
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {room(arrowhead, {0, 0}, {{1, -2}, {-2, -2}, {2, 2}}),
                 room({{0, 0}, {6, 0}, {0, 6}}, {1, 2}, {{2, 1}, {5, 5}, {-1, 3}}),
                 room({{4, 0}, {4, 1}, {4, 2}, {3, 3}, {-3, 2}, {-1, -4}}, {0, 0},
                      {{-2, -1}, {1, -4}, {-4, -3}})});
}

TEST_CASE("degenerate") {
    Points moths;
    for (int x = -5; x <= 5; ++x) {
        for (int y = -5; y <= 5; ++y) {
            moths.push_back({1.0 * x, 1.0 * y});
        }
    }
    Cases cases{room(arrowhead, {0, 0}, {})};
    for (Points outline : {arrowhead, Points{{3, 0}, {-2, 2}, {-2, -2}},
                           Points{{2, 0}, {2, 2}, {0, 2}, {-2, 2}, {-2, 0}, {-2, -2}, {2, -2}}}) {
        for (Index i = 0; i < outline.size(); ++i) {
            std::rotate(outline.begin(), outline.begin() + 1, outline.end());
            cases.push_back(room(outline, {0, 0}, moths));
        }
    }
    // Every choice of spokes among the eight compass directions, from each start in turn.
    Random fixed(7);
    const Points compass{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}};
    for (unsigned mask = 1; mask < 256; ++mask) {
        Points outline;
        for (Index i = 0; i < compass.size(); ++i) {
            const int length = fixed.integer(1, 2);
            if ((mask >> i & 1U) != 0) {
                outline.push_back({length * compass[i].x, length * compass[i].y});
            }
        }
        for (Index start = mask % 2; start < outline.size(); start += 2) {
            const Points turned = outlines::started_at(outline, start);
            cases.push_back(
                room(turned, {0, 0}, outlines::joined(moths_at_ties(fixed, turned, 14), compass)));
        }
    }
    for (Index start = 0; start < 43; ++start) {
        const Points outline = outlines::started_at(comb(40), start);
        cases.push_back(room(outline, {0, 0}, moths_at_ties(fixed, outline, 24)));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 120, 30, [](Random& random, Index n) {
              const int reach = random.integer(2, 8);
              const Points outline = star(random, n + 4, reach);
              const Points moths = around_origin(random, 16, reach);
              return room(
                  outline, {0, 0},
                  outlines::joined(moths, moths_at_ties(random, outline, outline.empty() ? 0 : 8)));
          }));
}

TEST_CASE("budget") {
    // Lopsided, so that the middle vertex is not half a turn from the first.
    Points outline = star(tier_random(), 2400, 100'000);
    std::erase_if(outline, [](Point2 p) { return p.y < 0 && tier_random().below(8) != 0; });
    const Points moths = around_origin(tier_random(), 200, 70'000);
    Cases cases{room(outline, {0, 0}, moths),
                room(outline, {0, 0}, moths_at_ties(tier_random(), outline, 400))};
    for (const Index start : {0, 700, 2000, 2001, 2002}) {
        const Points teeth = outlines::started_at(comb(2000), start);
        cases.push_back(room(teeth, {0, 0}, moths_at_ties(tier_random(), teeth, 300)));
    }
    // Too many vertices to sort, or to search in strides; and too many moths to sort.
    const Points wide = outlines::started_at(comb(30'000), 9000);
    cases.push_back(room(wide, {0, 0}, moths_at_ties(tier_random(), wide, 600)));
    cases.push_back(room(wide, {0, 0}, moths_at_ties(tier_random(), wide, 4000)));
    cases.push_back(room(arrowhead, {0, 0}, around_origin(tier_random(), 8000, 1000)));
    // A scan from either end is too slow even for a short outline.
    for (const Index n : hostile::below_cutoffs) {
        const Points teeth = comb(static_cast<int>(n) - 3);
        for (const Index i : {Index{1}, n / 2, n - 2}) {
            cases.push_back(room(teeth, {0, 0}, Points(60, teeth[i])));
        }
    }
    grade(task, cases, [](const Case& input) {
        const Index n = input.points("outline").size();
        const auto each = static_cast<std::uint64_t>(std::ceil(8 * std::log2(n))) + 16;
        return Budget{.questions = 4 * n + input.points("moths").size() * each};
    });
}
