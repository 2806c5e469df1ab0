#include <set>

#include "hullbook/hullbook.hpp"
#include "hullbook/spatial/algorithms.hpp"
#include "support/catch.hpp"
#include "support/refusal.hpp"
#include "support/solids.hpp"

using namespace hullbook;
using samples::Points3;

namespace {

/// The hull, which every algorithm must give and the checker must pass.
Polytope agreed(const PointCloud& points, std::uint64_t seed = 0) {
    Polytope hull = convex_hull(points);
    CAPTURE(seed);
    REQUIRE(check_polytope(points, hull).value_or("no fault") == "no fault");
    REQUIRE((points.dimension() == 3 || hull.dimension < 3 ||
             std::ranges::all_of(hull.facets, std::ranges::is_sorted)));
    for (const AlgorithmInfo& info : spatial_algorithms(points.dimension())) {
        CAPTURE(info.name);
        REQUIRE((convex_hull(points, {.algorithm = std::string(info.name), .seed = seed}) == hull));
    }
    return hull;
}

Polytope agreed(const Points3& points, std::uint64_t seed = 0) {
    return agreed(PointCloud(points), seed);
}

Index choose(Index n, Index k) {
    return k == 0 ? 1 : k > n ? 0 : choose(n - 1, k - 1) * n / k;
}

}  // namespace

TEST_CASE("a cube has eight corners and six faces, whatever else is on them") {
    const PointCloud grid = samples::full_grid(3, 2);
    const Polytope cube = agreed(grid);
    CHECK(cube.vertices == Indices{0, 2, 6, 8, 18, 20, 24, 26});
    CHECK(cube.facets == std::vector<Indices>{{0, 2, 20, 18},
                                              {0, 6, 8, 2},
                                              {0, 18, 24, 6},
                                              {2, 8, 26, 20},
                                              {6, 24, 26, 8},
                                              {18, 20, 26, 24}});
    CHECK(volume(grid, cube) == 8);
    CHECK(surface_area(grid.in_space(), cube) == 24);
    const Polytope all = convex_hull(grid, {.boundary = true});
    CHECK((all.vertices.size() == 26 && all.facets == cube.facets));
}

TEST_CASE("a flat set gives its lower-dimensional hull") {
    CHECK((agreed(Points3{}) == Polytope{-1}));
    CHECK((agreed(Points3{{1, 0, 3}, {1, -0.0, 3}}) == Polytope{0, {0}}));
    CHECK((agreed(Points3{{0, 0, 1}, {0, 0, 3}, {0, 0, 0}, {0, 0, 3}}) == Polytope{1, {1, 2}}));
    const Points3 wall{{1, 1, 1}, {0, 0, 0}, {3, 3, 0}, {3, 3, 2}, {0, 0, 2}, {0, 0, 1}};
    const Polytope square = agreed(wall);
    CHECK((square == Polytope{2, {1, 2, 3, 4}, {{1, 2, 3, 4}}}));
    CHECK((volume(wall, square) == 0 && surface_area(wall, square) == std::sqrt(72.0)));
    CHECK(convex_hull(wall, {.boundary = true}).vertices == Indices{1, 2, 3, 4, 5});
    const Points3 turned(wall.rbegin(), wall.rend());
    CHECK(convex_hull(turned, {.boundary = true}).vertices == Indices{0, 1, 2, 3, 4});
    const PointCloud tetrahedron(5, {0, 0, 7, 0, 0, 1, 1, 7, 0, 0, 0, 0, 7, 1, 0, 0, 0, 7, 0, 1});
    CHECK(face_counts(agreed(tetrahedron)) == Indices{4, 6, 4});
    CHECK(volume(tetrahedron, convex_hull(tetrahedron)) == 0);
    CHECK(convex_hull({}).vertices.empty());
}

