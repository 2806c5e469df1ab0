#include <algorithm>
#include <cmath>

#include "hullbook/hullbook.hpp"
#include "support/catch.hpp"

using namespace hullbook;

namespace {

std::size_t corners(std::string_view name, std::size_t count) {
    return convex_hull(generate_points(name, count)).vertices.size();
}

double share(std::string_view name, bool (*test)(const Point2&)) {
    const auto points = generate_points(name, 10'000);
    return static_cast<double>(std::count_if(points.begin(), points.end(), test)) / 10'000;
}

double radius(const Point2& p) {
    return std::hypot(p.x, p.y);
}

}  // namespace

TEST_CASE("a seed fixes the points, and another seed changes them") {
    for (const DistributionInfo& info : planar_distributions()) {
        CAPTURE(info.name);
        for (const std::size_t count : {0, 1, 2, 50}) {
            CHECK(generate_points(info.name, count).size() == count);
        }
        CHECK(generate_points(info.name, 50, 1) == generate_points(info.name, 50, 1));
        CHECK(generate_points(info.name, 50, 1) != generate_points(info.name, 50, 2));
    }
}

TEST_CASE("the points of a seed are the same on every platform") {
    std::string first_points;
    for (const DistributionInfo& info : planar_distributions()) {
        first_points += to_text(generate_points(info.name, 100, 7).front());
    }
    CHECK(first_points ==
          "(-0.6772725108528952, -0.34295452342384336)"
          "(-0.7330013946430329, -0.32956134326358333)"
          "(0.3387307415330214, -0.44063672285092625)"
          "(-1.4261277144364057, 2.6226781362792613)"
          "(0.8978026807308197, 0.8060496535274462)"
          "(0.6094613863509398, -0.7928157532158341)"
          "(3, 3)");
}

TEST_CASE("hulls have the advertised sizes") {
    CHECK(corners("triangle", 3000) == 3);
    CHECK(corners("parabola", 3000) == 3000);
    CHECK(corners("circle", 1000) == 1000);
    CHECK(corners("grid", 900) == 4);
}

TEST_CASE("the distributions have the advertised shapes") {
    CHECK(share("square", [](auto& p) { return std::max(std::abs(p.x), std::abs(p.y)) <= 1; }) ==
          1);
    CHECK(share("square", [](auto& p) { return p.x > 0.5; }) == Approx(0.25).margin(0.02));
    CHECK(share("disc", [](auto& p) { return radius(p) <= 1; }) == 1);
    CHECK(share("disc", [](auto& p) { return radius(p) < 0.5; }) == Approx(0.25).margin(0.02));
    CHECK(share("donut", [](auto& p) { return std::abs(radius(p) - 3) < 0.2; }) ==
          Approx(0.68).margin(0.02));
    CHECK(share("circle", [](auto& p) { return p.x > 0.5; }) == Approx(1.0 / 3).margin(0.02));
    CHECK(share("parabola", [](auto& p) { return std::fma(p.x, p.x, -p.y) == 0; }) == 1);
}

TEST_CASE("the box and the ball fill all eight octants alike") {
    for (const std::string_view name : {"box", "ball"}) {
        std::array<int, 8> octants{};
        for (const Point3& p : generate_points_3d(name, 4000)) {
            REQUIRE(std::max({std::abs(p.x), std::abs(p.y), std::abs(p.z)}) <= 1);
            ++octants[(p.x > 0 ? 4 : 0) + (p.y > 0 ? 2 : 0) + (p.z > 0 ? 1 : 0)];
        }
        CHECK(std::ranges::min(octants) > 420);
    }
}

TEST_CASE("bad requests for points are refused") {
    CHECK_THROWS_AS(generate_points("blob", 1), std::invalid_argument);
    CHECK_THROWS_AS(generate_points("disc", max_generated_points + 1), std::length_error);
}
