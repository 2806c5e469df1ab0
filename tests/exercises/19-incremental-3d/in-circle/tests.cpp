#include <algorithm>
#include <cfloat>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::in_circle)> student;

Case circle(Point2 a, Point2 b, Point2 c, Point2 p) {
    return {point("a", a), point("b", b), point("c", c), point("p", p)};
}

Points triangle_of(const Case& input) {
    return {input.point("a"), input.point("b"), input.point("c")};
}

bool valid(const Case& input) {
    for (const Part& part : input.parts) {
        if (part.values.size() != 2 || !std::isfinite(part.values[0]) ||
            !std::isfinite(part.values[1])) {
            return false;
        }
    }
    const Points t = triangle_of(input);
    return orientation(t[0], t[1], t[2]) != 0;
}

Verdict judge(const Case& input) {
    using hullbook::Exact;
    const Points t = triangle_of(input);
    const Point2 p = input.point("p");
    // The centre is (x, y) / w, measured from a.
    const auto from_a = [&](const Point2& q) {
        return std::array{Exact(q.x) - t[0].x, Exact(q.y) - t[0].y};
    };
    const auto square = [](const auto& u) { return u[0] * u[0] + u[1] * u[1]; };
    const auto [u, v, q] = std::array{from_a(t[1]), from_a(t[2]), from_a(p)};
    const Exact w = (u[0] * v[1] - u[1] * v[0]) * 2;
    const std::array centre{v[1] * square(u) - u[1] * square(v),
                            u[0] * square(v) - v[0] * square(u)};
    const Sign truth =
        (square(centre) - square(std::array{centre[0] - w * q[0], centre[1] - w * q[1]})).sign();
    const Sign yours = student(t[0], t[1], t[2], p);
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{.words = "You returned " + std::to_string(yours) + ", but p is " +
                            (truth > 0   ? "inside the circle."
                             : truth < 0 ? "outside the circle."
                                         : "exactly on the circle."),
                   .evidence = {triangle("the triangle a, b, c", t[0], t[1], t[2])}};
}

/// Symmetric trapezoids, whose vertices are on one circle. A search chose them so that the
/// determinant in doubles errs by 3 to 3.6 roundings of the sum of the sizes of its terms.
const std::vector<Points> worst_rounding{
    {{0.72787312070742716, -0.10191152184584913},
     {-0.72787312070742716, -0.10191152184584913},
     {0.62057960945809898, -0.15737532262996676},
     {-0.62057960945809898, -0.15737532262996676}},
    {{-0.52180401660779974, 0.076345934971802518},
     {0.49367577373533289, -0.1830580600104684},
     {0.52180401660779974, 0.076345934971802518},
     {-0.49367577373533289, -0.1830580600104684}},
    {{-1.1633297873151032, 0.19360174199947724},
     {0.08727728301819726, -0.10298597054290763},
     {1.1633297873151032, 0.19360174199947724},
     {-0.08727728301819726, -0.10298597054290763}},
    {{1.0850131152952784, 0.1311683808942701},
     {-0.084383576574104446, -0.09136400143817823},
     {-1.0850131152952784, 0.1311683808942701},
     {0.084383576574104446, -0.09136400143817823}},
    {{-0.18559058153639063, 0.08940631677482995},
     {-1.2429274129002423, -0.13283212980344425},
     {1.2429274129002423, -0.13283212980344425},
     {0.18559058153639063, 0.08940631677482995}},
    {{0.14460769279413166, 0.15357171544234344},
     {1.3556588136956194, 0.16763499085127231},
     {-1.3556588136956194, 0.16763499085127231},
     {-0.14460769279413166, 0.15357171544234344}},
};

/// A double of either sign with all its digits in use, near 2^exponent.
double near_power(Random& random, int exponent) {
    const double sign = random.below(2) == 0 ? 1 : -1;
    return sign * std::ldexp(1 + random.unit(), exponent);
}

