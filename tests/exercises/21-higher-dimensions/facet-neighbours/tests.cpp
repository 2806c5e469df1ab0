#include <numeric>
#include <set>

#include "hullbook/spatial/frame.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/numbering.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::facet_neighbours)> student;

Case hull_of(const PointCloud& all) {
    Part part{"the hull of", {"numbers", all.dimension(), true}, {}};
    for (Index i = 0; i < all.size(); ++i) {
        part.values.insert(part.values.end(), all[i].begin(), all[i].end());
    }
    return {part};
}

PointCloud product(const PointCloud& a, const PointCloud& b) {
    std::vector<double> numbers;
    for (Index i = 0; i < a.size() * b.size(); ++i) {
        numbers.insert(numbers.end(), a[i / b.size()].begin(), a[i / b.size()].end());
        numbers.insert(numbers.end(), b[i % b.size()].begin(), b[i % b.size()].end());
    }
    return {a.dimension() + b.dimension(), numbers};
}

/// The hull of two polytopes in flats that are skew to each other. Each facet contains one of them
/// whole, so two facets may share nearly all their vertices and still no ridge.
PointCloud join(const PointCloud& a, const PointCloud& b) {
    std::vector<double> numbers;
    for (Index i = 0; i < a.size(); ++i) {
        numbers.insert(numbers.end(), a[i].begin(), a[i].end());
        numbers.insert(numbers.end(), b.dimension() + 1, 0);
    }
    for (Index i = 0; i < b.size(); ++i) {
        numbers.insert(numbers.end(), a.dimension(), 0);
        numbers.insert(numbers.end(), b[i].begin(), b[i].end());
        numbers.push_back(1);
    }
    return {a.dimension() + b.dimension() + 1, numbers};
}

/// A pyramid over a polytope, or a double pyramid. Its tips are over the mean of the vertices.
PointCloud with_tips(const PointCloud& base, bool both) {
    std::vector<double> numbers;
    std::vector<double> tip(base.dimension());
    for (Index i = 0; i < base.size(); ++i) {
        for (Index j = 0; j < base.dimension(); ++j) {
            numbers.push_back(base[i][j] * static_cast<double>(base.size()));
            tip[j] += base[i][j];
        }
        numbers.push_back(0);
    }
    for (const double height : {1.0, both ? -1.0 : 1.0}) {
        numbers.insert(numbers.end(), tip.begin(), tip.end());
        numbers.push_back(height);
    }
    return {base.dimension() + 1, numbers};
}

PointCloud polygon_with(int sides) {
    return samples::moment_curve(2, sides);
}

/// The same points in a random order.
PointCloud renumbered(Random& random, const PointCloud& all) {
    Indices order(all.size());
    std::iota(order.begin(), order.end(), Index{0});
    random.shuffle(order);
    std::vector<double> numbers;
    for (const Index i : order) {
        numbers.insert(numbers.end(), all[i].begin(), all[i].end());
    }
    return {all.dimension(), numbers};
}

/// The last hull is kept, since `valid` and `judge` ask for the same one in turn.
const Polytope& polytope_of(const Part& part) {
    static std::pair<Index, std::vector<double>> last;
    static Polytope hull;
    if (last.first != part.shape.width || last.second != part.values) {
        hull = convex_hull(cloud_of(part));
        last = {part.shape.width, part.values};
    }
    return hull;
}

bool valid(const Case& input) {
    const Part& part = input.parts[0];
    if (part.shape.width < 3 || part.shape.width > 6 || !well_formed(part)) {
        return false;
    }
    const Polytope& hull = polytope_of(part);
    return hull.dimension == static_cast<int>(input.parts[0].shape.width) &&
           hull.facets.size() <= 150;
}

std::vector<Indices> facets_of(const Case& input) {
    std::vector<Indices> facets = polytope_of(input.parts[0]).facets;
    std::ranges::for_each(facets, std::ranges::sort);
    choices_for(input).shuffle(facets);
    return facets;
}

std::vector<Part> received(const Case& input) {
    std::vector<Part> parts = numbered("facet", facets_of(input));
    parts.insert(parts.begin(), number("d =", static_cast<double>(input.parts[0].shape.width)));
    return parts;
}

