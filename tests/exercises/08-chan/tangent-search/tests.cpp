#include "hullbook/planar/locate.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::tangent_search)> student;

/// The number of binary digits of n.
std::uint64_t digits(Index n) {
    return n == 0 ? 0 : 1 + digits(n / 2);
}

Case view(Points corners, Index start, Point2 eye) {
    std::rotate(corners.begin(), corners.begin() + static_cast<long>(start), corners.end());
    return {polygon("corners", corners), point("eye", eye)};
}

bool valid(const Case& input) {
    if (!outlines::well_formed(input)) {
        return false;
    }
    const Points corners = input.points("corners");
    Points hull = samples::corners_of(corners);
    if (corners.size() < 3 || hull.size() != corners.size()) {
        return false;
    }
    std::rotate(hull.begin(), std::find(hull.begin(), hull.end(), corners[0]), hull.end());
    return hull == corners &&
           hullbook::locate_in_convex(hullbook::PlainKernel(), corners, input.point("eye")) ==
               hullbook::Location::outside;
}

Verdict judge(const Case& input) {
    const Points corners = input.points("corners");
    const Point2 eye = input.point("eye");
    Points all = corners;
    all.push_back(eye);
    const Point2 yours =
        reveal(corners, student(all, handles(corners.size()), Handle(corners.size())));
    for (const Point2& corner : corners) {
        const Sign side = orientation(eye, yours, corner);
        if (side < 0 || (side == 0 && compare_xy(eye, yours) == compare_xy(yours, corner))) {
            return Mistake{
                .words = "You returned " + to_text(yours) + ", but " + to_text(corner) +
                         (side < 0 ? " lies to the right of that line of sight."
                                   : " is on that line of sight too, and farther."),
                .yours = {point("your vertex", yours), line("your line of sight", eye, yours)},
                .evidence = {point("this vertex", corner)}};
        }
    }
    return std::nullopt;
}

/// A polygon to be seen from the origin, listed from its answer. Each of `2 * reach + 1` lines of
/// sight has a vertex on the far side and one on the near, of which `keep(near, line)` picks some.
Points fan(int reach, const std::function<bool(bool, int)>& keep) {
    const double least = 4.0 * reach * reach;
    Points corners;
    for (const bool near : {false, true}) {
        for (int i = -reach; i <= reach; ++i) {
            const int slope = near ? -i : i;
            const double x = near ? least + 1.0 * i * i : 2 * least - 1.0 * i * i;
            if (keep(near, slope)) {
                corners.push_back({x, x * slope});
            }
        }
    }
    return corners;
}

/// Such polygons with two ties, with none, with only one edge in view, and with only one hidden.
std::vector<Points> fans(int reach) {
    return {fan(reach, [](bool, int) { return true; }),
            fan(reach, [=](bool near, int slope) { return !near || std::abs(slope) < reach; }),
            fan(reach, [](bool near, int) { return !near; }),
            fan(reach, [](bool near, int) { return near; })};
}

/// Such a polygon, sheared so that its answer is on an axis, and then turned by right angles.
Points turned(Points corners, Index quarters) {
    const double slope = corners.empty() ? 0 : corners[0].y / corners[0].x;
    for (Point2& p : corners) {
        p.y -= slope * p.x;
    }
    constexpr Index rotations[] = {0, 6, 3, 5};
    return outlines::image(corners, rotations[quarters % 4]);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {view({{0, 0}, {2, 0}, {1, 1}}, 0, {1, 2}),
                 view({{0, 0}, {4, 1}, {5, 4}, {1, 3}}, 0, {9, 0})});
}

TEST_CASE("degenerate") {
    Cases cases;
    // Each eye is collinear with an edge, and each vertex gets a turn at the start of the list.
    for (const Points& corners :
         {Points{{0, 0}, {2, 0}, {0, 2}}, Points{{0, 0}, {2, 0}, {2, 2}, {0, 2}},
          Points{{0, 1}, {1, 0}, {3, 0}, {4, 1}, {4, 3}, {2, 4}, {0, 3}}}) {
        for (Index i = 0; i < corners.size(); ++i) {
            const Point2 p = corners[i];
            const Point2 q = corners[(i + 1) % corners.size()];
            for (Index start = 0; start < corners.size(); ++start) {
                cases.push_back(view(corners, start, {2 * p.x - q.x, 2 * p.y - q.y}));
                cases.push_back(view(corners, start, {2 * q.x - p.x, 2 * q.y - p.y}));
            }
        }
    }
    // Here the first vertex may also tie with one across the polygon.
    Random fixed(8);
    std::vector<Points> shapes;
    for (const int reach : {1, 2, 3, 4, 8, 16}) {
        const std::vector<Points> four = fans(reach);
        shapes.insert(shapes.end(), four.begin(), four.end());
    }
    for (int i = 0; i < 130; ++i) {
        shapes.push_back(fan(1 + i / 26, [&](bool, int) { return fixed.below(3) != 0; }));
    }
    for (const Points& corners : shapes) {
        for (Index start = 0; start < corners.size(); ++start) {
            cases.push_back(view(turned(corners, cases.size()), start, {0, 0}));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 40, [](Random& random, Index n) {
              Points corners = samples::awkward_hull(random, n + 3);
              const Point2 eye = corners[random.below(corners.size())];
              if (corners.size() > 1) {
                  std::erase(corners, eye);
              }
              const Point2 far{1.0 * random.integer(-99, 99), 1.0 * random.integer(-99, 99)};
              const Index start = random.below(corners.size());
              return view(corners, start, random.below(2) == 0 ? eye : far);
          }));
}

TEST_CASE("budget") {
    const Points corners = samples::convex_polygon(tier_random(), 2000, 100'000);
    Cases cases;
    for (Index eighth = 0; eighth < 8; ++eighth) {
        cases.push_back(view(corners, eighth * corners.size() / 8, {-1e7, 5}));
    }
    // Starts at and beside both tangents, and between them.
    for (const Points& shape : fans(520)) {
        const Index h = shape.size();
        for (const Index start : {Index{0}, Index{1}, Index{2}, h / 4, h / 3, h / 2 - 1, h / 2,
                                  h / 2 + 1, 3 * h / 4, h - 2, h - 1}) {
            cases.push_back(view(turned(shape, cases.size()), start, {0, 0}));
        }
    }
    // Large enough to tell lg h from the square root of h.
    const Points large = fan(16'500, [](bool, int) { return true; });
    for (const Index start : {300, 22'000, 44'000}) {
        cases.push_back(view(turned(large, cases.size()), start, {0, 0}));
    }
    // A scan is too slow even for a small polygon.
    for (const Index h : hostile::below_cutoffs) {
        const Points shape = fan(static_cast<int>(h / 4), [](bool, int) { return true; });
        for (const Index start : {Index{2}, h / 2, h - 2}) {
            cases.push_back(view(turned(shape, cases.size()), start, {0, 0}));
        }
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 16 * digits(input.parts[0].size()) + 32};
    });
}