/// Four points exactly on one circle, with coordinates below 2^exponent or not far above.
Points cocircular(Random& random, int exponent) {
    if (random.below(3) == 0) {
        static const std::vector<Points> circles{hostile::on_circle(1), hostile::on_circle(2),
                                                 hostile::on_circle(3), hostile::on_circle(4),
                                                 hostile::on_circle(5), hostile::on_circle(7)};
        Points four = random.sample(circles[random.below(circles.size())], 4);
        const int bits = random.integer(0, 50);
        const Point2 centre{std::round(near_power(random, bits)),
                            std::round(near_power(random, bits))};
        double largest = 1;
        for (Point2& p : four) {
            p = {p.x + centre.x, p.y + centre.y};
            largest = std::max({largest, std::abs(p.x), std::abs(p.y)});
        }
        // At an exponent of 0 they stay whole.
        return exponent == 0
                   ? four
                   : samples::scaled(four, std::max(exponent - std::ilogb(largest), -1074));
    }
    constexpr int spreads[] = {1, 4, 30, 70, 130, 600};
    const int spread = spreads[random.below(std::size(spreads))];
    const auto draw = [&] { return near_power(random, exponent - random.integer(0, spread)); };
    const auto [x, y, s, t] = std::array{draw(), draw(), draw(), draw()};
    return random.below(2) == 0 ? Points{{x, y}, {s, y}, {s, t}, {x, t}}
                                : Points{{x, y}, {-x, y}, {s, t}, {-s, t}};
}

/// The points in any mirror image.
Case any_image(Random& random, Points four) {
    const auto image = random.below(8);
    for (Point2& p : four) {
        p = image % 2 == 0 ? p : Point2{p.y, p.x};
        p = {image / 2 % 2 == 0 ? p.x : -p.x, image / 4 == 0 ? p.y : -p.y};
    }
    return circle(four[0], four[1], four[2], four[3]);
}

/// A point on the circle, or the least step off it.
Case near_circle(Random& random, int exponent) {
    Points four = cocircular(random, exponent);
    const int steps = random.integer(-1, 1);
    const bool whole = four[0].x == std::round(four[0].x) && std::abs(four[0].x) < 0x1p53;
    four[0].x = whole && exponent == 0 ? four[0].x + steps : hostile::nudged(four[0].x, steps);
    random.shuffle(four);
    return any_image(random, four);
}

/// One point is the origin and one is far away. The product of two small coordinates underflows,
/// and is then multiplied by a huge height, so that no later number looks small.
Case lost_product(Random& random) {
    const int wide = random.integer(-400, -100);
    const int high = random.integer(-1085, -1070) - wide;
    Points four{{0, 0}, {0, near_power(random, random.integer(300, 500))}};
    while (four.size() < 4) {
        four.push_back({near_power(random, wide), near_power(random, high)});
    }
    random.shuffle(four);
    return any_image(random, four);
}

/// A triangle so thin that doubles, measuring from a, find it to run the wrong way round.
Points misleading_triangle(Random& random) {
    for (;;) {
        const double slope = near_power(random, 0);
        Points t;
        while (t.size() < 3) {
            const double x = near_power(random, random.integer(-3, 3));
            t.push_back({x, slope * x});
        }
        const double rough =
            (t[1].x - t[0].x) * (t[2].y - t[0].y) - (t[1].y - t[0].y) * (t[2].x - t[0].x);
        if (rough * orientation(t[0], t[1], t[2]) < 0) {
            return t;
        }
    }
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {circle({0, 0}, {0, 2}, {2, 0}, {1, 1}), circle({0, 0}, {0, 2}, {2, 0}, {2, 2}),
                 circle({0, 0}, {2, 0}, {0, 2}, {3, 3})});
}

