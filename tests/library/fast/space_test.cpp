#include "hullbook/fast/space.hpp"

#include "hullbook/fast/mesh.hpp"
#include "hullbook/hullbook.hpp"
#include "support/crowds.hpp"
#include "support/programs.hpp"
#include "support/refusal.hpp"

using namespace hullbook;
using samples::Points3;

TEST_CASE("auto equals quickhull in space") {
    Random random(1);
    int tuned = 0;
    for (int trial = 0; trial < 60; ++trial) {
        const Points3 points = samples::solid_crowd(random, random.below(120));
        CAPTURE(trial);
        REQUIRE((convex_hull(points) == convex_hull(points, {"quickhull"})));
        tuned += fast::quick_mesh(points, 1000) ? 1 : 0;
    }
    CHECK(tuned > 30);
}

TEST_CASE("auto equals quickhull on sets large enough to sift, on every instruction set") {
    for (const Points3& points :
         {generate_points_3d("ball", 5000), samples::full_grid(3, 16).in_space()}) {
        const Polytope truth = convex_hull(points, {"quickhull"});
        samples::with_each_instruction_set([&] { REQUIRE((convex_hull(points) == truth)); });
    }
}

TEST_CASE("the tuned path keeps to the limit on facets, and refuses NaN") {
    Points3 points = generate_points_3d("sphere", 5000);
    CHECK_THROWS_AS(convex_hull(points, {.max_facets = 500}), std::length_error);
    points = generate_points_3d("box", 5000);
    points[4321].z = NAN;
    CHECK_THROWS_AS(convex_hull(points), std::invalid_argument);
    for (const Index n : {50, 5000}) {
        for (Index place = 0; place < 50; place += 7) {
            points = generate_points_3d("box", n);
            points[place].z = NAN;
            const std::string message = samples::refusal_of([&] { convex_hull(points); });
            CHECK(message.starts_with("point " + std::to_string(place) + " is"));
        }
    }
}

TEST_CASE("the sieve in space drops most of a ball, and no corner") {
    const Points3 points = generate_points_3d("ball", 20'000);
    const auto sieve = fast::sieve_for(points).value_or(fast::SpatialSieve{{}, {}, {fast::Gap{}}});
    CHECK(std::ranges::count_if(points, [&](const Point3& p) { return sieve.drops(p); }) > 12'000);
    for (const Index corner : convex_hull(points).vertices) {
        REQUIRE_FALSE(sieve.drops(points[corner]));
    }
}

TEST_CASE("the screen passes over only rows that hold strictly, on every instruction set") {
    Random random(2);
    Index passed_over = 0;
    for (Index d = 1; d <= max_lp_variables; ++d) {
        const LinearProgram program =
            samples::badly_scaled(random, samples::degenerate_program(random, d, 300));
        Flat flat = whole_space(d);
        for (Index row = 0; row < d; ++row) {
            flat = cut(flat, program.row(row)).value_or(flat);
        }
        const Vertex point(flat, program.objective);
        samples::with_each_instruction_set([&] {
            const Rows doubtful = fast::doubtful_rows(program, point);
            passed_over += program.size() - doubtful.size();
            for (Index row = 0; row < program.size(); ++row) {
                REQUIRE((std::ranges::binary_search(doubtful, row) ||
                         point.side(program.row(row)) < 0));
            }
        });
    }
    CHECK(passed_over > 500 * fast::instruction_sets().size());
}
