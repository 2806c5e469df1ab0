#include "hullbook/kernel/direction.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::lowest_corner)> student;

/// The number of binary digits of n.
std::uint64_t digits(Index n) {
    return n == 0 ? 0 : 1 + digits(n / 2);
}

/// The lower hull of the points, and a direction along pq.
Case ruler(const Points& points, Point2 p, Point2 q) {
    Points chain = samples::corners_of(points);
    const auto before = [](const Point2& a, const Point2& b) { return compare_xy(a, b) < 0; };
    chain.erase(std::is_sorted_until(chain.begin(), chain.end(), before), chain.end());
    return {polyline("chain", chain), point("from", std::min(p, q, before)),
            point("to", std::max(p, q, before))};
}

bool valid(const Case& input) {
    const Points chain = input.points("chain");
    bool fine = outlines::well_formed(input) && !chain.empty() &&
                compare_xy(input.point("from"), input.point("to")) < 0;
    for (Index i = 1; fine && i < chain.size(); ++i) {
        const Point2* p = &chain[i];
        fine = compare_xy(p[-1], *p) < 0 && (i == 1 || orientation(p[-2], p[-1], *p) > 0);
    }
    return fine;
}

Verdict judge(const Case& input) {
    const Points chain = input.points("chain");
    const Points way{input.point("from"), input.point("to")};
    Points all = chain;
    all.insert(all.end(), way.begin(), way.end());
    const Index h = chain.size();
    const Point2 yours = reveal(chain, student(all, handles(h), Handle(h), Handle(h + 1)));
    for (const Point2& corner : chain) {
        const Sign side = hullbook::cross(way[0], way[1], yours, corner);
        if (side < 0 || (side == 0 && compare_xy(corner, yours) < 0)) {
            return Mistake{
                .words = "You returned " + to_text(yours) + ", but the ruler touches " +
                         to_text(corner) +
                         (side < 0 ? " sooner." : " at the same moment, and that comes first."),
                .yours = {point("your vertex", yours)},
                .evidence = {point("this vertex", corner),
                             segment("the direction", way[0], way[1])}};
        }
    }
    return std::nullopt;
}

/// A direction whose answer on hostile::parabola is vertex i, perhaps in a tie with the next.
Case aimed(const Points& chain, Index i, bool tie) {
    const double slope = 2.0 * static_cast<double>(i) + (tie ? 1 : 0);
    return {polyline("chain", chain), point("from", {0, 0}), point("to", {1, slope})};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    const Points chain{{0, 4}, {1, 1}, {3, 0}, {6, 1}, {7, 3}};
    grade(task, {ruler(chain, {0, 0}, {1, 1}), ruler(chain, {0, 1}, {1, 0})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& points : samples::degenerate()) {
        for (const Point2 way : Points{{1, 0}, {0, 1}, {1, 1}, {1, -1}, {1, -9}, {1, 3}}) {
            cases.push_back(ruler(points, {0, 0}, way));
        }
    }
    // Every answer on chains of many lengths, which may end in a vertical edge.
    for (const Index h : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 16, 17, 31, 33, 64, 65}) {
        const Points chain = hostile::parabola(h);
        const Points walled = outlines::joined(chain, {{chain.back().x, chain.back().y + 1}});
        for (Index i = 0; i < h; ++i) {
            cases.push_back(aimed(chain, i, false));
            cases.push_back(aimed(chain, i, true));
            cases.push_back(aimed(walled, i, i % 2 == 0));
        }
        for (const Point2 way : Points{{0, 1}, {1, 1e9}, {1, -1e9}}) {
            cases.push_back(ruler(chain, {0, 0}, way));
            cases.push_back(ruler(walled, {0, 0}, way));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              const Points points = samples::awkward_hull(random, n + 1);
              const Point2 p = points[random.below(points.size())];
              return ruler(points, p, points[random.below(points.size())]);
          }));
}

TEST_CASE("budget") {
    const Points corners = samples::convex_polygon(tier_random(), 2000, 100'000);
    Cases cases{ruler(corners, {0, 0}, {1, -1}), ruler(corners, {0, 0}, {5, 1}),
                ruler(corners, {0, 0}, {0, 1})};
    const Points chain = hostile::parabola(1023);
    for (const Index i : {0, 1, 2, 255, 340, 510, 511, 512, 767, 1020, 1021, 1022}) {
        cases.push_back(aimed(chain, i, false));
        cases.push_back(aimed(chain, i, true));
    }
    const Points walled = outlines::joined(chain, {{1022, 2e6}});
    cases.push_back(ruler(walled, {0, 0}, {0, 1}));
    cases.push_back(aimed(walled, 600, false));
    // Long enough to tell lg h from its square, and from any root of h.
    const Points longer = hostile::parabola(70'000);
    for (const Index i : {32'766, 49'999, 65'518, 69'990}) {
        cases.push_back(aimed(longer, i, i % 2 == 1));
    }
    // A scan is too slow even for a short chain.
    for (const Index h : hostile::below_cutoffs) {
        for (const Index i : {Index{1}, h / 2, h - 2}) {
            cases.push_back(aimed(hostile::parabola(h), i, false));
        }
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 4 * digits(input.parts[0].size()) + 16};
    });
}