TEST_CASE("degenerate") {
    Cases cases{circle({1, 0}, {0, 1}, {-1, 0}, {1e-200, -1}),
                circle({2, 0}, {1, 1}, {1, -1}, {1e-200, 0}),
                circle({2, 0}, {1, 1}, {1, -1}, {1, 1})};
    for (const double low : {0.1, 0.7, 1e9 + 0.3}) {
        // The corners of a rectangle are on one circle.
        cases.push_back(circle({low, 0.3}, {low + 1, 0.3}, {low + 1, 0.9}, {low, 0.9}));
    }
    cases.push_back(circle({0, 0}, {1e300, 0}, {0, 1e300}, {1e300, 1e300}));
    for (const double far :
         {DBL_TRUE_MIN, 1.0, 16'383.0, 1e5, 1e9, 2'147'483'647.0, 0x1p62, DBL_MAX}) {
        // The largest of their kind, with p at the centre, on the circle, and at a vertex.
        for (const Point2 p : Points{{0, -0.0}, {-far, far}, {far, far}, {far, 0}}) {
            cases.push_back(circle({-far, -far}, {far, -far}, {far, far}, p));
            cases.push_back(circle({far, 0}, {0, -far}, {-far, 0}, p));
        }
    }
    for (const Points& four : worst_rounding) {
        std::array order{0, 1, 2, 3};
        do {
            cases.push_back(circle(four[order[0]], four[order[1]], four[order[2]], four[order[3]]));
        } while (std::ranges::next_permutation(order).found);
    }
    Random fixed(1);
    for (const int exponent : hostile::critical_exponents(4)) {
        for (int i = 0; i < (exponent == 0 ? 500 : 24); ++i) {
            cases.push_back(near_circle(fixed, exponent));
        }
    }
    for (int i = 0; i < 200; ++i) {
        cases.push_back(lost_product(fixed));
        // The triangle is so thin that even its orientation is hard to tell.
        cases.push_back(any_image(fixed, hostile::near_ties(fixed, 4)));
        cases.push_back(
            any_image(fixed, hostile::sheared_grid(fixed, 4, std::ldexp(1, 10 + i % 44))));
    }
    // Whole numbers just under each size up to which some type might be trusted with them.
    for (const std::uint64_t base : {2, 10}) {
        for (std::uint64_t power = base * base; power >> 53 == 0; power *= base) {
            const auto limit = static_cast<double>(power);
            const auto draw = [&] { return std::round(limit * (1 - fixed.unit() / 4)); };
            for (int i = 0; i < (base == 2 ? 4 : 8); ++i) {
                const auto [x, y, s, t] = std::array{draw(), draw(), -draw(), -draw()};
                cases.push_back(any_image(fixed, {{x, y}, {s, y}, {s, t}, {x, t}}));
            }
            // The squared distance of p from the centre is 1 more, or 1 less, than the radius's.
            const double t = std::floor(std::sqrt(limit / 2 - 1));
            const double r = 2 * t * t + 1;
            cases.push_back(any_image(fixed, {{r, 0}, {0, r}, {-r, 0}, {1, -r}}));
            cases.push_back(any_image(fixed, {{r, 0}, {0, r}, {-r, 0}, {2 * t, 1 - r}}));
        }
    }
    for (int i = 0; i < 20; ++i) {
        const Points t = misleading_triangle(fixed);
        for (Index a = 0; a < 3; ++a) {
            cases.push_back(circle(t[a], t[(a + 1) % 3], t[(a + 2) % 3], {0, 1}));
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 800, 1, [](Random& random, Index) {
              if (random.below(2) == 0) {
                  return near_circle(random,
                                     random.below(2) == 0 ? 0 : random.integer(-1074, 1020));
              }
              const Points p = hostile::near_ties(random, 4);
              return random.below(3) == 0 ? circle(p[0], {p[1].x, p[0].y}, p[1], {p[0].x, p[1].y})
                                          : circle(p[0], p[1], p[2], p[3]);
          }));
}
