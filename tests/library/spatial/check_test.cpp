// The checker of polytopes.
#include "hullbook/hullbook.hpp"
#include "support/catch.hpp"
#include "support/solids.hpp"

using namespace hullbook;

TEST_CASE("the checker rejects each kind of false hull") {
    const auto fault = [](const PointCloud& points, const auto& spoil) {
        Polytope hull = convex_hull(points);
        spoil(hull);
        return check_polytope(points, hull).value_or("passes");
    };
    const PointCloud grid = samples::full_grid(3, 2);
    CHECK(fault(grid, [](auto& h) { h.dimension = 2; }) == "The hull has dimension 3, not 2.");
    CHECK(
        fault(grid, [](auto& h) { h.vertices.push_back(99); }).starts_with("A vertex is not one"));
    CHECK(fault(grid, [](auto& h) { h.vertices.push_back(13); }).ends_with("not a corner."));
    CHECK(fault(grid, [](auto& h) { h.facets.pop_back(); }).starts_with("The facets do not close"));
    CHECK(fault(grid, [](auto& h) { h.facets.push_back(h.facets[0]); }).ends_with("listed twice."));
    CHECK(fault(grid, [](auto& h) { std::ranges::reverse(h.facets[0]); }).ends_with("outside it."));
    CHECK(fault(grid, [](auto& h) { h.facets[0].pop_back(); }).ends_with("once each."));
    CHECK(fault(grid, [](auto& h) { h.facets[0] = {0, 2}; }).ends_with("one hyperplane."));
    CHECK(fault(grid, [](auto& h) {
              std::swap(h.facets[0][2], h.facets[0][3]);
          }).ends_with("round its edges."));
    CHECK(fault(grid, [](auto& h) {
              h.vertices.push_back(1);
              h.facets[0].insert(h.facets[0].begin() + 1, 1);
              h.facets[1].push_back(1);
          }).ends_with("not a corner."));
    const PointCloud cyclic = samples::moment_curve(5, 9);
    for (std::ptrdiff_t i = 0; i < 30; ++i) {
        REQUIRE(fault(cyclic, [&](auto& h) { h.facets.erase(h.facets.begin() + i); }) != "passes");
    }
    const PointCloud square(3, {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0});
    CHECK(fault(square, [](auto& h) { h.facets.clear(); }).starts_with("A polygon must have"));
    CHECK(fault(square, [](auto& h) {
              std::swap(h.facets[0][0], h.facets[0][1]);
          }).ends_with("round it."));
    CHECK(
        fault({3, {1, 2, 3}}, [](auto& h) { h.vertices.clear(); }).starts_with("A point has one"));
}
