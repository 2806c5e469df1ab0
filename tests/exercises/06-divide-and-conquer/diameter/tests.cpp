#include "hullbook/kernel/direction.hpp"
#include "measure.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::diameter)> student;

Case shape(const Points& corners) {
    return {polygon("corners", corners)};
}

bool valid(const Case& input) {
    const Points corners = input.points("corners");
    return outlines::well_formed(input) && !corners.empty() && samples::is_hull(corners);
}

/// Two vertices furthest apart. All pairs are tried if there are few, and else the antipodal ones.
std::array<Point2, 2> furthest_pair(const Points& corners) {
    const Index h = corners.size();
    const auto at = [&](Index i) -> const Point2& { return corners[i % h]; };
    std::array best{at(0), at(0)};
    for (Index i = 0, far = 1; i < h; ++i) {
        const Index first = h <= 16 ? 0 : far;
        while (hullbook::cross(at(i), at(i + 1), at(far), at(far + 1)) > 0) {
            ++far;
        }
        for (Index j = first; j <= (h <= 16 ? i : far + 1); ++j) {
            if (longer(at(i), at(j), best[0], best[1]) > 0) {
                best = {at(i), at(j)};
            }
        }
    }
    return best;
}

Verdict judge(const Case& input) {
    const Points corners = input.points("corners");
    const auto ends = student(corners, handles(corners.size()));
    const Point2 a = reveal(corners, ends.a);
    const Point2 b = reveal(corners, ends.b);
    const auto [p, q] = furthest_pair(corners);
    if (longer(p, q, a, b) <= 0) {
        return std::nullopt;
    }
    return Mistake{.words = "You returned " + to_text(a) + " and " + to_text(b) + ", but " +
                            to_text(p) + " and " + to_text(q) + " are further apart.",
                   .yours = {segment("your pair", a, b)},
                   .evidence = {segment("a longer one", p, q)}};
}

/// The hull, enlarged, with every edge bent slightly outwards into `count` edges.
Points rounded_off(const Points& hull, int count) {
    const double step = 64.0 * count;
    Points all;
    for (Index edge = 0; edge < hull.size(); ++edge) {
        const Point2 a = hull[edge];
        const Point2 b = hull[(edge + 1) % hull.size()];
        for (int i = 0; i < count; ++i) {
            const double out = 1.0 * i * (count - i);
            all.push_back({step * (count * a.x + i * (b.x - a.x)) + out * (b.y - a.y),
                           step * (count * a.y + i * (b.y - a.y)) - out * (b.x - a.x)});
        }
    }
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task,
          {shape({{0, 0}, {4, -1}, {6, 2}, {1, 3}}), shape({{0, 0}, {2, -5}, {3, 1}, {1, 6}})});
}

TEST_CASE("degenerate") {
    // From some vertex of each of these, the distance to the others has more than one peak.
    Cases cases{
        shape({{-7, -97}, {10, -99}, {34, -93}, {57, -82}, {73, -68}, {71, -66}, {0, 0}}),
        shape({{0, 0}, {86, -47}, {88, -43}, {95, -26}, {100, -6}, {96, 24}, {90, 43}, {87, 42}})};
    // The same with many vertices between the peaks, so that it is no use to look a few ahead.
    for (const Points& hull : {cases[0].points("corners"), cases[1].points("corners")}) {
        for (Index number = 0; number < 8; ++number) {
            for (const int count : {6, 24}) {
                cases.push_back(shape(outlines::hull_of_image(rounded_off(hull, count), number)));
            }
        }
    }
    for (const Points& points : samples::degenerate()) {
        cases.push_back(shape(samples::corners_of(points)));
    }
    for (Index count = 3; count < 80; ++count) {
        cases.push_back(shape(samples::convex_polygon(tier_random(), 4 + count % 9, 2)));
    }
    for (const int exponent : {-1070, 1000}) {
        cases.push_back(shape(samples::scaled({{0, 0}, {2, -5}, {3, 1}, {1, 6}}, exponent)));
    }
    for (const Points& hull : outlines::grid_hulls()) {
        cases.push_back(shape(hull));
    }
    // In its mirror images, each polygon has its answer at other places in the list.
    Random fixed(6);
    for (Index i = 0; i < 150; ++i) {
        const Points hull =
            i % 3 == 0 ? outlines::disc(fixed, 4 + i / 4) : outlines::whole_hull(fixed, 4 + i / 8);
        for (Index number = 0; number < 8; ++number) {
            cases.push_back(shape(outlines::hull_of_image(hull, number)));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 400, 30, [](Random& random, Index n) {
              return shape(random.below(3) == 0 ? samples::awkward_hull(random, n + 2)
                                                : outlines::whole_hull(random, n + 2));
          }));
}

TEST_CASE("budget") {
    Cases cases{shape(samples::convex_polygon(tier_random(), 250, 10'000))};
    Index number = 0;
    for (const Points& hull : outlines::lopsided(200)) {
        cases.push_back(shape(outlines::hull_of_image(hull, number++)));
        cases.push_back(shape(outlines::hull_of_image(hull, 8 - number)));
    }
    Random fixed(6);
    for (number = 0; number < 8; ++number) {
        cases.push_back(shape(outlines::disc(fixed, 150 + 50 * number)));
        cases.push_back(shape(outlines::hull_of_image(outlines::sector(fixed, 200), number)));
    }
    cases.push_back(shape(outlines::disc(fixed, 6000)));
    // Large, with the answer at or beside either end of the list.
    for (const Points& small :
         {Points{{0, 0}, {9, 2}, {1, 4}}, Points{{0, 5}, {1, 0}, {2, 1}, {3, 9}}}) {
        for (number = 0; number < 16; ++number) {
            const Points hull = outlines::hull_of_image(small, number % 8);
            cases.push_back(shape(outlines::bulged(hull, number / 8, 1100)));
        }
    }
    cases.push_back(shape(hostile::doubling_parabola(200)));
    // Every vertex is on one circle, and is an end of a diameter.
    cases.push_back(shape(samples::corners_of(hostile::on_circle(4))));
    // A binary search for each edge is over the budget only from this size on.
    cases.push_back(shape(outlines::lens(66'000)));
    for (const Index h : hostile::below_cutoffs) {
        cases.push_back(shape(outlines::lens(h)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 16 * input.points("corners").size() + 32};
    });
}
