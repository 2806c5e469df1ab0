#include <algorithm>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/stretches.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;
using hullbook::Exact;

constexpr Student<decltype(exercise::area_sign)> student;

Case outline(const Points& vertices, int exponent = 0) {
    return {polygon("polygon", samples::scaled(vertices, exponent))};
}

/// S, as a sum of trapezia.
Exact twice_area(const Points& vertices) {
    Exact sum;
    for (Index i = 0; i < vertices.size(); ++i) {
        const Point2 a = vertices[i];
        const Point2 b = vertices[(i + 1) % vertices.size()];
        sum += (Exact(a.x) - b.x) * (Exact(a.y) + b.y);
    }
    return sum;
}

bool valid(const Case& input) {
    return well_formed(input) && input.points("polygon").size() <= 10'000;
}

bool clear(const Case& input) {
    const Points vertices = input.points("polygon");
    const auto n = static_cast<double>(vertices.size());
    double largest = 0;
    for (const Point2 vertex : vertices) {
        largest = std::max({largest, std::abs(vertex.x), std::abs(vertex.y)});
    }
    const Exact sum = twice_area(vertices);
    return n >= 3 && largest >= 1e-100 && largest <= 1e100 &&
           (sum * sum.sign() - Exact(1e-13) * n * n * largest * largest).sign() >= 0;
}

std::string name(Sign sign) {
    if (sign == 0) {
        return "exactly 0";
    }
    return sign > 0 ? "positive" : "negative";
}

Verdict judge(const Case& input) {
    const Points vertices = input.points("polygon");
    const Exact sum = twice_area(vertices);
    const Sign yours = student(vertices);
    if (yours == sum.sign()) {
        return std::nullopt;
    }
    if (yours < -1 || yours > 1) {
        return Mistake{"You returned " + std::to_string(yours) + ", which is not -1, 0 or +1."};
    }
    Mistake mistake{"You said that the signed area is " + name(yours) + ", but it is " +
                    name(sum.sign())};
    const double rounded = sum.to_double();
    if (rounded != 0 && std::isfinite(rounded)) {
        mistake.words += ": S is " + to_text(rounded);
    } else if (sum.sign() != 0) {
        mistake.words += rounded == 0 ? ": S is too small for a double" : ": S overflows a double";
    }
    mistake.words += ".";
    if (vertices.size() >= 40) {
        mistake.words += " Does your bound allow for the rounding of all " +
                         std::to_string(vertices.size()) + " terms of the sum?";
    }
    if (vertices.size() >= 2) {
        mistake.evidence = {point("first vertex", vertices[0]),
                            segment("first edge", vertices[0], vertices[1])};
    }
    return mistake;
}

/// A triangle with S = 1, then `laps` laps of a diamond whose terms are each just too small to
/// change a running total of 1, then a clockwise triangle that takes away the 1 and seven eighths
/// of the laps. The true S is positive, and the rounded one is negative, by nearly 3.5u a lap.
Points lost_laps(int laps) {
    constexpr double e = 0x1.6p-27;  // e * e is about 0.95u
    Points vertices{{0, 0}, {1, 0}, {0, 1}, {0, 0}};
    for (int lap = 0; lap < laps; ++lap) {
        vertices.insert(vertices.end(), {{e, 0}, {0, e}, {-e, 0}, {0, -e}});
    }
    vertices.insert(vertices.end(), {{e, 0}, {0, 0}, {0, 1 + 3.5 * laps * e * e}, {1, 0}});
    return vertices;
}

/// A path, and then the same path backwards, which cancels it.
Points there_and_back(Points path) {
    const Points back(path.rbegin(), path.rend());
    path.insert(path.end(), back.begin(), back.end());
    return path;
}

/// Laps of a diamond or a square of radius `e` are lost from a running total, which `outer` has
/// raised before them, and lowers again after them. A last triangle then takes away 99% of what
/// they should have added, so S is positive. `outer` starts and ends at the origin.
Points lost_between(const Points& outer, Index laps, double e, bool square) {
    const Points lap = square ? Points{{e, e}, {-e, e}, {-e, -e}, {e, -e}}
                              : Points{{e, 0}, {0, e}, {-e, 0}, {0, -e}};
    const double lost = (square ? 8 : 4) * static_cast<double>(laps);
    Points vertices = joined(outer, repeated(lap, laps));
    vertices = joined(joined(vertices, {lap.front()}), reversed(outer));
    return joined(vertices, {{0, 0.99 * lost * e}, {e, 0}});
}

