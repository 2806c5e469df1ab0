#include "hullbook/fast/plane.hpp"

#include "hullbook/fast/turn.hpp"
#include "hullbook/hullbook.hpp"
#include "support/crowds.hpp"
#include "support/refusal.hpp"

using namespace hullbook;
using samples::Points;

TEST_CASE("a number lies between the posts of its slab, or is in none") {
    Random random(1);
    int measured = 0;
    for (int trial = 0; trial < 300; ++trial) {
        const auto map = samples::distortion(random);
        const double low = map(-random.unit());
        const double high = map(random.unit());
        const fast::Ruler ruler = fast::ruler_over(low, high, 1 + random.below(40));
        for (Index k = 0; k <= ruler.count; ++k) {
            const double post = ruler.post(k);
            for (const double x : {post, std::nextafter(post, -HUGE_VAL),
                                   std::nextafter(post, HUGE_VAL), -0.0, -1e308}) {
                const auto slab = ruler.slab(x);
                REQUIRE((slab == ruler.count ? ruler.count == 0 || x < low || x > high
                                             : ruler.post(slab) <= x && x <= ruler.post(slab + 1)));
            }
        }
        REQUIRE((ruler.slab(NAN) == ruler.count && ruler.slab(HUGE_VAL) == ruler.count));
        measured += ruler.count > 0 ? 1 : 0;
    }
    CHECK(measured > 200);
}

TEST_CASE("the integer stage agrees with big integers") {
    Random random(2);
    for (int trial = 0; trial < 5000; ++trial) {
        const Points p = samples::awkward(random, 3);
        REQUIRE(fast::integer_orientation(p[0], p[1], p[2]) == exact_orientation(p[0], p[1], p[2]));
    }
}

TEST_CASE("a sieve drops nothing that is outside its polygon or at a corner") {
    Random random(3);
    int dropped = 0;
    for (int trial = 0; trial < 150; ++trial) {
        const Points polygon = samples::corners_of(samples::crowd(random, 12));
        if (polygon.size() < 3) {
            continue;
        }
        const auto sieve = fast::sieve_within(polygon, 1 + random.below(12));
        REQUIRE(std::ranges::none_of(polygon, [&](const Point2& p) { return sieve.drops(p); }));
        for (Index k = 0; k < sieve.across.count; ++k) {
            const auto [low, high] = sieve.gaps[k];
            for (Index i = 0; low < high && i < 4 * polygon.size(); ++i) {
                const Point2 corner{sieve.across.post(k + i % 2), i % 4 < 2 ? low : high};
                REQUIRE(orientation(polygon[i / 4], polygon[(i / 4 + 1) % polygon.size()],
                                    corner) >= 0);
                ++dropped;
            }
        }
    }
    CHECK(dropped > 1000);
}

TEST_CASE("a point on the top or the bottom of a rectangle is kept") {
    const fast::Gap gap{1, 3};
    CHECK((gap.holds(2) && !gap.holds(1) && !gap.holds(3)));
}

TEST_CASE("the sieve keeps under 4% of 100,000 points in a disc, on every instruction set") {
    const Points points = generate_points("disc", 100'000);
    const auto sieve = fast::sieve_for(points).value_or(fast::PlanarSieve{{}, {fast::Gap{}}});
    Indices plain;
    fast::sift_plainly(sieve, points.data(), 3, points.size(), plain);
    CHECK(plain.size() < 4000);
    samples::with_each_instruction_set([&] {
        Indices kept;
        fast::sift(sieve, points.data(), 3, points.size(), kept);
        CHECK((kept == plain));
    });
}

TEST_CASE("auto equals the monotone chain, on every instruction set") {
    Random random(4);
    for (int trial = 0; trial < 160; ++trial) {
        const Points points = samples::crowd(random, random.below(trial % 16 == 0 ? 6000 : 400));
        const Indices truth = convex_hull(points, {"monotone-chain"}).vertices;
        CAPTURE(trial);
        samples::with_each_instruction_set(
            [&] { REQUIRE((convex_hull(points).vertices == truth)); });
    }
}

TEST_CASE("the first point that is not finite is blamed, wherever it hides") {
    for (const double bad : {std::nan(""), -std::nan(""), HUGE_VAL, -HUGE_VAL}) {
        for (const Index place : {0, 1, 777, 2998}) {
            Points points = generate_points("square", 3000);
            (place % 2 == 0 ? points[place].x : points[place].y) = bad;
            points.back().x = place == 1 ? bad : 0;
            samples::with_each_instruction_set([&] {
                const std::string message = samples::refusal_of([&] { convex_hull(points); });
                CHECK(message.starts_with("point " + std::to_string(place) + " is"));
            });
        }
    }
}

TEST_CASE("a stream gives the hull of all its points, and holds few of them") {
    Random random(5);
    Points points = samples::on_grid(random, 140'000, 60);
    points[100'000] = {30, 61};
    HullStream stream;
    CHECK(stream.corners().empty());
    for (const Point2& p : points) {
        stream.add(p);
    }
    CHECK_THROWS_AS(stream.add({NAN, 0}), std::invalid_argument);
    CHECK(stream.corners_held() == 5);
    Indices indices;
    for (const Site& corner : stream.corners()) {
        CHECK(corner == points[corner.index]);
        indices.push_back(corner.index);
    }
    CHECK(indices == convex_hull(points, {.threads = 2}).vertices);
    CHECK(stream.size() == points.size());
}
