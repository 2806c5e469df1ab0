#include <set>

#include "support/grading/grading.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::fill_hole)> student;

Case hole(const Point3& vertex, const Points3& ring) {
    return {solid("the vertex was", {vertex}, true), solid("ring", ring)};
}

/// The faces of the ring's hull that the vertex is above.
std::vector<Indices> cover_of(const Points3& ring, const Point3& vertex) {
    std::vector<Indices> cover =
        ring.size() == 3 ? std::vector<Indices>{{0, 1, 2}} : convex_hull(ring).facets;
    std::erase_if(cover, [&](const Indices& f) {
        return orientation(ring[f[0]], ring[f[1]], ring[f[2]], vertex) <= 0;
    });
    return cover;
}

bool four_in_a_plane(const Points3& all) {
    for (Index d = 0; d < all.size(); ++d) {
        for (Index c = 0; c < d; ++c) {
            for (Index b = 0; b < c; ++b) {
                for (Index a = 0; a < b; ++a) {
                    if (orientation(all[a], all[b], all[c], all[d]) == 0) {
                        return true;
                    }
                }
            }
        }
    }
    return false;
}

bool valid(const Case& input) {
    const Index k = input.parts[1].size();
    if (!well_formed(input.parts[0], 1) || !well_formed(input.parts[1]) || k < 3) {
        return false;
    }
    Points3 all = points_of(input.parts[1]);
    all.push_back(points_of(input.parts[0])[0]);
    // A long ring has too many fours to try. Its generator keeps them out of a plane.
    if (k <= 16 && four_in_a_plane(all)) {
        return false;
    }
    const Polytope hull = convex_hull(all);
    for (Index i = 0; i < k; ++i) {
        if (!std::ranges::binary_search(hull.facets,
                                        i + 1 < k ? Indices{i, i + 1, k} : Indices{0, k, i})) {
            return false;
        }
    }
    return std::ranges::all_of(hull.facets, [](const Indices& face) { return face.size() == 3; });
}

Verdict judge(const Case& input) {
    const Points3 ring = points_of(input.parts[1]);
    const std::vector<Indices> truth = cover_of(ring, points_of(input.parts[0])[0]);
    std::set<Indices> yours;
    for (const exercise::Triangle& t : student(ring, handles(ring.size()))) {
        Indices face = indices_of(t, ring.size());
        hullbook::start_at_lowest(face);
        if (!std::ranges::binary_search(truth, face) || !yours.insert(face).second) {
            return Mistake{
                "You returned " + text_of(PointCloud(ring), face) +
                    ", which comes twice, runs the wrong way, or has a point of the ring above it.",
                {outline("your triangle", ring, face)}};
        }
    }
    if (yours.size() != truth.size()) {
        return Mistake{"You returned " + std::to_string(yours.size()) +
                       " triangles, and the hole needs " + std::to_string(truth.size()) + "."};
    }
    return std::nullopt;
}

/// Points on rays from the origin that pass through a parabola, each at its own depth.
Case under_origin(const std::vector<double>& depths) {
    Points3 ring;
    for (Index i = 0; i < depths.size(); ++i) {
        const auto t = static_cast<double>(i);
        ring.push_back({t * depths[i], t * t * depths[i], -depths[i]});
    }
    return hole({0, 0, 0}, ring);
}

/// The same hole, turned in space, and with its ring started at another place. A mirror image runs
/// the other way round.
Case restarted(const Case& input, Index first, Index symmetry) {
    Points3 ring = turned(points_of(input.parts[1]), symmetry);
    std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(first), ring.end());
    if (symmetry >= 24) {
        std::ranges::reverse(ring);
    }
    return hole(turned(points_of(input.parts[0]), symmetry)[0], ring);
}

/// The cover of a ring with the depths 1 / (2 + height(t)), for t from -1 to 1, is the upper hull
/// of the points (t, t^2, height(t)). A cubic makes a fan, and a quartic a strip or two fans.
Case shaped(int k, double cubic, double quartic) {
    std::vector<double> depths;
    for (int i = 0; i < k; ++i) {
        // The offset keeps the sum of any four t away from 0, where they would be in a plane.
        const double t = (2 * i - k + 0.37) / k;
        depths.push_back(1 / (2 + t * t * t * (cubic + quartic * t)));
    }
    return under_origin(depths);
}

/// Depths with all their digits random, within `roughness` of each other.
Case rough(Random& random, Index k, double roughness) {
    std::vector<double> depths(k);
    std::generate(depths.begin(), depths.end(), [&] { return 1 + roughness * random.unit(); });
    return under_origin(depths);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {hole({1, 1, 9}, {{2, 0, 1}, {0, 2, 0}, {-2, 0, 1}, {0, -3, 0}}),
                 hole({0, 0, 9}, {{2, 1, 0}, {0, 2, 1}, {-2, 0, 0}, {1, -2, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    Random fixed(1);
    for (const Case& input :
         {under_origin({1, 1, 1}), under_origin({1, 1000, 3, 999}), under_origin({1000, 1, 999, 3}),
          under_origin({1e9, 1e9 + 1, 1e9 + 7, 1e9 - 20, 1e9 + 2}), shaped(9, 1, 0),
          shaped(9, -1, 0), shaped(12, 0, 1), shaped(12, 0, -1), rough(fixed, 8, 99)}) {
        cases.push_back(input);
        for (Index first = 0; first < input.parts[1].size(); ++first) {
            cases.push_back(restarted(input, first, fixed.below(48)));
        }
    }
    for (const Case& input :
         {shaped(40, 1, 0), shaped(40, 0, 1), shaped(40, 0, -1), rough(fixed, 40, 1)}) {
        for (const Index first : {0, 13, 20}) {
            cases.push_back(restarted(input, first, fixed.below(48)));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 100, 36, [](Random& random, Index n) {
              const Case input = rough(random, n + 2, random.below(2) == 0 ? 0.01 : 9);
              const Index first = random.below(n + 2);
              return restarted(input, first, random.below(48));
          }));
}

TEST_CASE("budget") {
    // On the moment curve, no four points are in one plane, and one end is next to every point.
    // Its number is past 1024, so edges clash if they are packed as 1000a + b or 1024a + b.
    constexpr int k = 1030;
    Points3 ring = samples::moment_curve(3, k + 1).in_space();
    const Point3 end = ring.back();
    ring.pop_back();
    // Each fixed order of work is slow on a fan or a strip that starts at the right place.
    Cases cases{hole(end, ring),
                shaped(400, -1, 0),
                shaped(400, 1, 0),
                restarted(shaped(400, 1, 0), 200, 0),
                restarted(shaped(400, -1, 0), 133, 13),
                shaped(400, 0, 1),
                shaped(400, 0, -1),
                restarted(shaped(400, 0, 1), 200, 31),
                restarted(shaped(400, 0, -1), 200, 42),
                rough(tier_random(), 2000, 1)};
    // The budget holds for few neighbours too, where a slow method might be thought good enough.
    for (const int few : {32, 64}) {
        cases.insert(cases.end(), {shaped(few, 1, 0), shaped(few, -1, 0)});
    }
    grade(task, cases,
          [](const Case& input) { return Budget{.questions = 10 * input.parts[1].size()}; });
}
