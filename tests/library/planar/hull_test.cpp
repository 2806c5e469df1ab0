#include <algorithm>
#include <cmath>

#include "hullbook/hullbook.hpp"
#include "hullbook/kernel/random.hpp"
#include "hullbook/kernel/recording.hpp"
#include "hullbook/planar/algorithms.hpp"
#include "support/catch.hpp"
#include "support/samples.hpp"

using namespace hullbook;
using samples::Points;

namespace {

std::string listing(const Points& points) {
    std::string text;
    for (const Point2& point : points) {
        text += to_text(point);
    }
    return text;
}

/// The canonical hull is unique, so algorithms that pass the checker also agree.
void require_all_right(const Points& points, std::uint64_t seed = 0) {
    for (const AlgorithmInfo& info : planar_algorithms()) {
        const Hull2 hull = convex_hull(points, {.algorithm = std::string(info.name), .seed = seed});
        const auto fault = check_hull(points, hull.vertices);
        if (fault) {
            UNSCOPED_INFO(info.name << " on " << listing(points) << ": " << fault->message);
        }
        REQUIRE_FALSE(fault.has_value());
    }
}

bool on_edge(const Point2& p, const Point2& r, const Point2& q) {
    return orientation(p, q, r) == 0 && PlainKernel().between(p, r, q);
}

}  // namespace

TEST_CASE("every algorithm gives these known answers") {
    struct Known {
        Points points;
        int dimension;
        Indices vertices;
    };
    const std::vector<Known> known{
        {{}, -1, {}},
        {{{3, 4}}, 0, {0}},
        {{{0.0, -0.0}, {-0.0, 0.0}, {0, 0}}, 0, {0}},
        {{{2, 2}, {1, 1}, {0, 0}, {2, 2}, {0, 0}}, 1, {2, 0}},
        {{{0, 0}, {1, 0}, {2, 0}, {1, 1}}, 2, {0, 2, 3}},
        {{{0, 0}, {0, 2}, {0, 1}, {1, 0}}, 2, {0, 3, 1}},
        {{{0, 0}, {3, 0}, {0, 3}, {1, 1}, {1, 1}}, 2, {0, 1, 2}},
        {{{1e308, 1e308}, {-1e308, -1e308}, {0, 1e-310}, {0, 0}}, 2, {1, 0, 2}},
        {{{2e-310, 0}, {0, 0}, {1e-310, 1e-310}, {1e-310, 5e-324}}, 2, {1, 0, 2}},
    };
    for (const AlgorithmInfo& info : planar_algorithms()) {
        for (const auto& [points, dimension, vertices] : known) {
            CAPTURE(info.name, listing(points));
            const Hull2 hull = convex_hull(points, {.algorithm = std::string(info.name)});
            CHECK(hull.dimension == dimension);
            CHECK(hull.vertices == vertices);
        }
    }
}

TEST_CASE("every algorithm is right on every subset of a 3 by 3 grid") {
    Random random(1);
    for (unsigned subset = 0; subset < 512; ++subset) {
        Points points;
        for (unsigned cell = 0; cell < 9; ++cell) {
            const unsigned row = cell / 3;
            if (((subset >> cell) & 1U) != 0) {
                points.push_back({1.0 * (cell % 3), 1.0 * row});
            }
        }
        random.shuffle(points);
        require_all_right(points, subset);
    }
}

TEST_CASE("every algorithm is right on degenerate sets at every scale") {
    for (const Points& points : samples::degenerate()) {
        for (const int exponent : {0, -1074, -540, 520, 1021}) {
            require_all_right(samples::scaled(points, exponent));
        }
    }
}

TEST_CASE("every algorithm is right on awkward random sets") {
    Random random(2);
    for (std::uint64_t trial = 0; trial < 150; ++trial) {
        require_all_right(samples::awkward(random, random.below(25)), trial);
    }
}

TEST_CASE("every algorithm is right on every distribution") {
    for (const DistributionInfo& distribution : planar_distributions()) {
        require_all_right(generate_points(distribution.name, 150, 3));
    }
}