Verdict judge(const Case& input) {
    const PointCloud all = cloud_of(input.parts[0]);
    const std::vector<Indices> facets = facets_of(input);
    const auto pair_text = [](Index i, Index j) {
        return "the pair " + std::to_string(i) + ", " + std::to_string(j);
    };
    std::set<std::array<Index, 2>> yours;
    for (const auto& [i, j] : student(facets, all.dimension())) {
        if (i >= j || j >= facets.size()) {
            return Mistake{"You returned " + pair_text(i, j) +
                           ", which is not two positions of facets, the smaller first."};
        }
        if (!yours.insert({i, j}).second) {
            return Mistake{"You returned " + pair_text(i, j) + " twice."};
        }
    }
    Indices shared;
    for (Index i = 0; i < facets.size(); ++i) {
        for (Index j = i + 1; j < facets.size(); ++j) {
            shared.clear();
            std::ranges::set_intersection(facets[i], facets[j], std::back_inserter(shared));
            const bool enough = shared.size() + 1 >= all.dimension();
            const bool ridge =
                enough && hullbook::find_frame(all, shared).axes.size() + 2 == all.dimension();
            if (yours.contains({i, j}) != ridge) {
                return Mistake{
                    (ridge ? "You returned " + std::to_string(yours.size()) + " pairs, but not "
                           : "You returned ") +
                    pair_text(i, j) + ". Those facets share " +
                    (shared.empty() ? "no vertex" : "the face {" + text_of(shared) + "}") +
                    (ridge ? ", which is a ridge." : ", which is less than a ridge.")};
            }
        }
    }
    return std::nullopt;
}

const PointCloud octahedron(3, {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1});

const Task task{valid, judge, received};

}  // namespace

TEST_CASE("examples") {
    grade(task, {hull_of(samples::full_grid(5, 1)),
                 hull_of(product(samples::full_grid(2, 1), octahedron))});
}

TEST_CASE("degenerate") {
    const PointCloud segment = samples::full_grid(1, 1);
    const PointCloud square = samples::full_grid(2, 1);
    const PointCloud cube = samples::full_grid(3, 1);
    const PointCloud pyramid = with_tips(square, false);
    Cases cases;
    Random fixed(1);
    for (const PointCloud& all : {octahedron,
                                  pyramid,
                                  cube,
                                  samples::moment_curve(3, 4),
                                  samples::moment_curve(6, 7),
                                  samples::moment_curve(4, 8),
                                  product(segment, octahedron),
                                  with_tips(cube, true),
                                  product(square, pyramid),
                                  product(polygon_with(3), octahedron),
                                  product(polygon_with(7), with_tips(polygon_with(5), false)),
                                  product(pyramid, pyramid),
                                  product(octahedron, octahedron),
                                  join(square, square),
                                  join(polygon_with(12), square),
                                  join(polygon_with(5), polygon_with(6)),
                                  join(square, octahedron),
                                  join(cube, polygon_with(5)),
                                  with_tips(with_tips(cube, true), true),
                                  with_tips(with_tips(with_tips(cube, true), true), true),
                                  with_tips(product(square, pyramid), false),
                                  with_tips(join(square, square), true),
                                  product(segment, join(square, square))}) {
        cases.insert(cases.end(), {hull_of(all), hull_of(renumbered(fixed, all))});
    }
    // As many facets as there may be, and more vertices than a few words have bits.
    cases.push_back(hull_of(product(polygon_with(148), segment)));
    cases.push_back(hull_of(product(segment, samples::moment_curve(4, 14))));
    cases.push_back(hull_of(product(polygon_with(17), polygon_with(17))));
    cases.push_back(hostile::spaced_out(hull_of(product(square, pyramid)), 256));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 24, 5, [](Random& random, Index n) {
              const PointCloud solid =
                  samples::cloud_on_grid(random, 3 + random.below(2), n + 4, 5);
              const bool joined = random.below(2) == 0;
              if (solid.dimension() == 4) {
                  return hull_of(joined ? solid : product(polygon_with(3), solid));
              }
              const PointCloud flat = polygon_with(random.integer(3, 5));
              return hull_of(renumbered(random, joined ? join(flat, solid) : product(flat, solid)));
          }));
}
