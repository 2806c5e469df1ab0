#include <cfloat>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/stretches.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;
using hullbook::Exact;

constexpr Student<decltype(exercise::angle_sign)> student;

Case angle(const Points& three, int exponent = 0) {
    const Points at = samples::scaled(three, exponent);
    return {point("p", at[0]), point("q", at[1]), point("r", at[2])};
}

Exact dot(Point2 p, Point2 q, Point2 r) {
    return (Exact(p.x) - q.x) * (Exact(r.x) - q.x) + (Exact(p.y) - q.y) * (Exact(r.y) - q.y);
}

/// The statement's definition, with both sides of each inequality squared.
bool clear(const Case& input) {
    const Point2 p = input.point("p");
    const Point2 q = input.point("q");
    const Point2 r = input.point("r");
    const auto ordinary = [](const Exact& square) {
        return (square - Exact(1e-100) * 1e-100).sign() >= 0 &&
               (square - Exact(1e100) * 1e100).sign() <= 0;
    };
    const Exact first = dot(p, q, p);
    const Exact second = dot(r, q, r);
    const Exact product = dot(p, q, r);
    return ordinary(first) && ordinary(second) &&
           (product * product - first * second * 1e-12 * 1e-12).sign() >= 0;
}

std::string name(Sign sign) {
    if (sign == 0) {
        return "right";
    }
    return sign > 0 ? "acute" : "obtuse";
}

std::string size_in_words(const Exact& value) {
    const double rounded = value.to_double();
    if (value.sign() == 0) {
        return "exactly 0";
    }
    if (rounded != 0 && std::isfinite(rounded)) {
        return to_text(rounded);
    }
    return std::string(value.sign() > 0 ? "positive" : "negative") + ", and too " +
           (rounded == 0 ? "small" : "large") + " for a double";
}

Verdict judge(const Case& input) {
    const Point2 p = input.point("p");
    const Point2 q = input.point("q");
    const Point2 r = input.point("r");
    const Exact product = dot(p, q, r);
    const Sign yours = student(p, q, r);
    if (yours == product.sign()) {
        return std::nullopt;
    }
    if (yours < -1 || yours > 1) {
        return Mistake{"You returned " + std::to_string(yours) + ", which is not -1, 0 or +1."};
    }
    const std::string truth = p == q || r == q
                                  ? "an arm has length 0, so the answer is 0."
                                  : "it is " + name(product.sign()) + ": the dot product is " +
                                        size_in_words(product) + ".";
    return Mistake{.words = "You called the angle at q " + name(yours) + ", but " + truth,
                   .evidence = {polyline("the arms", {p, q, r})}};
}

/// An angle that would be right, if tenths were doubles.
Points nearly_right(Random& random) {
    const int x = random.integer(-30, 30);
    const int y = random.integer(-30, 30);
    const int dx = random.integer(-90, 90);
    const int dy = random.integer(-90, 90);
    const int stretch = random.integer(1, 5);
    return {{(x + dx) / 10.0, (y + dy) / 10.0},
            {x / 10.0, y / 10.0},
            {(x - stretch * dy) / 10.0, (y + stretch * dx) / 10.0}};
}

/// The angle in every mirror image, and with its arms in either order.
void add_images(Cases& cases, const Points& three) {
    for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
        cases.push_back(angle(images(three, symmetry)));
        cases.push_back(angle(reversed(images(three, symmetry))));
    }
}

/// Arms with whole coordinates of up to `bits` bits, whose dot product is -1, 0 or 1.
Points barely_right(Random& random, int bits) {
    const auto [u, v] = hostile::barely_apart(random, std::ldexp(1, bits));
    const Point2 w = random.below(3) == 0 ? u : v;
    const double side = random.below(2) == 0 ? 1 : -1;
    return {u, {0, 0}, {-side * w.y, side * w.x}};
}

/// A right angle, but for a move of q that is 2^`gap` times shorter than the arms.
Points nudged_vertex(Random& random, int gap) {
    const Point2 arm = samples::scaled(samples::on_grid(random, 1, 9), gap / 2).front();
    const Points q = samples::scaled(moved(samples::on_grid(random, 1, 4), {-2, -2}), -gap / 2);
    return {arm, q.front(), {-arm.y, arm.x}};
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {angle({{2, 1}, {0, 0}, {-1, 2}}), angle({{1e-6, 0}, {0, 0}, {1e-6, 1e-6}}),
                 angle({{4, 1}, {1, 1}, {0, 3}})});
}

