#include <algorithm>
#include <cfloat>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::steps_apart)> student;

Case ends(double a, double b) {
    return {number("a", a), number("b", b)};
}

bool valid(const Case& input) {
    return std::ranges::all_of(input.parts, [](const Part& part) {
        return part.values.size() == 1 && std::isfinite(part.values[0]);
    });
}

/// The place of a double among all of them, from its exponent and its fraction.
std::uint64_t place_of(double x) {
    const int power = std::abs(x) < DBL_MIN ? -1022 : std::ilogb(x);
    const auto steps = (static_cast<std::uint64_t>(power + 1022) << 52) +
                       static_cast<std::uint64_t>(std::ldexp(std::abs(x), 52 - power));
    const std::uint64_t middle = std::uint64_t{1} << 63;
    return x < 0 ? middle - steps : middle + steps;
}

Verdict judge(const Case& input) {
    const double a = input.number("a");
    const double b = input.number("b");
    const std::uint64_t truth = place_of(std::max(a, b)) - place_of(std::min(a, b));
    const std::uint64_t yours = student(a, b);
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{"You returned " + std::to_string(yours) + ", but the number of steps is " +
                   std::to_string(truth) + "."};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {ends(1, 2), ends(DBL_TRUE_MIN, -DBL_TRUE_MIN), ends(-1, -3)});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const double a : {0.0, DBL_TRUE_MIN, DBL_MIN, 1.0, DBL_MAX}) {
        for (const double b : {0.0, 1e-200, 1.0, DBL_MAX}) {
            cases.insert(cases.end(), {ends(a, b), ends(-a, b), ends(a, -b), ends(-a, -b)});
        }
    }
    // The size of a step changes at a power of two, but not at the least normal one.
    for (const int power : {-1074, -1073, -1043, -1042, -1023, -1022, -1021, -970, -537, -150,
                            -1,    0,     1,     31,    53,    63,    64,    128,  512,  1023}) {
        const double at = std::ldexp(1, power);
        for (const int steps : {-3, -1, 0, 1}) {
            const double a = hostile::nudged(at, steps);
            for (const double b : {at, hostile::nudged(at, 2), at / 2, 0.0, DBL_TRUE_MIN, -a}) {
                cases.insert(cases.end(), {ends(a, b), ends(b, a), ends(-a, -b), ends(-b, -a)});
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 800, 1, [](Random& random, Index) {
              const Point2 p = samples::any_magnitude(random, 1)[0];
              if (random.below(2) == 0) {
                  return ends(p.x, p.y);
              }
              // Two results that agree in some of their digits.
              const double error = 2 * random.unit() - 1;
              return ends(p.x, p.x * (1 + std::ldexp(error, -random.integer(0, 53))));
          }));
}
