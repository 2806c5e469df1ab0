#include <algorithm>
#include <cmath>
#include <numeric>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::deal_tickets)> student;

/// How many tickets the triangles before each one get, and last of all the total. This is the
/// shoelace formula, for the polygon that those triangles make.
std::vector<long long> dealt_before(const Points& vertices) {
    const auto cross = [](Point2 p, Point2 q) { return std::llround(p.x * q.y - p.y * q.x); };
    std::vector<long long> dealt{0};
    long long path = 0;
    for (Index last = 1; last < vertices.size(); ++last) {
        path += cross(vertices[last - 1], vertices[last]);
        dealt.push_back(path + cross(vertices[last], vertices[0]));
    }
    return dealt;
}

Case raffle(const Points& vertices, const std::vector<double>& tickets) {
    return {polygon("polygon", vertices), {"tickets", {"numbers", 1, true}, tickets}};
}

/// Asks about the first, the last and another ticket of every `stride`th triangle from the last,
/// in any order, and about one of them twice.
Case raffle(Random& random, const Points& vertices, Index stride = 1) {
    const std::vector<long long> dealt = dealt_before(vertices);
    std::vector<double> tickets;
    for (Index back = 2; back < vertices.size(); back += stride) {
        const long long first = dealt[vertices.size() - back];
        const long long end = dealt[vertices.size() - back + 1];
        const auto other = static_cast<long long>(random.below(end - first));
        for (const long long ticket : {first, end - 1, first + other}) {
            tickets.push_back(static_cast<double>(ticket));
        }
    }
    if (!tickets.empty()) {
        tickets.push_back(tickets[random.below(tickets.size())]);
    }
    random.shuffle(tickets);
    return raffle(vertices, tickets);
}

bool valid(const Case& input) {
    Points vertices = input.points("polygon");
    const auto whole = [](double x) { return x == std::round(x) && std::abs(x) <= 1e6; };
    if (vertices.size() < 3 || !std::ranges::all_of(input.parts[0].values, whole)) {
        return false;
    }
    const auto least =
        std::ranges::min_element(vertices, [](Point2 p, Point2 q) { return compare_xy(p, q) < 0; });
    std::rotate(vertices.begin(), least, vertices.end());
    const auto total = static_cast<double>(dealt_before(vertices).back());
    return samples::is_hull(vertices) &&
           std::ranges::all_of(input.parts[1].values, [&](double ticket) {
               return ticket == std::round(ticket) && ticket >= 0 && ticket < total;
           });
}

Verdict judge(const Case& input) {
    const Points vertices = input.points("polygon");
    const std::vector<long long> dealt = dealt_before(vertices);
    std::vector<long long> tickets(input.parts[1].size());
    std::ranges::transform(input.parts[1].values, tickets.begin(),
                           [](double x) { return std::llround(x); });
    const std::vector<Index> yours = student(vertices, tickets);
    if (yours.size() != tickets.size()) {
        return Mistake{"You returned " + std::to_string(yours.size()) + " triangles for " +
                       std::to_string(tickets.size()) + " tickets."};
    }
    for (Index k = 0; k < tickets.size(); ++k) {
        const auto i =
            static_cast<Index>(std::ranges::upper_bound(dealt, tickets[k]) - dealt.begin()) - 1;
        if (yours[k] != i) {
            return Mistake{
                .words = "You returned triangle " + std::to_string(yours[k]) + " for ticket " +
                         std::to_string(tickets[k]) + ", but triangle " + std::to_string(i) +
                         " owns the tickets " + std::to_string(dealt[i]) + " to " +
                         std::to_string(dealt[i + 1] - 1) + ".",
                .expected = {triangle("its owner", vertices[0], vertices[i], vertices[i + 1])}};
        }
    }
    return std::nullopt;
}

/// A polygon with an edge in every direction whose whole coordinates are at most `reach`.
Points many_sided(int reach) {
    Points steps;
    for (int x = 1; x <= reach; ++x) {
        for (int y = -reach; y <= reach; ++y) {
            if (std::gcd(x, y) == 1) {
                steps.push_back({1.0 * x, 1.0 * y});
            }
        }
    }
    std::ranges::sort(steps, [](Point2 p, Point2 q) { return p.x * q.y > p.y * q.x; });
    Points vertices;
    Point2 at{-900'000, 0};
    for (const double way : {100, -100}) {
        for (const Point2& step : steps) {
            vertices.push_back(at);
            at = {at.x + way * step.x, at.y + way * step.y};
        }
    }
    return vertices;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    Random fixed(1);
    grade(task, {raffle({{0, 0}, {3, 0}, {3, 2}, {0, 1}}, {8, 5, 6}),
                 raffle(fixed, {{0, 0}, {4, 0}, {5, 3}, {2, 5}, {-1, 2}})});
}

TEST_CASE("degenerate") {
    std::vector<Points> polygons{
        {{0, 0}, {1, 0}, {0, 1}},
        {{1, 1}, {0, 1}, {0, 0}, {1, 0}},
        {{-1e6, -1e6}, {1e6, -1e6}, {1e6, 1e6}, {-1e6, 1e6}},
        {{-1e6, -1e6}, {1e6, -999'999}, {999'999, 999'998}, {-999'997, 1e6}},
        {{0, 0}, {1e6, 999'999}, {999'999, 999'999}, {-1e6, 999'998}},
        {{999'998, 999'997}, {1e6, 999'998}, {1e6, 999'999}, {999'999, 1e6}, {999'997, 999'999}}};
    // Long triangles with one ticket or a few, alone or beside one with a million million.
    Random fixed(1);
    for (int i = 0; i < 12; ++i) {
        const auto [u, v] = hostile::barely_apart(fixed, 500'000);
        const Point2 sum{u.x + v.x, u.y + v.y};
        polygons.push_back({{0, 0}, u, sum, {-sum.y, sum.x}});
        polygons.push_back({{0, 0}, u, sum, v});
        polygons.push_back(samples::corners_of(hostile::sheared_grid(fixed, 20, 1e6)));
    }
    Cases cases{raffle(polygons[1], {}), raffle(polygons[1], {1}),
                raffle(polygons[1], {0, 0, 1, 1, 0})};
    for (Points& vertices : polygons) {
        for (Index first = 0; first < vertices.size(); ++first) {
            cases.push_back(raffle(fixed, vertices));
            std::rotate(vertices.begin(), vertices.begin() + 1, vertices.end());
        }
    }
    cases.push_back(raffle(fixed, many_sided(5)));
    cases.push_back(raffle(fixed, many_sided(22), 100));
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 150, 30, [](Random& random, Index n) {
              Points vertices =
                  samples::convex_polygon(random, n + 2, random.below(2) == 0 ? 4 : 100'000);
              const int first = random.integer(0, static_cast<int>(vertices.size()));
              std::rotate(vertices.begin(), vertices.begin() + first, vertices.end());
              return raffle(random, vertices);
          }));
}
