// The generators of hard inputs keep the promises in their headers.
#include <algorithm>
#include <cmath>

#include "hullbook/kernel/exact.hpp"
#include "hullbook/kernel/space.hpp"
#include "support/catch.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"

using namespace hostile;
using hullbook::Exact;

TEST_CASE("nearly parallel whole vectors have determinant 1, and come near the limit") {
    Random random(1);
    for (const double limit : {16.0, 1e6, 1e9, 0x1p53}) {
        for (int round = 0; round < 20; ++round) {
            const auto [u, v] = barely_apart(random, limit);
            REQUIRE((Exact(u.x) * v.y - Exact(u.y) * v.x).to_double() == 1);
            const double largest =
                std::max({std::abs(u.x), std::abs(u.y), std::abs(v.x), std::abs(v.y)});
            REQUIRE((largest <= limit && largest > limit / 3));

            const auto [a, b, c] = barely_solid(random, limit);
            const auto normal = hullbook::normal_of<Exact>({0, 0, 0}, a, b);
            REQUIRE((normal[0] * c.x + normal[1] * c.y + normal[2] * c.z).to_double() == 1);
        }
    }
}

TEST_CASE("near ties are finite, and fool doubles and long doubles") {
    Random random(2);
    int fooled = 0;
    for (int round = 0; round < 2000; ++round) {
        const Points p = near_ties(random, 3);
        for (const Point2& point : p) {
            REQUIRE((std::isfinite(point.x) && std::isfinite(point.y)));
        }
        const long double x = p[0].x;
        const long double y = p[0].y;
        const long double cross = (p[1].x - x) * (p[2].y - y) - (p[1].y - y) * (p[2].x - x);
        fooled += (cross > 0) - (cross < 0) != hullbook::orientation(p[0], p[1], p[2]) ? 1 : 0;
    }
    REQUIRE(fooled > 40);
}

TEST_CASE("points on a circle are exactly on it, and all differ") {
    const Points points = on_circle(3);
    REQUIRE(samples::corners_of(points).size() == 108);
    const Points large = on_circle(9);
    const Exact radius = large.back().y;
    for (std::size_t i = 0; i < large.size(); i += 97) {
        const auto [x, y] = large[i];
        REQUIRE((Exact(x) * x + Exact(y) * y - radius * radius).sign() == 0);
    }
}

TEST_CASE("orders are the permutations that their names say") {
    using Ranks = std::vector<std::size_t>;
    REQUIRE(ranks(Order::rise_fall, 5) == Ranks{0, 2, 4, 3, 1});
    REQUIRE(ranks(Order::fall_rise, 5) == Ranks{4, 2, 0, 1, 3});
    REQUIRE(ranks(Order::outside_in, 5) == Ranks{0, 4, 1, 3, 2});
    REQUIRE(ranks(Order::inside_out, 5) == Ranks{2, 3, 1, 4, 0});
    for (const Order order : all_orders) {
        for (const std::size_t count : {0, 1, 8, 9}) {
            REQUIRE(std::ranges::is_permutation(ranks(order, count), ranks(Order::rising, count)));
        }
    }
}

TEST_CASE("the large shapes have the hulls that they promise") {
    Random random(3);
    REQUIRE(samples::corners_of(doubling_parabola(1000)).size() == 1000);
    REQUIRE(samples::corners_of(thin_triangle(random, 500)).size() == 3);
    REQUIRE(filled_triangle(4).size() == 15);
}