TEST_CASE("degenerate") {
    const Points places{{0, 0}, {4, 2}, {-2, 4}, {-6, -3}};
    Cases cases;
    for (const int exponent : {0, -540, -1074, 520, 1021}) {
        for (const Point2 p : places) {
            for (const Point2 q : places) {
                for (const Point2 r : places) {
                    cases.push_back(angle({p, q, r}, exponent));
                }
            }
        }
    }
    // The products are subnormal, and their rounded sum is not 0 but has the wrong sign.
    cases.push_back(angle({{2, 3}, {1.2, 0.8}, {-5.4, 3.2}}, -515));
    cases.push_back(angle({{4.6, 4.6}, {2.5, 3}, {-0.7, 7.2}}, -515));
    // A difference overflows, and is then multiplied by 0.
    cases.push_back(angle({{DBL_MAX, 1e300}, {-DBL_MAX, 0}, {-DBL_MAX, 1}}));
    cases.push_back(angle({{1e-300, DBL_MAX}, {0, -DBL_MAX}, {-DBL_TRUE_MIN, -DBL_MAX}}));
    for (const Points& three : misleading_angles()) {
        add_images(cases, three);
    }
    for (const Points& three : lopsided_angles()) {
        add_images(cases, three);
    }
    // Only one coordinate of the answer matters, and it is the smallest there is.
    add_images(cases, {{DBL_MAX, DBL_TRUE_MIN}, {0, 0}, {0, DBL_TRUE_MIN}});
    add_images(cases, {{DBL_MAX, DBL_MAX}, {DBL_TRUE_MIN, 0}, {DBL_MAX, -DBL_MAX}});
    add_images(cases, {{DBL_MAX, 1}, {-DBL_MAX, 0}, {-DBL_MAX, 1}});
    add_images(cases, {{1, DBL_TRUE_MIN}, {1, 0}, {DBL_MAX, DBL_TRUE_MIN}});
    add_images(cases, {{1, 0}, {0, 0}, {DBL_TRUE_MIN, 1}});
    Random fixed(1);
    for (int bits = 4; bits <= 53; ++bits) {
        for (const int exponent : {0, 0, -537 - bits, -520 - bits, 512 - bits}) {
            cases.push_back(angle(barely_right(fixed, bits), exponent));
        }
    }
    for (const int gap : {54, 60, 66, 108, 120, 240, 1100, 2000}) {
        for (int i = 0; i < 12; ++i) {
            cases.push_back(angle(nudged_vertex(fixed, gap)));
        }
    }
    // Right angles and their neighbours, with one difference that is greater than any coordinate.
    for (const Points& figure :
         {Points{{3, 3}, {-3, 0}, {-4, 2}}, Points{{4, 4}, {-4, -4}, {-4, 4}},
          Points{{4, 0}, {-3, -1}, {-4, 4}}}) {
        for (const Points& three : hostile::at_integer_limits(figure)) {
            add_images(cases, three);
        }
    }
    for (int bits = 30; bits <= 53; ++bits) {
        cases.push_back(angle(barely_right(fixed, bits), hostile::lost_remainders));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    const std::vector<int> critical = hostile::critical_exponents(2);
    grade(task, random_cases(task, 3000, 1, [&](Random& random, Index) {
              constexpr int exponents[] = {0, 0, 40, 200, -40, -517};
              const int exponent = random.below(2) == 0
                                       ? exponents[random.below(std::size(exponents))]
                                       : std::min(critical[random.below(critical.size())], 1016);
              switch (random.below(4)) {
                  case 0:
                      return angle(hostile::near_ties(random, 3));
                  case 1:
                      return angle(extremes(random, 3));
                  default:
                      return angle(nearly_right(random), exponent);
              }
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases;
    for (const int exponent : {0, -30, 30, -300, 300}) {
        for (int i = 0; i < 20; ++i) {
            cases.push_back(angle(samples::on_grid(random, 3, 1000), exponent));
            Points narrow_miss = nearly_right(random);
            narrow_miss[0].x += i % 2 == 0 ? 1e-9 : -1e-9;
            cases.push_back(angle(narrow_miss, exponent));
        }
    }
    // The limits of a clear input: the shortest and longest arms, and the least cosine.
    for (const double first : {1.001e-100, 1.0, 0.999e100}) {
        for (const double second : {1.001e-100, 1.0, 0.999e100}) {
            for (const auto [c, s] : Points{{1, 0}, {0.6, 0.8}, {0.707, 0.707}}) {
                for (const double cosine : {1.002e-12, -1.002e-12}) {
                    const Points three{{first * c, first * s},
                                       {0, 0},
                                       {second * (cosine * c - s), second * (cosine * s + c)}};
                    cases.push_back(angle(three));
                    cases.push_back(angle(images(three, 5)));
                }
            }
        }
    }
    // Arms that are short beside the coordinates, along an axis, collinear, or the same.
    add_images(cases, moved({{3, 1}, {0, 0}, {-1, 4}}, {0x1p52, -0x1p52}));
    add_images(cases, {{DBL_MAX, 1e-99}, {DBL_MAX, 0}, {DBL_MAX, -1e-99}});
    add_images(cases, {{1, DBL_TRUE_MIN}, {0, 0}, {1, 1e-300}});
    add_images(cases, {{1, 2}, {DBL_TRUE_MIN, 0}, {1, 2}});
    add_images(cases, {{1, 2}, {0, 0}, {-2, -4}});
    std::erase_if(cases, [](const Case& input) { return !clear(input); });
    grade(task, cases, [](const Case&) { return Budget{.exact_operations = 0}; });
}
