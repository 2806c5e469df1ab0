#include "support/grading/grading.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::in_tetrahedron)> student;

Case probe(const Points3& corners, const Point3& p) {
    return {solid("corners", corners, true), solid("p", {p}, true)};
}

bool valid(const Case& input) {
    if (!well_formed(input.parts[0], 4) || !well_formed(input.parts[1], 1)) {
        return false;
    }
    const Points3 c = points_of(input.parts[0]);
    return orientation(c[0], c[1], c[2], c[3]) != 0;
}

Verdict judge(const Case& input) {
    Points3 all = points_of(input.parts[0]);
    all.push_back(points_of(input.parts[1])[0]);
    const Sign yours = student(all, {Handle(0), Handle(1), Handle(2), Handle(3)}, Handle(4));
    const bool outside = convex_hull(all).vertices.back() == 4;
    const bool touching = std::ranges::count(all, all[4]) > 1 ||
                          convex_hull(all, {.boundary = true}).vertices.back() == 4;
    const Sign truth = outside ? -1 : touching ? 0 : 1;
    if (yours == truth) {
        return std::nullopt;
    }
    return Mistake{.words = "You returned " + std::to_string(yours) + ", but p is " +
                            (outside    ? "outside."
                             : touching ? "on the surface."
                                        : "strictly inside."),
                   .evidence = {outline("the tetrahedron", all, {0, 1, 2, 3, 0, 2, 1, 3})}};
}

const Points3 corner{{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}};

/// A point of each cell, of any dimension, into which the planes of the faces cut space.
void probe_every_cell(const Points3& corners, Cases& cases) {
    const PointCloud signs = samples::full_grid(4, 2);
    for (Index i = 0; i < signs.size(); ++i) {
        Point3 sum{0, 0, 0};
        double total = 0;
        for (Index v = 0; v < 4; ++v) {
            const double weight = signs[i][v] == 2 ? 4 : -signs[i][v];
            sum = {sum.x + weight * corners[v].x, sum.y + weight * corners[v].y,
                   sum.z + weight * corners[v].z};
            total += weight;
        }
        // The vertices are scaled up, since a division would round.
        Points3 large = corners;
        for (Point3& p : large) {
            p = {total * p.x, total * p.y, total * p.z};
        }
        if (total > 0) {
            cases.push_back(probe(large, sum));
        }
    }
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {probe(corner, {1, 1, 1}), probe(corner, {1, 1, 2}), probe(corner, {4, 4, 0})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Point3& p : samples::full_grid(3, 3).in_space()) {
        cases.push_back(probe(corner, {2 * p.x - 2, 2 * p.y - 2, 2 * p.z - 2}));
        cases.push_back(probe({corner[1], corner[0], corner[2], corner[3]}, p));
    }
    Random fixed(1);
    const Points3 skew{{0, 0, 0}, {3, 1, -1}, {1, 4, 2}, {2, -1, 5}};
    const Points3 wedge{{-1, 0, 0}, {1, 0, 0}, {0, -1, 1}, {0, 1, 1}};
    const Points3 upright{{0, 0, 0}, {1, 1, 0}, {0, 0, 1}, {1, -1, 0}};
    for (const Points3& shape : {corner, skew, wedge, upright}) {
        for (const Index symmetry : {0, 13, 18}) {
            Points3 corners = turned(shape, symmetry);
            fixed.shuffle(corners);
            probe_every_cell(corners, cases);
            std::swap(corners[0], corners[1]);
            probe_every_cell(corners, cases);
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 1, [](Random& random, Index) {
              const Points3 c = samples::awkward_solid(random, 5);
              const Point3 middle{c[0].x / 4 + c[1].x / 4 + c[2].x / 4 + c[3].x / 4,
                                  c[0].y / 4 + c[1].y / 4 + c[2].y / 4 + c[3].y / 4,
                                  c[0].z / 4 + c[1].z / 4 + c[2].z / 4 + c[3].z / 4};
              return probe({c.begin(), c.end() - 1}, random.below(2) == 0 ? c[4] : middle);
          }));
}
