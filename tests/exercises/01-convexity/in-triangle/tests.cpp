#include "hullbook/planar/locate.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/stretches.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::in_triangle)> student;

Case ask(const Points& p) {
    return {triangle("triangle", p[0], p[1], p[2]), point("p", p[3])};
}

bool valid(const Case& input) {
    return well_formed(input) && input.points("triangle").size() == 3;
}

/// Where p lies as seen on a walk round the triangle.
std::string walk(const Points& t, Point2 p) {
    const auto hand = [&](Index i) -> std::string {
        const Sign side = orientation(t[i], t[(i + 1) % 3], p);
        return side > 0 ? "left of" : side < 0 ? "right of" : "collinear with";
    };
    return "p is " + hand(0) + " ab, " + hand(1) + " bc and " + hand(2) + " ca";
}

Verdict judge(const Case& input) {
    const Points t = input.points("triangle");
    const Point2 p = input.point("p");
    const int said = static_cast<int>(student(t[0], t[1], t[2], p));
    const int truth = static_cast<int>(hullbook::locate_in_polygon(hullbook::PlainKernel(), t, p));
    if (said == truth) {
        return std::nullopt;
    }
    const std::string places[] = {"outside", "on the boundary", "inside"};
    const Sign way = orientation(t[0], t[1], t[2]);
    const std::string shape = way > 0   ? "goes counter-clockwise"
                              : way < 0 ? "goes clockwise"
                                        : "is flat, with no inside";
    return Mistake{.words = "You said that " + to_text(p) + " is " +
                            (said >= 0 && said < 3 ? places[said] : "nowhere") + ", but it is " +
                            places[truth] + ". This triangle " + shape + ", and " + walk(t, p) +
                            ".",
                   .evidence = {point("p", p)}};
}

/// Four points of one line, in every order. Their distances are too unequal for any rounded sum.
void add_flat_triangles(Cases& cases) {
    const Points places[] = {{{-0x1p1023, 0}, {0, 0}, {DBL_TRUE_MIN, 0}, {0x1p1023, 0}},
                             {{-1, -1}, {0x1p-200, 0x1p-200}, {1, 1}, {1 + 0x1p-52, 1 + 0x1p-52}}};
    for (const Points& on_line : places) {
        for (const Points& four : sequences(on_line, 4)) {
            if (four.size() == 4) {
                cases.push_back(ask(four));
                cases.push_back(ask(images(four, 5)));
            }
        }
    }
}

/// p at each vertex and in the middle of each side, and at the doubles round those places.
void add_near_misses(Cases& cases, const Points& t, int exponent) {
    for (Index i = 0; i < 3; ++i) {
        const Point2 a = t[i];
        const Point2 b = t[(i + 1) % 3];
        for (const Point2 place : {a, Point2{(a.x + b.x) / 2, (a.y + b.y) / 2}}) {
            for (const Point2 by : square_grid(-1, 1)) {
                Points four = samples::scaled(joined(t, {place}), exponent);
                four[3] = {hostile::nudged(four[3].x, static_cast<int>(by.x)),
                           hostile::nudged(four[3].y, static_cast<int>(by.y))};
                cases.push_back(ask(four));
            }
        }
    }
}

/// p so near a side that doubles put it on the wrong hand, by about as much as they ever can.
void add_worst_roundings(Cases& cases) {
    for (const Points& three : stretched_turns()) {
        for (Index order = 0; order < 6; ++order) {
            const Points line = started_at(order < 3 ? three : reversed(three), order % 3);
            const double far = 4 * three[2].x;
            for (const Point2 apex : Points{{far, 0}, {0, far}, {-far, -2 * far}, {2 * far, far}}) {
                for (Index start = 0; start < 3; ++start) {
                    cases.push_back(
                        ask(joined(started_at({line[0], line[1], apex}, start), {line[2]})));
                }
            }
        }
    }
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    Cases cases;
    for (const Point2 p : Points{{1, 1}, {2, 2}, {5, 0}}) {
        cases.push_back(ask({{0, 0}, {4, 0}, {0, 4}, p}));
    }
    cases.push_back(ask({{0, 0}, {0, 4}, {4, 0}, {1, 1}}));
    grade(task, cases);
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& t : {Points{{1, 1}, {1, 1}, {1, 1}}, Points{{1, 1}, {1, 1}, {3, 3}},
                            Points{{1, 3}, {1, 1}, {1, 2}}, Points{{1, 2}, {3, 2}, {2, 2}},
                            Points{{1, 3}, {3, 1}, {1, 3}}, Points{{1, 1}, {1, 3}, {3, 1}}}) {
        for (int x = 0; x <= 4; ++x) {
            for (int y = 0; y <= 4; ++y) {
                const Points four{t[0], t[1], t[2], {1.0 * x, 1.0 * y}};
                cases.push_back(ask(four));
                cases.push_back(ask(samples::scaled(four, -600)));
            }
        }
    }
    // Right, acute and obtuse triangles, from every start and both ways round.
    const Points shapes[] = {
        {{1, 1}, {3, 1}, {1, 3}}, {{0, 1}, {4, 3}, {2, -1}}, {{-1, 0}, {1, 0}, {5, 4}}};
    for (const Points& shape : shapes) {
        for (Index order = 0; order < 6; ++order) {
            const Points t = started_at(order < 3 ? shape : reversed(shape), order % 3);
            constexpr int exponents[] = {0, 0, -1073, -540, 510, 1021};
            add_near_misses(cases, t, exponents[order]);
            for (const Point2 p : square_grid(-1, 5)) {
                cases.push_back(ask(images(joined(t, {p}), static_cast<int>(order))));
            }
        }
    }
    add_flat_triangles(cases);
    add_worst_roundings(cases);
    // The triangle is as thin as whole numbers allow, and p is one step inside or on a side.
    Random fixed(1);
    for (int bits = 8; bits <= 51; ++bits) {
        const auto [u, v] = hostile::barely_apart(fixed, std::ldexp(1, bits));
        for (const double k : {2, 3}) {
            const Points t{{0, 0}, {k * u.x, k * u.y}, {k * v.x, k * v.y}};
            cases.push_back(ask(joined(shuffled(fixed, t), {{u.x + v.x, u.y + v.y}})));
        }
    }
    // Whole numbers whose differences or products overflow an integer type.
    for (const Point2 p : Points{{1, -2}, {0, 0}, {-4, 4}, {-1, 0}}) {
        for (const Points& four : hostile::at_integer_limits({{-4, -4}, {4, -4}, {4, 4}, p})) {
            cases.push_back(ask(four));
        }
    }
    Random slivers(2);
    for (int bits = 30; bits <= 53; ++bits) {
        const auto [u, v] = hostile::barely_apart(slivers, std::ldexp(1, bits));
        cases.push_back(ask(samples::scaled({{0, 0}, {2 * u.x, 2 * u.y}, {-u.y, u.x}, v},
                                            hostile::lost_remainders)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(
        task, random_cases(task, 2000, 4, [](Random& random, Index) {
            return ask(random.below(3) == 0 ? extremes(random, 4) : hostile::near_ties(random, 4));
        }));
}
