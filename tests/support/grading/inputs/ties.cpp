#include "support/grading/inputs/ties.hpp"

#include <algorithm>
#include <cmath>

namespace hostile {
namespace {

/// The rows of a whole matrix with determinant 1 and no entry above `limit`. Adding one row to
/// another keeps the determinant, and makes the rows ever more nearly parallel.
template <std::size_t D>
std::array<std::array<double, D>, D> unimodular(Random& random, double limit) {
    std::array<std::array<std::int64_t, D>, D> rows{};
    for (std::size_t i = 0; i < D; ++i) {
        rows[i][i] = 1;
    }
    for (std::size_t to = 0, refused = 0; refused < 8 * D; to = (to + 1) % D) {
        const auto& other = rows[(to + 1 + random.below(D - 1)) % D];
        const int times = random.integer(1, 2);
        auto sum = rows[to];
        for (std::size_t k = 0; k < D; ++k) {
            sum[k] += times * other[k];
        }
        const bool fits = std::ranges::max(sum) <= static_cast<std::int64_t>(limit);
        rows[to] = fits ? sum : rows[to];
        refused = fits ? 0 : refused + 1;
    }
    // Half a turn in the first two coordinates, or a quarter, keeps the determinant too.
    const int turns = random.integer(0, 3);
    std::array<std::array<double, D>, D> result{};
    for (std::size_t i = 0; i < D; ++i) {
        for (int turn = 0; turn < turns; ++turn) {
            std::swap(rows[i][0], rows[i][1]);
            rows[i][0] = -rows[i][0];
        }
        std::ranges::transform(rows[i], result[i].begin(),
                               [](std::int64_t entry) { return static_cast<double>(entry); });
    }
    return result;
}

}  // namespace

double nudged(double value, int steps) {
    for (int step = 0; step < std::abs(steps); ++step) {
        value = std::nextafter(value, steps * HUGE_VAL);
    }
    return value;
}

std::vector<int> critical_exponents(int degree) {
    std::vector<int> exponents{0, -1074, 1020};
    for (int factors = 1; factors <= degree; ++factors) {
        for (const int product : {-1090, -1078, -1074, -1070, -1050, -1026, 1018, 1024}) {
            exponents.push_back(std::clamp(product / factors, -1074, 1020));
        }
    }
    std::ranges::sort(exponents);
    exponents.erase(std::unique(exponents.begin(), exponents.end()), exponents.end());
    return exponents;
}

std::array<Point2, 2> barely_apart(Random& random, double limit) {
    const auto [u, v] = unimodular<2>(random, limit);
    return {{{u[0], u[1]}, {v[0], v[1]}}};
}

std::array<Point3, 3> barely_solid(Random& random, double limit) {
    const auto [u, v, w] = unimodular<3>(random, limit);
    return {{{u[0], u[1], u[2]}, {v[0], v[1], v[2]}, {w[0], w[1], w[2]}}};
}

Points sheared_grid(Random& random, std::size_t count, double limit) {
    const int side = random.integer(1, 4);
    const auto [u, v] = barely_apart(random, limit / (2 * side));
    Points points(count);
    for (Point2& point : points) {
        const int a = random.integer(-side, side);
        const int b = random.integer(-side, side);
        point = {a * u.x + b * v.x + 0.0, a * u.y + b * v.y + 0.0};
    }
    return points;
}

std::vector<Point3> sheared_lattice(Random& random, std::size_t count, double limit) {
    const int side = random.integer(1, 2);
    const auto basis = barely_solid(random, limit / (3 * side));
    std::vector<Point3> points(count, Point3{0, 0, 0});
    for (Point3& point : points) {
        for (const Point3& step : basis) {
            const int times = random.integer(-side, side);
            point = {point.x + times * step.x, point.y + times * step.y, point.z + times * step.z};
        }
    }
    return points;
}

Points two_sizes(Random& random, std::size_t count, int gap) {
    const Point2 along{1.0 * random.integer(1, 3), 1.0 * random.integer(-3, 3)};
    Points points(count);
    for (Point2& point : points) {
        const bool large = random.below(3) != 0;
        const int exponent = large ? gap / 2 : gap / 2 - gap;
        const int t = random.integer(-4, 4);
        const int aside = large ? 0 : random.integer(-1, 1);
        point = {std::ldexp(t * along.x, exponent), std::ldexp(t * along.y + aside, exponent)};
    }
    return points;
}

Points on_circle(int primes) {
    // Each is a + bi with a prime norm p. Its square, its conjugate's square and p all have size p.
    constexpr Point2 factors[] = {{2, 1}, {3, 2}, {4, 1}, {5, 2}, {6, 1},
                                  {5, 4}, {7, 2}, {6, 5}, {8, 3}};
    Points points{{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (int i = 0; i < primes; ++i) {
        const auto [a, b] = factors[i];
        Points next;
        for (const Point2 by :
             Points{{a * a - b * b, 2 * a * b}, {a * a - b * b, -2 * a * b}, {a * a + b * b, 0}}) {
            for (const Point2& p : points) {
                next.push_back({p.x * by.x - p.y * by.y + 0.0, p.x * by.y + p.y * by.x + 0.0});
            }
        }
        points = next;
    }
    return points;
}

Points near_ties(Random& random, std::size_t count) {
    static const std::vector<int> exponents = critical_exponents(3);
    switch (random.below(4)) {
        case 0:
            return samples::awkward(random, count);
        case 1: {
            constexpr int gaps[] = {54, 66, 120, 600, 2000};
            return two_sizes(random, count, gaps[random.below(std::size(gaps))]);
        }
        default: {
            const int bits = random.below(2) == 0 ? 53 : random.integer(10, 53);
            const int exponent =
                random.below(2) == 0 ? bits : exponents[random.below(exponents.size())];
            return samples::scaled(sheared_grid(random, count, std::ldexp(1, bits)),
                                   std::max(exponent - bits, -1074));
        }
    }
}

}  // namespace hostile
