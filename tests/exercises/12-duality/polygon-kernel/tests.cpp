#include "hullbook/queries/half_planes.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::polygon_kernel)> student;

bool is_simple_polygon(const Points& ring) {
    const Index n = ring.size();
    for (Index i = 0; i < n; ++i) {
        const auto [a, b] = std::array{ring[i], ring[(i + 1) % n]};
        for (Index j = (i + 2) % n; j != i; j = (j + 1) % n) {
            const auto [c, d] = std::array{ring[j], ring[(j + 1) % n]};
            const bool touches =
                orientation(a, b, c) == 0 && compare_xy(a, c) * compare_xy(c, b) >= 0;
            if (touches || (orientation(a, b, c) * orientation(a, b, d) < 0 &&
                            orientation(c, d, a) * orientation(c, d, b) < 0)) {
                return false;
            }
        }
    }
    return true;
}

bool valid(const Case& input) {
    const Points corners = input.points("gallery");
    double area = 0;
    for (Index i = 0; i < corners.size(); ++i) {
        area += corners[i].x * corners[(i + 1) % corners.size()].y -
                corners[i].y * corners[(i + 1) % corners.size()].x;
    }
    return corners.size() <= 60 && all_whole(input, 1000) && area > 0 && is_simple_polygon(corners);
}

Exact exactly(long long n) {
    return Exact(static_cast<double>(n >> 32)) * 0x1p32 + static_cast<double>(n & 0xFFFFFFFF);
}

/// Whether the lines of two walls cross exactly at the point.
bool is_crossing(const LinearProgram& walls, const exercise::Corner& p) {
    const auto [x, y, w] = std::array{exactly(p.x), exactly(p.y), exactly(p.w)};
    Points normals;
    for (Index i = 0; i < walls.size(); ++i) {
        if (const auto wall = walls.row(i); (x * wall[0] + y * wall[1] - w * wall[2]).sign() == 0) {
            normals.push_back({wall[0], wall[1]});
        }
    }
    return std::ranges::any_of(normals, [&](const Point2& normal) {
        return orientation({0, 0}, normals[0], normal) != 0;
    });
}

std::string text(const exercise::Corner& p) {
    return "x = " + std::to_string(p.x) + ", y = " + std::to_string(p.y) +
           ", w = " + std::to_string(p.w);
}

Verdict judge(const Case& input) {
    const Points gallery = input.points("gallery");
    const std::vector<exercise::Corner> answer = student(gallery);
    Points yours;
    for (const exercise::Corner& p : answer) {
        if (p.w <= 0) {
            return Mistake{"You returned a vertex with " + text(p) + ", but w must be positive."};
        }
        yours.push_back({Fraction{exactly(p.x), exactly(p.w)}.to_double(),
                         Fraction{exactly(p.y), exactly(p.w)}.to_double()});
    }
    const LinearProgram walls = inside_edges(gallery);
    const Points truth = hullbook::intersect_half_planes(walls).corners;
    Mistake mistake{"You returned " + to_text(yours),
                    {points("your vertices", yours)},
                    {polygon("the kernel", truth)}};
    if (!std::is_permutation(yours.begin(), yours.end(), truth.begin(), truth.end())) {
        mistake.words += truth.empty()
                             ? ", but no place is on the inner side of every wall."
                             : ", but the vertices of the kernel are " + to_text(truth) + ".";
        return mistake;
    }
    for (const exercise::Corner& p : answer) {
        if (!is_crossing(walls, p)) {
            mistake.words +=
                ", but " + text(p) + " is only near a vertex. The fraction must be exact.";
            return mistake;
        }
    }
    return std::nullopt;
}

Case gallery(const Points& corners) {
    return {polygon("gallery", corners)};
}

/// The ends of three long walls, like the spokes of a wheel. Their lines meet in one point, or miss
/// that by the least that whole numbers allow, which is less than 1e-9.
const Points spokes[] = {
    {{-70, 57}, {979, 965}, {-156, 33}, {-971, 994}, {-129, -11}, {25, -996}},
    {{-65, 58}, {962, 984}, {-152, 34}, {-983, 927}, {-113, -45}, {107, -994}},
    {{-65, 58}, {456, 525}, {-152, 38}, {-640, 508}, {-123, -54}, {-156, -991}}};

