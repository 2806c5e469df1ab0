// The side of a plane or hyperplane on which a point lies.
#include <fstream>

#include "hullbook/hullbook.hpp"
#include "hullbook/spatial/hyperplanes.hpp"
#include "support/catch.hpp"
#include "support/solids.hpp"

using namespace hullbook;
using samples::Points3;

TEST_CASE("the ties of a grid need no big integers") {
    const PointCloud grid = samples::full_grid(4, 2);
    Hyperplanes planes(grid);
    planes.add({0, 1, 3, 9});
    const std::uint64_t before = Exact::operations();
    Index level = 0;
    for (Index p = 0; p < grid.size(); ++p) {
        level += planes.side(0, p) == 0 ? 1 : 0;
    }
    CHECK(level == 27);
    CHECK(Exact::operations() == before);
}

TEST_CASE("a hyperplane that doubles cannot place has its exact normal found once") {
    // Far along the moment curve, the terms of a determinant cancel by far more than 53 bits.
    for (const int power : {0, 300, -300}) {
        std::vector<double> curve;
        for (int t = 1000; t < 1030; ++t) {
            for (double x = t; x < 2e15; x *= t) {
                curve.push_back(std::ldexp(x, power));
            }
        }
        const PointCloud points(5, curve);
        Hyperplanes planes(points);
        planes.add({0, 3, 7, 8, 20});
        const std::uint64_t before = Exact::operations();
        for (Index p = 0; p < points.size(); ++p) {
            // Vandermonde's determinant: the product of the later t less the earlier.
            Sign expected = 1;
            for (const int corner : {0, 3, 7, 8, 20}) {
                expected *= compare(static_cast<double>(p), corner);
            }
            REQUIRE(planes.side(0, p) == expected);
        }
        CHECK((power != 0 || Exact::operations() - before < 1200));
        CHECK(Exact::operations() > before);
    }
}

TEST_CASE("orientation in space is exact") {
    Random random(1);
    for (int trial = 0; trial < 3000; ++trial) {
        const Points3 p = samples::awkward_solid(random, 4);
        const auto n = normal_of<Exact>(p[0], p[1], p[2]);
        const Exact truth = n[0] * (Exact(p[3].x) - p[0].x) + n[1] * (Exact(p[3].y) - p[0].y) +
                            n[2] * (Exact(p[3].z) - p[0].z);
        REQUIRE(orientation(p[0], p[1], p[2], p[3]) == truth.sign());
    }
    std::ifstream file(HULLBOOK_OUTSIDE_DIR "/robust-predicates/orient3d.txt");
    if (!file) {
        WARN("skipped: the published cases are not there");
    }
    for (std::array<double, 14> v{};
         std::ranges::all_of(v, [&](double& x) { return bool(file >> x); });) {
        REQUIRE(orientation({v[1], v[2], v[3]}, {v[4], v[5], v[6]}, {v[7], v[8], v[9]},
                            {v[10], v[11], v[12]}) == -v[13]);
    }
}