TEST_CASE("the boundary is every distinct point on an edge, in order") {
    CHECK(convex_hull(Points{{1, 1}, {0, 1}, {2, 0}, {0, 0}, {1, 0}, {0, 2}, {1, 0}, {0.5, 0.5}},
                      {.boundary = true})
              .vertices == Indices{3, 4, 2, 0, 5, 1});
    const Hull2 segment = convex_hull(Points{{2, 2}, {0, 0}, {1, 1}, {1, 1}}, {.boundary = true});
    CHECK(segment.vertices == Indices{1, 2, 0});
    CHECK(segment.dimension == 1);

    Random random(4);
    for (int trial = 0; trial < 150; ++trial) {
        const Points points = samples::awkward(random, random.below(30));
        const Points corners = samples::corners_of(points);
        Indices expected;
        for (Index i = 0; i < points.size(); ++i) {
            bool touches = false;
            for (Index k = 0; k < corners.size(); ++k) {
                touches |= on_edge(corners[k], points[i], corners[(k + 1) % corners.size()]);
            }
            if (touches && &*std::find(points.begin(), points.end(), points[i]) == &points[i]) {
                expected.push_back(i);
            }
        }
        Indices found = convex_hull(points, {.boundary = true}).vertices;
        std::sort(found.begin(), found.end());
        REQUIRE(found == expected);
    }
}

TEST_CASE("a recording holds the questions that the counts report") {
    const Points points = generate_points("disc", 40, 5);
    for (const AlgorithmInfo& info : planar_algorithms()) {
        CAPTURE(info.name);
        OperationCounts counts;
        convex_hull(points, {.algorithm = std::string(info.name), .counts = &counts});
        Trace trace;
        run_planar_algorithm(info.name, RecordingKernel(trace), make_sites(points));
        const auto questions = static_cast<std::size_t>(std::count_if(
            trace.begin(), trace.end(), [](const Event& event) { return event.answer; }));
        CHECK(questions == counts.total());
        CHECK(questions < trace.size());
    }
}

TEST_CASE("every algorithm ends, even when rounding contradicts itself") {
    Random random(6);
    int wrong = 0;
    for (int trial = 0; trial < 400; ++trial) {
        const Index n = 3 + random.below(30);
        const Points points =
            trial % 2 == 0 ? samples::near_line(random, n) : samples::awkward(random, n);
        for (const AlgorithmInfo& info : planar_algorithms()) {
            Indices vertices;
            for (const Site& site :
                 run_planar_algorithm(info.name, RoundedKernel(), make_sites(points))) {
                vertices.push_back(site.index);
            }
            wrong += check_hull(points, vertices, HullForm::any) ? 1 : 0;
        }
    }
    CHECK(wrong > 0);
}

TEST_CASE("bad requests name their cause") {
    CHECK_THROWS_WITH(convex_hull(Points{{0, 0}, {1, NAN}}),
                      "point 1 is (1, nan), but coordinates must be finite");
    CHECK_THROWS_AS(convex_hull(Points{{HUGE_VAL, 0}}), std::invalid_argument);
    CHECK_THROWS_AS(convex_hull(Points{}, {.algorithm = "fastest"}), std::invalid_argument);
    CHECK_THROWS_AS(convex_hull(Points(10'001), {.algorithm = "naive"}), std::length_error);
}

TEST_CASE("area is exact and perimeter is close, far from the origin too") {
    const Points points{{1e15, 1e15}, {1e15 + 3, 1e15}, {1e15, 1e15 + 4}};
    CHECK(area(points, convex_hull(points)) == 6);
    CHECK(perimeter(points, convex_hull(points)) == 12);

    const Points segment{{0, 0}, {3, 4}};
    CHECK(area(segment, convex_hull(segment)) == 0);
    CHECK(perimeter(segment, convex_hull(segment)) == 10);
    CHECK(perimeter(Points{}, Hull2{}) == 0);

    const Points sliver{{-0x1p1023, 0}, {0x1p1023, 0}, {0, 0x1p-1030}};
    CHECK(area(sliver, convex_hull(sliver)) == 0x1p-7);
    CHECK(std::isinf(perimeter(sliver, convex_hull(sliver))));
}