/// A polygon round a random place, with one vertex perhaps astray. It is often simple.
Points star(Random& random, Index count, int reach) {
    const Point2 eye = round_origin(random, 1, reach / 2)[0];
    Points ring = moved(round_origin(random, count, reach), {-eye.x, -eye.y});
    std::erase(ring, Point2{0, 0});
    sort_by_direction(ring);
    const auto aligned = [](Point2 p, Point2 q) { return orientation({0, 0}, p, q) == 0; };
    ring.erase(std::unique(ring.begin(), ring.end(), aligned), ring.end());
    ring = moved(ring, eye);
    if (!ring.empty() && random.below(3) == 0) {
        ring[0] = round_origin(random, 1, reach)[0];
    }
    return ring;
}

/// A small polygon, sheared until its walls are nearly parallel.
Points sliver(Random& random, Index count) {
    const auto [u, v] = hostile::barely_apart(random, 300);
    Points ring = star(random, count, 2);
    for (Point2& p : ring) {
        p = {p.x * u.x + p.y * v.x + 0.0, p.x * u.y + p.y * v.y + 0.0};
    }
    return ring;
}

/// A convex polygon with 60 walls.
Points rotunda() {
    Points ring;
    for (int i = -15; i < 15; ++i) {
        ring.push_back({65.0 * i, 4.0 * i * i - 900});
    }
    const Points upper = stretched(ring, {-1, -1});
    ring.insert(ring.end(), upper.begin(), upper.end());
    return ring;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {gallery({{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 4}, {0, 4}}),
                 gallery({{0, 0}, {6, 0}, {7, 5}, {3, 2}, {-1, 4}}),
                 gallery({{0, 0}, {3, 0}, {3, 3}, {2, 3}, {2, 1}, {1, 1}, {1, 3}, {0, 3}})});
}

TEST_CASE("degenerate") {
    Cases cases{
        gallery({{0, 0}, {1, 0}, {0, 1}}),
        gallery({{0, 0}, {1, 0}, {2, 0}, {2, 2}, {0, 2}}),
        gallery({{0, 0}, {2, 0}, {2, 1}, {3, 1}, {3, 2}, {1, 2}, {1, 1}, {0, 1}}),
        gallery({{0, 0}, {1, 0}, {1, 2}, {2, 2}, {2, 3}, {1, 3}, {1, 4}, {0, 4}}),
        gallery(
            {{1, 0}, {2, 0}, {0, 2}, {0, 1}, {-2, 2}, {-1, 0}, {-2, 0}, {0, -2}, {0, -1}, {2, -2}}),
        gallery({{-1000, -1000}, {1000, -999}, {999, 1000}, {1, 2}, {-1000, 997}})};
    std::vector<Points> shapes{rotunda(),
                               {{-1000, -1000}, {1000, -1000}, {1000, 1000}, {-1000, 1000}},
                               {{-1000, -1000}, {999, 998}, {1000, 999}, {-1000, -999}},
                               {{-1000, -999}, {999, 999}, {1000, 1000}},
                               {{0, 0},
                                {5, 0},
                                {5, 5},
                                {1, 5},
                                {1, 2},
                                {3, 2},
                                {3, 3},
                                {2, 3},
                                {2, 4},
                                {4, 4},
                                {4, 1},
                                {0, 1}}};
    for (const Case& input : cases) {
        shapes.push_back(input.points("gallery"));
    }
    for (const Points& ends : spokes) {
        // Each spoke runs outwards or inwards.
        for (unsigned inwards = 0; inwards < 8; ++inwards) {
            Points ring;
            for (Index i = 0; i < 6; ++i) {
                ring.push_back(ends[i ^ ((inwards >> (i / 2)) & 1)]);
            }
            shapes.push_back(ring);
        }
    }
    Random random(12);
    for (const Points& ring : shapes) {
        for (const Points& image : mirrored_polygons(random, ring)) {
            cases.push_back(gallery(image));
        }
    }
    // Kernels that are points and segments, far from the origin and with slanted walls.
    for (Index i = 0; i < 300; ++i) {
        const Case input = gallery(i % 2 == 0 ? sliver(random, 4 + i % 9)
                                              : moved(star(random, 14, 3), {-997, 997}));
        if (valid(input)) {
            cases.push_back(input);
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 400, 58, [](Random& random, Index n) {
              const Index few = 3 + random.below(12);
              switch (random.below(4)) {
                  case 0:
                      return gallery(sliver(random, few));
                  case 1:
                      return gallery(star(random, few, 3));
                  case 2:
                      return gallery(star(random, few, 1000));
                  default:
                      return gallery(star(random, n + 2, 1000));
              }
          }));
}
