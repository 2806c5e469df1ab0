#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::three_lines)> student;

Case lines(const Point2& f, const Point2& g, const Point2& h) {
    const Shape shape{"lines", 2, false};
    return {Part{"f", shape, {f.x, f.y}}, Part{"g", shape, {g.x, g.y}},
            Part{"h", shape, {h.x, h.y}}};
}

bool valid(const Case& input) {
    return well_formed(input) && input.point("f").x != input.point("g").x;
}

Verdict judge(const Case& input) {
    const auto [f, g, h] = std::array{input.point("f"), input.point("g"), input.point("h")};
    const Fraction x = hullbook::ratio(Exact(g.y) - f.y, Exact(f.x) - g.x);
    const Sign truth =
        (x.numerator * (Exact(f.x) - h.x) + x.denominator * (Exact(f.y) - h.y)).sign();
    const Sign yours = student({f.x, f.y}, {g.x, g.y}, {h.x, h.y});
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{"Each pair is a slope and an intercept. You returned " + std::to_string(yours) +
                   ", but f and g cross near x = " + to_text(x.to_double()) +
                   (truth > 0   ? ", above h."
                    : truth < 0 ? ", below h."
                                : ", exactly on h.")};
}

/// Triples on which the determinant, in doubles, has the wrong sign. In the first two it is 2.9
/// units of rounding from 0, where 3 is the most that can be. In the third, when scaled down, the
/// two products round to different subnormal numbers.
const Points traps[] = {{{0x1.010e1e40b2311p0, 0x1.0104281dea8e5p0},
                         {-0x1.00e3c162e3ef0p0, -0x1.00d9cce45fa67p0},
                         {0x1.ffffep-54, -0x1.ffffep-54}},
                        {{0x1.02dc95e909d6dp0, 0x1.03bfcd01e9272p0},
                         {-0x1.011de25b5bbe7p0, -0x1.01ff915ce8bd7p0},
                         {0x1.ffffep-54, -0x1.ffffep-54}},
                        {{0x1.7ffffffffffffp0, 0x1.7fffffffffffep0},
                         {-0x1.0000000000001p0, -0x1.0000000000001p0},
                         {0x1.ffffep-54, -0x1.ffffep-54}}};

/// Adds three lines in every order that the statement allows.
void add_orders(Cases& cases, const Points& three) {
    for (Index i = 0; i < 3; ++i) {
        const auto [f, g, h] = std::array{three[i], three[(i + 1) % 3], three[(i + 2) % 3]};
        if (f.x != g.x) {
            cases.insert(cases.end(), {lines(f, g, h), lines(g, f, h)});
        }
    }
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {lines({1, 0}, {-1, 2}, {3, -4}), lines({-1, 2}, {1, 0}, {3, -4}),
                 lines({1, 0}, {-1, 2}, {0, 5})});
}

TEST_CASE("degenerate") {
    Cases cases{lines({1, 0}, {2, 0}, {1, 0}), lines({1, 0}, {2, 0}, {2, 1}),
                lines({1e-300, 1e300}, {0, 0}, {-1e-300, 0})};
    for (int k = 1; k < 50; ++k) {
        // All three pass through (1/k, 1).
        cases.push_back(lines({1.0 * k, 0}, {4.0 * k, -3}, {-6.0 * k, 7}));
    }
    for (const Points& trap : traps) {
        for (const Points& image : mirror_images(trap)) {
            for (const int exponent : {0, -537, -520, 511, 1023}) {
                add_orders(cases, samples::scaled(image, exponent));
            }
        }
    }
    // With so many bits, one difference rounds up and the other down, which turns the sign round.
    for (const int bits : {53, 64, 106, 113}) {
        const double unit = std::ldexp(1, 1 - bits);
        for (const Points& image :
             mirror_images({{1.75, 1.0625}, {-1.75, -1.0625}, {0.6 * unit, 0.4 * unit}})) {
            add_orders(cases, image);
        }
    }
    Random random(12);
    for (const int exponent : hostile::critical_exponents(2)) {
        for (const double height : {0x1p-1074, 1.0, std::ldexp(1, exponent), 0x1p1020}) {
            for (const double miss : {-1, 0, 1}) {
                add_orders(cases, stretched({{-7, 5}, {7, -2}, {1, 1 + miss}},
                                            {std::ldexp(1, exponent), height}));
            }
        }
    }
    for (const int gap : {54, 66, 120, 600, 2000}) {
        for (int i = 0; i < 12; ++i) {
            add_orders(cases, hostile::two_sizes(random, 3, gap));
            add_orders(cases, hostile::sheared_grid(random, 3, 0x1p53));
        }
    }
    add_orders(cases, {{0.0, -0.0}, {-0.0, 0.0}, {1, 0}});
    add_orders(cases, {{-1.7e308, 1.7e308}, {1.7e308, -1.7e308}, {0, 5e-324}});
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 2000, 1, [](Random& random, Index) {
              const Points p = hostile::near_ties(random, 3);
              return lines(p[0], p[1], p[2]);
          }));
}
