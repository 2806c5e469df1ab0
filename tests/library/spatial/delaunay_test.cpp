// Delaunay triangulation by lifting.
#include <set>

#include "hullbook/hullbook.hpp"
#include "hullbook/kernel/random.hpp"
#include "support/catch.hpp"
#include "support/samples.hpp"

using namespace hullbook;

TEST_CASE("Delaunay triangles cover the hull, use every place, and have empty circles") {
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        Random random(seed);
        const samples::Points p = seed == 0
                                      ? samples::Points{{5, 0}, {-3, 4}, {0, -5}, {4, 3}, {-4, -3}}
                                      : samples::awkward(random, random.below(20));
        const auto triangles = delaunay_triangles(p, seed);
        REQUIRE(triangles == delaunay_triangles(p));
        std::set<std::pair<double, double>> places;
        for (const Point2& q : p) {
            places.emplace(q.x, q.y);
        }
        const Hull2 rim = convex_hull(p, {.boundary = true});
        REQUIRE(triangles.size() ==
                (rim.dimension < 2 ? 0 : 2 * places.size() - rim.vertices.size() - 2));
        for (const auto& t : triangles) {
            REQUIRE(orientation(p[t[0]], p[t[1]], p[t[2]]) > 0);
            for (const Point2& q : p) {
                Exact sum;
                for (Index i = 0; i < 3; ++i) {
                    const auto from_q = [&](Index k) {
                        return std::array{Exact(p[t[k % 3]].x) - q.x, Exact(p[t[k % 3]].y) - q.y};
                    };
                    const auto [a, b, c] = std::array{from_q(i), from_q(i + 1), from_q(i + 2)};
                    sum += (a[0] * a[0] + a[1] * a[1]) * (b[0] * c[1] - b[1] * c[0]);
                }
                REQUIRE(sum.sign() <= 0);
            }
        }
    }
}
