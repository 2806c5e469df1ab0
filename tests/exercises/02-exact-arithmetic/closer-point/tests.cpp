#include <cfloat>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;
using hullbook::Exact;

constexpr Student<decltype(exercise::closer_point)> student;

Case contest(const Points& three) {
    return {point("p", three[0]), point("a", three[1]), point("b", three[2])};
}

std::string meaning(Sign sign) {
    if (sign == 0) {
        return "a and b are equally far from p";
    }
    return sign < 0 ? "a is nearer to p" : "b is nearer to p";
}

Verdict judge(const Case& input) {
    const Point2 p = input.point("p");
    const Point2 a = input.point("a");
    const Point2 b = input.point("b");
    // The side of the perpendicular bisector of ab on which p lies.
    const Exact gap = (Exact(a.x) - b.x) * (Exact(a.x) + b.x - p.x - p.x) +
                      (Exact(a.y) - b.y) * (Exact(a.y) + b.y - p.y - p.y);
    const Sign yours = student(p, a, b);
    if (yours == gap.sign()) {
        return std::nullopt;
    }
    if (yours < -1 || yours > 1) {
        return Mistake{"You returned " + std::to_string(yours) + ", which is not -1, 0 or +1."};
    }
    Mistake mistake{"You said that " + meaning(yours) + ", but " + meaning(gap.sign()) + "."};
    const double size = std::abs(gap.to_double());
    if (gap.sign() != 0 && std::isfinite(size)) {
        mistake.words += " The squared distances differ by " +
                         (size > 0 ? to_text(size) : "less than any double can show") + ".";
    }
    if (yours != 0) {
        mistake.yours = {segment("your nearer point", p, yours < 0 ? a : b)};
    }
    if (gap.sign() != 0) {
        mistake.expected = {segment("the nearer point", p, gap.sign() < 0 ? a : b)};
    }
    return mistake;
}

/// Points that would be equally far from p, if tenths were doubles.
Points near_tie(Random& random) {
    const int x = random.integer(-50, 50);
    const int y = random.integer(-50, 50);
    const int dx = random.integer(-90, 90);
    const int dy = random.integer(-90, 90);
    return {{x / 10.0, y / 10.0},
            {(x + dx) / 10.0, (y + dy) / 10.0},
            {(x - dy) / 10.0, (y + dx) / 10.0}};
}

/// The contest in every mirror image, and with a and b in either order.
void add_images(Cases& cases, const Points& three) {
    for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
        cases.push_back(contest(images(three, symmetry)));
        cases.push_back(contest(images({three[0], three[2], three[1]}, symmetry)));
    }
}

/// Whole points of up to `bits` + 1 bits, whose squared distances are equal or differ by 4.
Points barely_nearer(Random& random, int bits) {
    // The squared lengths of u + w and u - w differ by four times the dot product of u and w.
    const auto [u, v] = hostile::barely_apart(random, std::ldexp(1, bits));
    const Point2 along = random.below(3) == 0 ? u : v;
    const Point2 w{-along.y, along.x};
    const Points two = shuffled(random, {{u.x + w.x, u.y + w.y}, {u.x - w.x, u.y - w.y}});
    return {{0, 0}, two[0], two[1]};
}

/// Two points of a circle, and a p that is off its centre by 2^`gap` times less than the radius.
Points off_centre(Random& random, int gap) {
    static const Points circle = hostile::on_circle(2);
    const Points p = samples::scaled(moved(samples::on_grid(random, 1, 4), {-2, -2}), -gap / 2);
    return joined(p, samples::scaled(random.sample(circle, 2), gap / 2 - 6));
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {contest({{0, 0}, {3, 4}, {5, 0}}), contest({{0, 0}, {1e9, 1}, {1e9, 0}}),
                 contest({{1, 1}, {2, 3}, {-4, 0}})});
}