TEST_CASE("every algorithm gives one checked hull of awkward solids") {
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        Random random(seed);
        const Points3 points = samples::awkward_solid(random, 1 + random.below(30));
        for (const Index v : agreed(points, seed).vertices) {
            REQUIRE(std::ranges::find(points, points[v]) == points.begin() + std::ptrdiff_t(v));
        }
    }
    for (const DistributionInfo& family : spatial_distributions()) {
        const Polytope hull = agreed(generate_points_3d(family.name, 60));
        CHECK((family.name != "boxed" || hull.vertices.size() == 4));
        CHECK((family.name != "paraboloid" || hull.vertices.size() == 60));
    }
}

TEST_CASE("the boundary is the places that are in the plane of a face") {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const Points3 points = samples::awkward_solid(random, 40);
        const Polytope hull = convex_hull(points, {.boundary = true});
        for (Index p = 0; hull.dimension == 3 && p < points.size(); ++p) {
            const bool on_a_face = std::ranges::any_of(hull.facets, [&](const Indices& f) {
                return orientation(points[f[0]], points[f[1]], points[f[2]], points[p]) == 0;
            });
            const bool first =
                std::ranges::find(points, points[p]) - points.begin() == std::ptrdiff_t(p);
            REQUIRE(std::ranges::binary_search(hull.vertices, p) == (on_a_face && first));
        }
    }
}

TEST_CASE("pulling gives the same triangles in every order, on true corners only") {
    const Points3 grid = samples::full_grid(3, 3).in_space();
    const SpaceKernel<> kernel(grid);
    std::set<std::set<Triangle>> results;
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        Random random(seed);
        std::set<Triangle> triangles;
        for (Triangle t : incremental_random_3d(kernel, {0, 4, 1, 16}, 1000, random)) {
            start_at_lowest(t);
            triangles.insert(t);
        }
        results.insert(triangles);
    }
    CHECK((results.size() == 1 && results.begin()->size() == 12));
}

TEST_CASE(
    "a hierarchy answers as a scan does, and a round of Chan's algorithm knows when to stop") {
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        Random random(seed);
        Points3 points = seed % 2 == 0 ? generate_points_3d("sphere", 130, seed)
                                       : samples::cloud_on_grid(random, 3, 130, 3).in_space();
        const Points3 outer = generate_points_3d("sphere", 14, seed + 1);
        for (const Point3& p : outer) {
            points.push_back({40 * p.x, 40 * p.y, 40 * p.z});
        }
        const SpaceKernel<> plain(points);
        const PerturbedKernel kernel(plain);
        const Indices inner = first_indices(130);
        const Hierarchy hierarchy(kernel, divide_and_conquer_3d(kernel, inner, 1000));
        REQUIRE(hierarchy.depth() > 0);
        const auto all =
            divide_and_conquer_3d(kernel, first_indices(points.size()), 1000).triangles();
        for (const Triangle& t : all) {
            for (const auto& [a, b] : arcs_of(t)) {
                REQUIRE(
                    (a < 130 || b < 130 || hierarchy.apex(a, b) == best_apex(kernel, a, b, inner)));
            }
        }
        const Index corners = all.size() / 2 + 2;
        const auto enough = chan_round_3d(kernel, points.size(), corners, 1000);
        REQUIRE((enough && enough->triangles().size() == all.size()));
        REQUIRE_FALSE(chan_round_3d(kernel, points.size(), corners - 1, 1000).has_value());
    }
    CHECK(convex_hull(generate_points_3d("boxed", 300), {.algorithm = "chan"}).vertices.size() ==
          4);
}

TEST_CASE("cubes, cross-polytopes and cyclic polytopes have their known faces") {
    for (Index d = 3; d <= 6; ++d) {
        CAPTURE(d);
        std::vector<double> axes(2 * d * d + d);
        for (Index i = 0; i < 2 * d; ++i) {
            axes[i * d + i / 2] = i % 2 == 0 ? 3 : -3;
        }
        const PointCloud cube = samples::full_grid(d, d < 5 ? 2 : 1);
        const PointCloud cross(d, axes);
        const Indices of_cube = face_counts(agreed(cube));
        const Indices of_cross = face_counts(agreed(cross));
        const Index n = d + 4;
        const Indices of_cyclic =
            face_counts(agreed(samples::moment_curve(d, static_cast<int>(n))));
        for (Index k = 0; k < d; ++k) {
            CHECK(of_cube[k] == choose(d, k) << (d - k));
            CHECK(of_cross[k] == choose(d, k + 1) << (k + 1));
            CHECK((k >= d / 2 || of_cyclic[k] == choose(n, k + 1)));
        }
        CHECK(of_cyclic.back() ==
              choose(n - (d + 1) / 2, d / 2) + choose(n - d / 2 - 1, (d - 1) / 2));
        CHECK(volume(cube, convex_hull(cube)) == (d < 5 ? 1 << d : 1));
        CHECK(volume(cross, convex_hull(cross)) == std::pow(6, d) / std::tgamma(d + 1));
    }
}