/// Laps of the square whose coordinates are 1 and -1, between two visits to the origin. Each edge
/// adds 2 to S, which is the most that one can.
Points big_laps(Index laps) {
    const Points lap{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    return joined(joined({{0, 0}}, repeated(lap, laps)), {{1, 1}, {0, 0}});
}

/// Sums that go wrong by nearly as much as sums can, whether a bound is taken from n, from M or
/// from the products, and however they are grouped.
void add_long_sums(Cases& cases) {
    const Points unit{{0, 0}, {1, 0}, {0, 1}, {0, 0}};
    constexpr double e = 0x1.69p-27;  // e * e is just below u
    for (const Index laps : {2, 16, 250}) {
        // The smaller radii are for sums in 64 and in 113 bits.
        for (const Points& vertices :
             {lost_between(unit, laps, e, false), lost_between(unit, laps, e, true),
              lost_between(unit, laps, 0x1.fep-28, true),
              lost_between(unit, laps, 0x1.fep-33, false),
              lost_between(unit, laps, 0x1.69p-57, false)}) {
            cases.push_back(outline(vertices));
            cases.push_back(outline(images(vertices, 4), laps == 16 ? -480 : 300));
        }
        // Every product of the laps underflows to 0.
        for (const bool square : {false, true}) {
            const Points tiny = samples::scaled(lost_between({{0, 0}}, laps, e, square), -511);
            cases.push_back(outline(tiny));
            for (const int shift : stretches) {
                cases.push_back(outline(stretched(tiny, shift)));
            }
            // An edge out and back adds nothing to S, and makes M as large as 1.
            cases.push_back(outline(joined({{0, 0}, {1, 0}}, tiny)));
        }
    }
    cases.push_back(outline(lost_between({{0, 0}}, 2498, e, true), -511));
    // The total climbs to 2^k M^2, so the error is about n^2 M^2 u / 4.
    cases.push_back(outline(lost_between(big_laps(8), 16, 8 * e, false)));
    cases.push_back(outline(images(lost_between(big_laps(128), 256, 32 * e, false), 1), 40));
    cases.push_back(outline(lost_between(big_laps(512), 1473, 64 * e, false), -40));
    // The total overflows on its way, though no product or term does.
    for (const int exponent : {509, 510, 511}) {
        cases.push_back(outline(joined(big_laps(9), reversed(big_laps(10))), exponent));
    }
    // All 10,000 vertices cancel, but for one sliver.
    const Points path = samples::scaled(hostile::parabola(4998), -3);
    cases.push_back(
        outline(joined(there_and_back(path), {{0, 0}, {0, 0}, {0, 1e-30}, {1e-30, 0}})));
}

/// A polygon of 8k + 8 vertices with M = 1, whose large terms cancel, and which is only just clear.
Points barely_clear(Index k) {
    const Points laps = big_laps(k);
    const auto n = static_cast<double>(8 * k + 8);
    return joined(there_and_back(laps), {{1, 0}, {0, 1.01e-13 * n * n}});
}

/// Vertices whose products nearly cancel within each term: close together and far from the origin,
/// or on what would be a line through it, if tenths were doubles.
Points cancelling_terms(Random& random, Index n) {
    const Point2 way{random.integer(1, 99) / 10.0, random.integer(-99, 99) / 10.0};
    Points vertices = samples::on_grid(random, n, 9);
    if (random.below(2) == 0) {
        return moved(vertices, samples::scaled({way}, random.integer(24, 50)).front());
    }
    for (Point2& p : vertices) {
        const double t = p.x + p.y / 10;
        p = {t * way.x, t * way.y};
    }
    return vertices;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task,
          {outline({{0, 0}, {4, 0}, {0, 3}}), outline({{0, 0}, {1, -1}, {1, 1}, {-2, -2}, {-2, 2}}),
           outline({{-1, -1}, {-1, 1}, {2, -2}, {2, 2}}),
           outline({{1, 1}, {1, 3}, {2, 2}, {3, 3}, {3, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const int exponent : {0, -538, -1074, 520, 1018}) {
        for (const Points& vertices : samples::degenerate()) {
            cases.push_back(outline(vertices, exponent));
        }
        cases.push_back(outline({{1, 1}, {-1, -1}, {-1, 1}, {1, -1}}, exponent));
        cases.push_back(outline({{3, 1}, {5, 2}, {4, 4}}, exponent));
    }
    // Two terms of 2^-1075 underflow to 0, and a lesser total of the other sign does not.
    cases.push_back(outline({{0, 0}, {2, 0}, {0, 1}, {-2, 0}, {0, 0}, {0, 3}, {1, 0}}, -538));
    cases.push_back(outline({{1e16, 1e16}, {1e16 + 2, 1e16}, {1e16, 1e16 + 2}}));
    cases.push_back(outline({{0, 0}, {1e300, 1e300}, {0, 0}, {1e-300, 0}, {0, 1e-300}}));
    for (const int laps : {12, 2400}) {
        Points vertices = lost_laps(laps);
        cases.push_back(outline(vertices));
        std::reverse(vertices.begin() + 1, vertices.end());
        cases.push_back(outline(vertices));
    }
    add_long_sums(cases);
    // Triangles of the least area that whole numbers allow, and ones with a vertex just off a line.
    Random fixed(1);
    for (int bits = 4; bits <= 53; ++bits) {
        for (const int exponent : {0, -537 - bits, 512 - bits}) {
            const auto [u, v] = hostile::barely_apart(fixed, std::ldexp(1, bits));
            cases.push_back(outline(shuffled(fixed, {{0, 0}, u, v}), exponent));
        }
    }
    for (const int gap : {54, 66, 120, 1100, 2000}) {
        for (Index i = 0; i < 20; ++i) {
            cases.push_back(outline(hostile::two_sizes(fixed, 3 + i % 3, gap)));
        }
    }
    for (const Points& three : stretched_turns()) {
        for (Index start = 0; start < 3; ++start) {
            cases.push_back(outline(started_at(three, start)));
            cases.push_back(outline(reversed(started_at(three, start))));
        }
    }
    for (Index i = 0; i < 300; ++i) {
        cases.push_back(outline(cancelling_terms(fixed, 3 + i % 3)));
    }
    // Whole numbers whose sum overflows an integer type in the first lap, or only in a later one.
    for (const Index laps : {1, 2, 3, 5}) {
        for (const Points& vertices :
             hostile::at_integer_limits(repeated({{4, 4}, {-4, 4}, {-4, -4}, {4, -4}}, laps))) {
            cases.push_back(outline(laps == 3 ? reversed(vertices) : vertices));
        }
    }
    for (const int exponent : {9, 25, 26}) {
        cases.push_back(outline(big_laps(400), exponent));
    }
    for (int bits = 30; bits <= 53; ++bits) {
        const auto [u, v] = hostile::barely_apart(fixed, std::ldexp(1, bits));
        cases.push_back(outline(shuffled(fixed, {{0, 0}, u, v}), hostile::lost_remainders));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 1000, 24, [](Random& random, Index size) {
              const Index n = random.below(2) == 0 ? size : 3 + random.below(3);
              if (random.below(5) == 0) {
                  return outline(cancelling_terms(random, n));
              }
              const Points vertices =
                  random.below(4) == 0 ? extremes(random, n) : hostile::near_ties(random, n);
              if (random.below(4) != 0) {
                  return outline(vertices);
              }
              const Points flat = there_and_back(vertices);
              return outline(started_at(flat, random.below(flat.size())));
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases;
    for (const int exponent : {0, -30, 30, -300, 300}) {
        for (const Index n : {3, 4, 10, 100, 500}) {
            cases.push_back(outline(samples::on_grid(random, n, 1000), exponent));
        }
        // Slivers that are only just clear, which no constant large enough for lost_laps decides.
        cases.push_back(outline({{-1, -1}, {1, 1}, {0.9, 0.9 + 5e-13}}, exponent));
        cases.push_back(outline({{1, -1}, {-1, 1}, {-0.7, 0.7 + 5e-13}}, exponent));
    }
    // The limits of a clear input: the least and greatest M, the least S, and the greatest n.
    for (const double m : {1.001e-100, 1.0, 0.999e100}) {
        for (Points vertices : {barely_clear(0), barely_clear(2), reversed(barely_clear(40)),
                                Points{{1, 1}, {1 - 1e-6, 1}, {1, 1 - 1e-6}},
                                Points{{-1, -1}, {1, 1}, {1, 1 - 4.6e-13}},
                                Points{{1, 1e-220}, {1e-220, 1}, {1e-220, 1e-220}}}) {
            for (Point2& p : vertices) {
                p = {m * p.x, m * p.y};
            }
            cases.push_back(outline(vertices));
        }
    }
    cases.push_back(outline(barely_clear(1249)));
    std::erase_if(cases, [](const Case& input) { return !clear(input); });
    grade(task, cases, [](const Case&) { return Budget{.exact_operations = 0}; });
}
