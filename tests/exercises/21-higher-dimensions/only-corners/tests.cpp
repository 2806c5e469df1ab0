#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::only_corners)> student;

Case cloud(std::vector<double> numbers) {
    return {Part{"points", {"numbers", 4, true}, std::move(numbers)}};
}

Case cloud_on_grid(Random& random, Index n, int side) {
    std::vector<double> numbers(4 * n);
    std::generate(numbers.begin(), numbers.end(), [&] { return random.integer(0, side); });
    return cloud(numbers);
}

bool valid(const Case& input) {
    return well_formed(input.parts[0]);
}

Verdict judge(const Case& input) {
    const PointCloud all = cloud_of(input.parts[0]);
    const Indices yours =
        indices_of(student(input.points("points"), handles(all.size())), all.size());
    const std::string returned = "You returned " + text_of(all, yours);
    Indices others = yours;
    for (const Index vertex : convex_hull(all).vertices) {
        const auto found = std::ranges::find_if(
            others, [&](Index p) { return std::ranges::equal(all[p], all[vertex]); });
        if (found == others.end()) {
            return Mistake{returned + ", and left out the vertex " + text_of(all, {vertex}) + "."};
        }
        others.erase(found);
    }
    if (others.empty()) {
        return std::nullopt;
    }
    return Mistake{returned + ", but " + text_of(all, {others[0]}) +
                   " is in the hull of the others among them."};
}

using Places = std::vector<std::array<double, 4>>;

Case listed(const Places& places) {
    std::vector<double> numbers;
    for (const auto& place : places) {
        numbers.insert(numbers.end(), place.begin(), place.end());
    }
    return cloud(numbers);
}

/// Points of the plane, set at a slant in space.
Places tilted(const Points& plane) {
    Places places;
    for (const Point2& p : plane) {
        places.push_back({p.x, p.y, 7, p.x - p.y});
    }
    return places;
}

/// The vertices of a simplex, and the midpoints of its edges, which tie with them in many
/// directions.
Places simplex_with_midpoints() {
    Places places;
    for (Index i = 0; i < 5; ++i) {
        for (Index j = 0; j <= i; ++j) {
            std::array<double, 5> sum{};
            ++sum[i];
            ++sum[j];
            places.push_back({sum[0], sum[1], sum[2], sum[3]});
        }
    }
    return places;
}

/// A vertex that barely stands out from a facet of a cube comes first. The directions that separate
/// it lead to many other vertices before they lead to it.
Places dimpled_cube(Index axis, bool far) {
    Places places{{50, 50, 50, 50}};
    places[0][axis] = far ? 101 : -1;
    const PointCloud cube = samples::full_grid(4, 1);
    for (Index i = 0; i < cube.size(); ++i) {
        places.push_back({100 * cube[i][0], 100 * cube[i][1], 100 * cube[i][2], 100 * cube[i][3]});
    }
    return places;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {cloud({0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 2, 1, 0, 0, 1})});
}

TEST_CASE("degenerate") {
    Cases cases{cloud({}), cloud({1, 2, 3, 4, 1, 2, 3, 4})};
    for (const Points& plane : samples::degenerate()) {
        cases.push_back(listed(tilted(plane)));
    }
    Random fixed(1);
    Places ties = simplex_with_midpoints();
    for (int copy = 0; copy < 4; ++copy) {
        fixed.shuffle(ties);
        cases.push_back(listed(ties));
    }
    // The ends of a segment along each axis, with its middle first or last.
    for (Index axis = 0; axis < 4; ++axis) {
        Places line(4);
        line[1][axis] = -1;
        line[2][axis] = 1;
        cases.push_back(listed(line));
    }
    cases.insert(cases.end(), {listed(dimpled_cube(0, false)), listed(dimpled_cube(3, true))});
    // Each vertex hides behind those that are farther out.
    const Points arc = hostile::doubling_parabola(16);
    for (const int first : {1, 8, 14}) {
        Points all = arc;
        std::swap(all[0], all[first]);
        cases.push_back(listed(tilted(all)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 24, 14, [](Random& random, Index n) {
              return cloud_on_grid(random, n, random.below(2) == 0 ? 2 : 100);
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Case inside = cloud_on_grid(random, 40, 100);
    std::vector<double>& numbers = inside.parts[0].values;
    numbers.insert(numbers.end(), {-1, -1, -1, -1, 999, -1, -1, -1, -1, 999,
                                   -1, -1, -1, -1, 999, -1, -1, -1, -1, 999});
    // Every point is a vertex of the hull of those before it, until a triangle hides them all.
    Points arc = hostile::parabola(150);
    arc.insert(arc.end(), {{-1e3, -1e3}, {1e3, -1e3}, {0, 1e6}});
    // With one or two vertices there is no room to sort, and none to compare all pairs.
    Points line;
    for (int i = 0; i < 200; ++i) {
        line.push_back({1.0 * i, 2.0 * i});
    }
    Places edge = tilted(line);
    edge.push_back({0, 0, 8, 0});
    const Cases cases{inside,
                      listed(tilted(arc)),
                      listed(tilted(Points(600, Point2{1, 2}))),
                      listed(tilted(hostile::arranged(line, hostile::Order::inside_out))),
                      listed(edge),
                      listed(tilted(hostile::parabola(40)))};
    grade(task, cases, [](const Case& input) {
        const std::uint64_t h = convex_hull(cloud_of(input.parts[0])).vertices.size();
        return Budget{.questions = 4 * (h + 1) * (input.parts[0].size() + 1)};
    });
}