TEST_CASE("degenerate") {
    const Points places{{0, 0}, {3, 4}, {-5, 0}, {1, -1}};
    Cases cases;
    for (const int exponent : {0, -540, -1074, 520, 1021}) {
        for (const Point2 p : places) {
            for (const Point2 a : places) {
                for (const Point2 b : places) {
                    cases.push_back(contest(samples::scaled({p, a, b}, exponent)));
                }
            }
        }
    }
    cases.push_back(contest({{1e-20, 0}, {1, 0}, {-1, 0}}));
    cases.push_back(contest({{0, 0}, {-0.0, 0}, {0, -0.0}}));
    cases.push_back(contest({{-DBL_MAX, 0}, {DBL_MAX, DBL_TRUE_MIN}, {DBL_MAX, 0}}));
    // The squares underflow, and the lesser sum is the one that rounds up.
    add_images(cases, {{0, 0}, {1.5e-162, 1.5e-162}, {1.6e-162, 0}});
    add_images(cases, {{0, 0}, {1.6e-162, 1.6e-162}, {2.7e-162, 0}});
    // The lesser sum overflows, and the greater does not.
    add_images(cases, samples::scaled({{0.25, 0.5},
                                       {6'873'039'790'789'690, 5'821'594'493'678'540},
                                       {6'933'742'388'492'807, 5'749'161'234'878'071}},
                                      459));
    // Every rounding is bad: in doubles the wrong point wins, by 3.98u times the sum of the
    // squares.
    const Points worst{{1, 1},
                       {9'034'671'829'476'068.0, 9'027'246'929'523'084.0},
                       {9'047'755'389'822'878.0, 9'014'133'602'229'526.0}};
    for (const int exponent : {0, -53, -400, -545, -564, 400, 458}) {
        add_images(cases, samples::scaled(worst, exponent));
    }
    add_images(cases, {{-DBL_MAX, 0}, {DBL_MAX, DBL_TRUE_MIN}, {DBL_MAX, 0}});
    add_images(cases, {{DBL_TRUE_MIN, 0}, {DBL_MAX, DBL_MAX}, {-DBL_MAX, DBL_MAX}});
    add_images(cases, {{DBL_MAX, 1}, {0, 0}, {DBL_TRUE_MIN, 0}});
    Random fixed(1);
    for (int bits = 4; bits <= 52; ++bits) {
        for (const int exponent : {0, 0, -537 - bits, -530 - bits, -520 - bits, 512 - bits}) {
            cases.push_back(contest(samples::scaled(barely_nearer(fixed, bits), exponent)));
        }
    }
    for (const int gap : {54, 60, 66, 108, 120, 240, 1100, 2000}) {
        for (int i = 0; i < 12; ++i) {
            cases.push_back(contest(off_centre(fixed, gap)));
        }
    }
    // A tie, a near tie and a clear case, with differences that are greater than any coordinate.
    for (const Points& figure :
         {Points{{-4, 0}, {1, 0}, {-1, 4}}, Points{{-4, -4}, {4, -4}, {2, 1}},
          Points{{-4, -4}, {4, 4}, {-1, -2}}}) {
        for (const Points& three : hostile::at_integer_limits(figure)) {
            add_images(cases, three);
        }
    }
    for (int bits = 30; bits <= 52; ++bits) {
        cases.push_back(
            contest(samples::scaled(barely_nearer(fixed, bits), hostile::lost_remainders)));
    }
    // The differences in x round to the same number, and those in y favour the wrong point.
    for (const int gap : {54, 66, 120, 1000}) {
        add_images(cases, {{std::ldexp(1, gap), 0}, {0, 0}, {0.5, 1}});
    }
    grade(task, cases);
}

TEST_CASE("random") {
    const std::vector<int> critical = hostile::critical_exponents(2);
    grade(task, random_cases(task, 3000, 1, [&](Random& random, Index) {
              const int exponent = std::min(critical[random.below(critical.size())], 1016);
              switch (random.below(5)) {
                  case 0:
                      return contest(hostile::near_ties(random, 3));
                  case 1:
                      return contest(extremes(random, 3));
                  case 2:
                      return contest(samples::scaled(samples::on_grid(random, 3, 40), -541));
                  case 3:
                      return contest(samples::scaled(near_tie(random), exponent));
                  default:
                      return contest(near_tie(random));
              }
          }));
}
