// The bounds that chapters 18 to 21 prove, as counts of questions.
#include <cmath>

#include "hullbook/hullbook.hpp"
#include "support/catch.hpp"
#include "support/solids.hpp"

using namespace hullbook;

namespace {

double total(const std::string& algorithm, const PointCloud& points) {
    // The cost of a single linear program varies widely with the seed.
    const std::uint64_t runs = algorithm == "lp" ? 10 : 1;
    OperationCounts counts;
    for (std::uint64_t seed = 0; seed < runs; ++seed) {
        convex_hull(points, {.algorithm = algorithm, .seed = seed, .counts = &counts});
    }
    return static_cast<double>(counts.total()) / static_cast<double>(runs);
}

double each(const std::string& algorithm, const std::string& family, Index n) {
    return total(algorithm, PointCloud(generate_points_3d(family, n))) / static_cast<double>(n);
}

}  // namespace

TEST_CASE("wrapping costs n for each face") {
    for (const std::string name : {"gift-wrap", "lp"}) {
        CAPTURE(name);
        CHECK(each(name, "boxed", 1 << 16) < 1.5 * each(name, "boxed", 1 << 10));
        const double growth = each(name, "paraboloid", 400) / each(name, "paraboloid", 100);
        CHECK((growth > 3 && growth < 6));
        CHECK(total(name, samples::full_grid(3, 30)) / (31 * 31 * 31) < 60);
    }
}

TEST_CASE("the n log n algorithms are so at h = n, and Chan's is linear at h = 4") {
    // From n = 2^9 to 2^15, lg n grows 1.67 times, its square 2.78, and the square root of n 8.
    for (const std::string name : {"incremental-random", "quickhull", "divide-conquer", "chan"}) {
        CAPTURE(name);
        CHECK(each(name, "paraboloid", 1 << 15) < 2.3 * each(name, "paraboloid", 1 << 9));
    }
    CHECK(each("incremental", "paraboloid", 1 << 12) >
          6 * each("incremental", "paraboloid", 1 << 9));
    CHECK(each("chan", "boxed", 1 << 16) < 1.05 * each("chan", "boxed", 1 << 9));
    CHECK(each("divide-conquer", "boxed", 1 << 16) > 1.5 * each("divide-conquer", "boxed", 1 << 9));
}

TEST_CASE("the conflict graph is not quadratic on the moment curve, given in order") {
    // In that order each point makes a face for every point before it.
    CHECK(total("incremental-random", samples::moment_curve(3, 800)) <
          8 * total("incremental-random", samples::moment_curve(3, 200)));
}

TEST_CASE("Chan's second round finishes a hull of a hundred corners") {
    const std::vector<Point3> points = generate_points_3d("box", 1 << 16);
    CHECK((convex_hull(points, {.algorithm = "chan"}) == convex_hull(points)));
}

TEST_CASE("in four dimensions the work on the moment curve is quadratic, like its hull") {
    const double growth = total("incremental-random", samples::moment_curve(4, 240)) /
                          total("incremental-random", samples::moment_curve(4, 60));
    CHECK((growth > 12 && growth < 24));
}

TEST_CASE("a cube in seven dimensions and a cross-polytope in eight have their facets") {
    CHECK(convex_hull(samples::full_grid(7, 1)).facets.size() == 14);
    std::vector<double> axes(128);
    for (Index i = 0; i < 16; ++i) {
        axes[8 * i + i / 2] = i % 2 == 0 ? 0.1 : -0.3;
    }
    CHECK(convex_hull(PointCloud(8, axes)).facets.size() == 256);
}
