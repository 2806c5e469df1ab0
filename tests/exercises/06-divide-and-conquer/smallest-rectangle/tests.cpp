#include "measure.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::smallest_rectangle)> student;

Case shape(const Points& corners) {
    return {polygon("corners", corners)};
}

bool valid(const Case& input) {
    const Points corners = input.points("corners");
    return outlines::well_formed(input) && corners.size() >= 3 && samples::is_hull(corners);
}

/// The box on edge i. Each measure rises and falls once, so one lap from the edge finds all three.
Rectangle box_on(const Points& corners, Index i) {
    const auto at = [&](Index k) { return corners[k % corners.size()]; };
    Rectangle box{at(i), at(i + 1), {}, {}, {}};
    const auto forwards = [&](Index k) { return dot_sign(box.from, box.to, at(k), at(k + 1)); };
    Index k = hullbook::first_where(i, i + corners.size(), [&](Index m) {
        return m > i && hullbook::cross(box.from, box.to, at(m), at(m + 1)) <= 0;
    });
    box.top = at(k);
    box.ahead = at(hullbook::first_where(i, k, [&](Index m) { return forwards(m) <= 0; }));
    box.behind =
        at(hullbook::first_where(k, i + corners.size(), [&](Index m) { return forwards(m) >= 0; }));
    return box;
}

/// For the picture only, so rounding does no harm.
Part outline(const std::string& name, const Rectangle& box) {
    const double length = std::hypot(box.to.x - box.from.x, box.to.y - box.from.y);
    const Point2 e{(box.to.x - box.from.x) / length, (box.to.y - box.from.y) / length};
    const auto corner = [&](Point2 side, Point2 level) {
        const double s = (side.x - box.from.x) * e.x + (side.y - box.from.y) * e.y;
        const double t = (level.y - box.from.y) * e.x - (level.x - box.from.x) * e.y;
        return Point2{box.from.x + s * e.x - t * e.y, box.from.y + s * e.y + t * e.x};
    };
    return polygon(name, {corner(box.behind, box.from), corner(box.ahead, box.from),
                          corner(box.ahead, box.top), corner(box.behind, box.top)});
}

Verdict judge(const Case& input) {
    const Points corners = input.points("corners");
    const auto box = student(corners, handles(corners.size()));
    const Points p = reveal(corners, Handles{box.from, box.to, box.ahead, box.top, box.behind});
    const Rectangle yours{p[0], p[1], p[2], p[3], p[4]};
    const std::string edge = to_text(yours.from) + " to " + to_text(yours.to);
    if (box.to.index() != (box.from.index() + 1) % corners.size()) {
        return Mistake{"You returned a box that stands on " + edge +
                           ", which is not a counter-clockwise edge.",
                       {segment("your base", yours.from, yours.to)}};
    }
    for (const Point2& q : corners) {
        const char* side = nullptr;
        Point2 limit{};
        if (dot_sign(yours.from, yours.to, yours.ahead, q) > 0) {
            side = "`ahead`";
            limit = yours.ahead;
        } else if (hullbook::cross(yours.from, yours.to, yours.top, q) > 0) {
            side = "`top`";
            limit = yours.top;
        } else if (dot_sign(yours.from, yours.to, yours.behind, q) < 0) {
            side = "`behind`";
            limit = yours.behind;
        }
        if (side != nullptr) {
            return Mistake{.words = "You returned a box on the edge from " + edge + " whose " +
                                    side + " is " + to_text(limit) + ", but " + to_text(q) +
                                    " lies beyond that.",
                           .yours = {outline("your box", yours)},
                           .evidence = {point("left out", q)}};
        }
    }
    for (Index i = 0; i < corners.size(); ++i) {
        const Rectangle other = box_on(corners, i);
        if (compare_rectangles(other, yours) < 0) {
            return Mistake{"You returned the box on the edge from " + edge +
                               ", but the one on the edge from " + to_text(other.from) + " to " +
                               to_text(other.to) + " is smaller.",
                           {outline("your box", yours)},
                           {outline("a smaller one", other)}};
        }
    }
    return std::nullopt;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {shape({{0, 1}, {1, 0}, {5, 3}, {3, 4}}), shape({{0, 0}, {6, 0}, {5, 2}, {1, 3}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& points : samples::degenerate()) {
        cases.push_back(shape(samples::corners_of(points)));
    }
    for (Index count = 3; count < 80; ++count) {
        cases.push_back(shape(samples::convex_polygon(tier_random(), 4 + count % 9, 2)));
    }
    for (const int exponent : {-1070, 1000}) {
        cases.push_back(shape(samples::scaled({{0, 1}, {1, 0}, {5, 3}, {3, 4}}, exponent)));
    }
    for (const Points& hull : outlines::grid_hulls()) {
        cases.push_back(shape(hull));
    }
    // In its mirror images, each polygon has its answer at other places in the list.
    Random fixed(6);
    for (Index i = 0; i < 48; ++i) {
        const Points hull =
            i % 3 == 0 ? outlines::disc(fixed, 4 + i / 3) : outlines::whole_hull(fixed, 4 + i / 4);
        for (Index number = 0; number < 8; ++number) {
            cases.push_back(shape(outlines::hull_of_image(hull, number)));
        }
    }
    for (Index i = 0; i < 6; ++i) {
        cases.push_back(shape(outlines::disc(fixed, 66 + i)));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 120, 24, [](Random& random, Index n) {
              return shape(random.below(3) == 0 ? samples::awkward_hull(random, n + 2)
                                                : outlines::whole_hull(random, n + 2));
          }));
}

TEST_CASE("budget") {
    Cases cases{shape(samples::convex_polygon(tier_random(), 250, 10'000))};
    Index number = 0;
    for (const Points& hull : outlines::lopsided(120)) {
        cases.push_back(shape(outlines::hull_of_image(hull, number++)));
        cases.push_back(shape(outlines::hull_of_image(hull, 8 - number)));
    }
    Random fixed(6);
    for (number = 0; number < 3; ++number) {
        cases.push_back(shape(outlines::disc(fixed, 150 + 100 * number)));
        cases.push_back(shape(outlines::hull_of_image(outlines::sector(fixed, 200), 3 * number)));
    }
    const Points round = outlines::disc(fixed, 1100);
    // The best edge of this one is its chord, which is the first edge or the last in some images.
    const Points bow = outlines::arc(fixed, 1100, 0.4);
    for (number = 0; number < 4; ++number) {
        cases.push_back(shape(outlines::hull_of_image(bow, 2 * number)));
        cases.push_back(shape(outlines::hull_of_image(round, number)));
    }
    cases.push_back(shape(hostile::doubling_parabola(100)));
    // Three binary searches for each edge are over the budget at this size.
    cases.push_back(shape(outlines::lens(2400)));
    // Small inputs have a budget too.
    for (const Index n : hostile::below_cutoffs) {
        cases.push_back(shape(hostile::parabola(n)));
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 24 * input.points("corners").size() + 32};
    });
}
