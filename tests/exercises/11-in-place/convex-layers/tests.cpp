#include <algorithm>
#include <numeric>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/bites.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::convex_layers)> student;

Points distinct(Points set) {
    Points kept;
    std::copy_if(set.begin(), set.end(), std::back_inserter(kept), [&](const Point2& p) {
        return std::find(kept.begin(), kept.end(), p) == kept.end();
    });
    return kept;
}

bool valid(const Case& input) {
    return well_formed(input) && all_differ(input.points("points"));
}

/// The vertices that go in each round, counter-clockwise, as positions in the input.
std::vector<std::vector<Index>> peel(const Points& set) {
    std::vector<Index> left(set.size());
    std::iota(left.begin(), left.end(), Index{0});
    const Point2* const at = set.data();
    const auto before = [&](Index i, Point2 p) { return compare_xy(at[i], p) < 0; };
    std::sort(left.data(), left.data() + left.size(),
              [&](Index i, Index j) { return before(i, at[j]); });
    Points rest;
    for (const Index i : left) {
        rest.push_back(at[i]);
    }
    std::vector<std::vector<Index>> layers;
    while (!left.empty()) {
        layers.emplace_back();
        for (const Point2 vertex : samples::corners_of(rest)) {
            const auto place = std::lower_bound(left.begin(), left.end(), vertex, before);
            layers.back().push_back(*place);
            rest.erase(rest.begin() + (place - left.begin()));
            left.erase(place);
        }
    }
    return layers;
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const std::vector<Index> yours = student(set, handles(set.size()));
    if (yours.size() != set.size()) {
        return Mistake{"You returned " + std::to_string(yours.size()) + " layers for " +
                       std::to_string(set.size()) + " points."};
    }
    const std::vector<std::vector<Index>> layers = peel(set);
    for (Index k = 0; k < layers.size(); ++k) {
        for (const Index i : layers[k]) {
            if (yours[i] != k + 1) {
                const Points hull = reveal(set, Handles(layers[k].begin(), layers[k].end()));
                return Mistake{.words = "You put " + to_text(set[i]) + " in layer " +
                                        std::to_string(yours[i]) +
                                        ", but it first becomes a vertex in round " +
                                        std::to_string(k + 1) + ".",
                               .expected = {polygon("the hull in that round", hull)},
                               .evidence = {point("this point", set[i])}};
            }
        }
    }
    return std::nullopt;
}

/// Triangles, each inside the next.
Points nested_triangles(int count) {
    Points set;
    for (int i = 1; i <= count; ++i) {
        const double bend = 1e-6 * i * i;
        set.insert(set.end(), {{-2.0 * i, bend - i}, {2.0 * i, -bend - i}, {bend, 2.0 * i}});
    }
    return set;
}

/// Arcs of the parabola, one above another, whose points take turns from left to right.
Points stacked_arcs(int count, int arcs) {
    Points set = hostile::parabola(static_cast<Index>(count));
    for (int i = 0; i < count; ++i) {
        set[i].y += 1000 * (i % arcs);
    }
    return set;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {{points("points", {{0, 0}, {4, 0}, {2, 0}, {2, 4}, {2, 1}, {2, 2}})}});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& set : samples::degenerate()) {
        cases.push_back({points("points", distinct(set))});
    }
    Random fixed(1);
    for (const Points& set : subsets(square_grid(0, 2))) {
        cases.push_back({points("points", shuffled(fixed, set))});
    }
    // What is left for the last rounds is a line, of odd or even length, or a grid.
    const Points frame{{-90, -90}, {90, -80}, {0, 90}};
    for (const Points& core :
         {steps({0, 0}, {0, 1}, 7), steps({0, 0}, {0, 1}, 8), steps({0, 0}, {2, 1}, 7),
          steps({0, 0}, {2, 1}, 8), square_grid(0, 5), hostile::filled_triangle(7)}) {
        for (int symmetry = 0; symmetry < symmetries; ++symmetry) {
            const Points set = symmetry % 3 == 0 ? core : joined(core, frame);
            cases.push_back({points("points", shuffled(fixed, images(set, symmetry)))});
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 120, 30, [](Random& random, Index n) {
              return Case{points("points", distinct(samples::awkward(random, n)))};
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    // Many layers, more than a byte can count, one layer, a few large ones, and collinear points.
    std::vector<Points> sets{distinct(samples::on_grid(random, 1024, 1'000'000)),
                             shuffled(random, nested_triangles(260)),
                             shuffled(random, hostile::parabola(2048)),
                             shuffled(random, hostile::doubling_parabola(512)),
                             shuffled(random, images(hostile::doubling_parabola(512), 3)),
                             shuffled(random, stacked_arcs(1024, 6)),
                             shuffled(random, square_grid(0, 15)),
                             shuffled(random, steps({0, 0}, {0, 1}, 100))};
    // Most points go in the first round, and must cost nothing in the many that follow.
    sets.push_back(
        shuffled(random, joined(hostile::parabola(1000), moved(nested_triangles(60), {500, 4e5}))));
    // Orders that are bad for a quicksort. The later layers leave std::sort room to spare.
    for (const Points& order : hostile::odd_pivot_traps(stacked_arcs(511, 4), 120)) {
        sets.push_back(order);
    }
    sets.push_back(reversed(stacked_arcs(511, 4)));
    // A large hull with points on edges that are vertical, level and slanted.
    const Points on_edges{{0, 1}, {0, 2}, {0, 2047 * 2047}, {5, 2047 * 2047}, {0.5, 0.5}};
    sets.push_back(shuffled(random, joined(hostile::parabola(2048), on_edges)));
    // From left to right, the upper or the lower hull keeps losing a few vertices.
    const std::vector<Points> arches = hostile::bitten_arches();
    sets.push_back(shuffled(random, arches[0]));
    sets.push_back(shuffled(random, images(arches[1], 2)));
    for (const Index n : hostile::below_cutoffs) {
        sets.push_back(shuffled(random, hostile::parabola(n)));
    }
    Cases cases;
    for (const Points& set : sets) {
        cases.push_back({points("points", set)});
    }
    grade(task, cases, [](const Case& input) {
        const Points set = input.points("points");
        std::uint64_t depths = 0;
        std::uint64_t layer = 0;
        for (const std::vector<Index>& vertices : peel(set)) {
            depths += ++layer * vertices.size();
        }
        const auto n = static_cast<double>(set.size());
        const auto sorting = static_cast<std::uint64_t>(std::ceil(3 * n * std::log2(n)));
        return Budget{.questions = sorting + 6 * depths + 32};
    });
}