TEST_CASE("degenerate clouds in four and five dimensions give one checked hull") {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const PointCloud grid =
            samples::cloud_on_grid(random, 4 + seed % 2, 1 + random.below(18), 2);
        const Polytope hull = agreed(grid, seed);
        std::vector<double> tenths;
        std::vector<double> huge;
        for (Index i = 0; i < grid.size(); ++i) {
            for (Index j = 0; j < grid.dimension(); ++j) {
                tenths.push_back(0.1 * (grid[i][j] + grid[i][0]) + 0.3);
                huge.push_back(std::ldexp(grid[i][j], j % 2 == 0 ? 1000 : -1060));
            }
        }
        REQUIRE((convex_hull(PointCloud(grid.dimension(), huge)) == hull));
        if (seed < 8) {
            agreed(PointCloud(grid.dimension(), tenths), seed);
        }
    }
}

TEST_CASE("above space, a facet lists the first copies of its corners in increasing order") {
    const PointCloud curve = samples::moment_curve(4, 9);
    std::vector<double> copies;
    for (Index i = 0; i < 27; ++i) {
        copies.insert(copies.end(), curve[i % 9].begin(), curve[i % 9].end());
    }
    CHECK((agreed(PointCloud(4, copies)) == convex_hull(curve)));
}

TEST_CASE("what cannot be done is refused with its cause") {
    const auto refusal = [](const PointCloud& points, const HullOptions& options = {}) {
        return samples::refusal_of<std::logic_error>([&] { convex_hull(points, options); });
    };
    CHECK(refusal({9, {}}).starts_with("a PointCloud needs 3 to 8"));
    CHECK(refusal({3, {0, 0, 0, 1, NAN, 1}}).starts_with("point 1 is (1, nan, 1)"));
    CHECK(refusal({3, {}}, {.algorithm = "graham"}).starts_with("there is no algorithm in 3D"));
    CHECK(refusal({4, {}}, {.algorithm = "chan"}).starts_with("there is no algorithm above 3D"));
    CHECK(refusal(samples::moment_curve(6, 30), {.max_facets = 500}).find("limit of 500 facets") !=
          std::string::npos);
    for (const AlgorithmInfo& info : spatial_algorithms()) {
        CHECK_FALSE(refusal(samples::moment_curve(3, 30),
                            {.algorithm = std::string(info.name), .max_facets = 20})
                        .empty());
    }
    CHECK(refusal({4, {0, 0, 0, 0, 1, 1, NAN, 1}}).starts_with("point 1 is (1, 1, nan, 1)"));
    for (const Index d : {3, 4}) {
        const PointCloud simplex = samples::moment_curve(d, static_cast<int>(d) + 1);
        for (const AlgorithmInfo& info : spatial_algorithms(d)) {
            const std::string name(info.name);
            CAPTURE(d, name);
            CHECK(refusal(simplex, {.algorithm = name, .max_facets = d + 1}).empty());
            CHECK_FALSE(refusal(simplex, {.algorithm = name, .max_facets = d}).empty());
        }
    }
    CHECK_THROWS_AS(PointCloud(3, {1, 2}), std::invalid_argument);
    CHECK_THROWS_AS(face_counts(Polytope{2}), std::invalid_argument);
    CHECK_THROWS_AS(check_polytope({9, {}}, {}), std::invalid_argument);
}
