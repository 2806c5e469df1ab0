#include "hullbook/hullbook.hpp"
#include "hullbook/kernel/recording.hpp"
#include "hullbook/queries/multi_lp.hpp"
#include "support/catch.hpp"
#include "support/programs.hpp"
#include "support/samples.hpp"

using namespace hullbook;
using samples::Points;

namespace {

std::vector<Bridge> from_hull(const Points& points, const std::vector<double>& xs) {
    const std::vector<Index> ring = convex_hull(points).vertices;
    std::vector<Bridge> bridges(xs.size());
    for (Index i = 0; i < ring.size(); ++i) {
        const Index u = ring[(i + 1) % ring.size()];
        for (Index q = 0; q < xs.size(); ++q) {
            if (points[u].x <= xs[q] && xs[q] < points[ring[i]].x) {
                bridges[q] = {u, ring[i]};
            }
        }
    }
    return bridges;
}

void require_right(const Points& points, const std::vector<double>& xs, std::uint64_t seed) {
    const std::vector<Bridge> expected = from_hull(points, xs);
    for (const AlgorithmInfo& info : bridge_algorithms()) {
        CAPTURE(info.name, seed);
        REQUIRE((upper_bridges(points, xs, {std::string(info.name), seed}) == expected));
    }
}

}  // namespace

TEST_CASE("every method finds the hull's own edges, at corners and outside the range too") {
    Random random(1);
    for (const Points& points : samples::degenerate()) {
        require_right(points, {1, -1, 0, 0.5, 1, 2, 3, 100}, 0);
        require_right(points, {}, 0);
    }
    for (std::uint64_t seed = 0; seed < 150; ++seed) {
        const Points points = samples::awkward(random, 1 + random.below(seed % 5 == 0 ? 900 : 80));
        std::vector<double> xs;
        for (const Point2& p : random.sample(points, 1 + random.below(5))) {
            xs.push_back(random.below(2) == 0 ? p.x : p.x / 2);
        }
        require_right(points, xs, seed);
    }
    CHECK_THROWS_AS(upper_bridges({}, std::vector{HUGE_VAL}), std::invalid_argument);
    CHECK_THROWS_AS(upper_bridges({}, {}, {"guess"}), std::invalid_argument);
}

TEST_CASE("a point below the sample's line can be an end of the bridge") {
    require_right({{0, 0}, {2, 0}, {1, 2}, {3, -1}}, {1, 1.5}, 0);
    require_right({{-1, 1}, {-2, 6}, {1, 2}, {2, 1}, {-3, -1}, {-1, -2}, {7, -5}, {6, -1}}, {0}, 0);
    CHECK((upper_bridges(Points{{0, 0}, {2, 0}, {1, 2}, {3, -1}}, std::vector{1.5})[0] ==
           Bridge({2, 3})));
}

TEST_CASE("any plan gives the right bridges, and a third solve is sometimes needed") {
    Random random(2);
    Index most_solves = 0;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const Points points =
            seed % 2 == 0 ? generate_points("disc", 200, seed) : samples::awkward(random, 200);
        const std::vector<double> xs{points[0].x};
        const Bridge expected = from_hull(points, xs)[0];
        if (!expected) {
            continue;
        }
        Trace trace;
        const Sites sites = make_sites(points);
        const PartitionPlan plan{1 + static_cast<int>(seed % 3), 2, seed % 4};
        const Roof roof = widen(PlainKernel(),
                                roof_by_partition(RecordingKernel(trace), sites,
                                                  Sites{query_at(xs[0], 0)}, plan, random),
                                sites);
        REQUIRE(
            (roof[0].left == points[(*expected)[0]] && roof[0].right == points[(*expected)[1]]));
        Index depth = 0;
        Index solves = 0;
        for (const Event& event : trace) {
            solves += event.name == "solve" && depth++ == 0 ? 1 : 0;
            depth -= event.name == "solved" ? 1 : 0;
        }
        most_solves = std::max(most_solves, solves);
    }
    CHECK(most_solves == 3);
}

TEST_CASE("planes in space rest on the points, whichever way they are found") {
    Random random(3);
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        std::vector<Point3> points(random.below(seed % 3 == 0 ? 400 : 12));
        const int side = random.integer(1, 9);
        for (Point3& p : points) {
            p = {1.0 * random.integer(0, side), 1.0 * random.integer(0, seed % 7 == 0 ? 0 : side),
                 1.0 * random.integer(0, side)};
        }
        const Points places{{0, 0}, {0.5, 0}, {1, 1}, {side / 2.0, 0.75}, {-1, 0}};
        const auto planes = upper_planes(points, places, {"sampling", seed});
        const auto others = upper_planes(points, places, {"one-by-one", seed});
        LinearProgram program{.objective = {0, 0, 1}, .minimize = true};
        for (const Point3& p : points) {
            program.add_row({-p.x, -p.y, -1, -p.z});
        }
        for (Index q = 0; q < places.size(); ++q) {
            program.objective = {places[q].x, places[q].y, 1};
            const LpResult expected = solve_lp(program);
            for (const auto& plane : {planes[q], others[q]}) {
                REQUIRE(plane.has_value() == (expected.status == LpStatus::optimal));
                if (plane) {
                    REQUIRE(samples::text_of(
                                {plane->coefficients.begin(), plane->coefficients.end()}) ==
                            samples::text_of(expected.point));
                    REQUIRE(plane->height.text() == expected.value.text());
                }
            }
        }
    }
    const std::vector<Point3> tent{{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {1, 1, 3}, {1, 1, 2}};
    const auto planes = upper_planes(tent, Points{{2, 0.5}});
    CHECK((planes[0] && planes[0]->support == Rows{0, 1, 3} && planes[0]->height.text() == "3/2"));
    CHECK_THROWS_AS(upper_planes(tent, {}, {"median"}), std::invalid_argument);
    CHECK_THROWS_AS(upper_planes(std::vector<Point3>{{0, 0, NAN}}, {}), std::invalid_argument);
}

TEST_CASE("a bridge reaches both ends of a long, level edge") {
    std::vector<Point2> points;
    for (int x = 0; x < 300; ++x) {
        points.insert(points.end(), {{1.0 * x, 1}, {1.0 * x, 0}});
    }
    points.insert(points.end(), {{-1, 0}, {300, 0}});
    for (const AlgorithmInfo& info : bridge_algorithms()) {
        CAPTURE(info.name);
        CHECK(upper_bridges(points, std::array{150.5}, {std::string(info.name)})[0] ==
              std::array<Index, 2>{0, 598});
    }
}

TEST_CASE("a place that is not finite is refused") {
    const std::vector<Point3> none;
    CHECK_THROWS_AS(upper_planes(none, std::array{Point2{0, NAN}}), std::invalid_argument);
}
