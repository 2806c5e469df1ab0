#include <algorithm>
#include <bit>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::sort_around)> student;

Case sweep(const Points& set, Point2 centre) {
    return {points("points", set), point("centre", centre)};
}

/// 0 at the centre, then 1 to 4 for straight up, the left, straight down and the right.
int sector(Point2 centre, Point2 p) {
    return p == centre ? 0 : p.x < centre.x ? 2 : p.x > centre.x ? 4 : p.y > centre.y ? 1 : 3;
}

/// Whether the answer has each handle once. The last of `all` is the centre, which it must not
/// have.
Verdict judge_contents(const Points& all, const Handles& answer) {
    const auto mistake = [&](const std::string& why, Index i) {
        return Mistake{.words = "You returned " + to_text(reveal(all, answer)) + ", which " + why,
                       .evidence = {point("this point", all[i])}};
    };
    const Index n = all.size() - 1;
    std::vector<bool> present(n);
    for (const Handle handle : answer) {
        const Index i = handle.index();
        if (i == n) {
            return mistake("has the handle centre itself. That is not one of the points.", i);
        }
        if (present[i]) {
            return mistake("has the same handle twice, for " + to_text(all[i]) + ".", i);
        }
        present[i] = true;
    }
    const auto i =
        static_cast<Index>(std::find(present.begin(), present.end(), false) - present.begin());
    return i == n ? Verdict{} : mistake("leaves out a point at " + to_text(all[i]) + ".", i);
}

Verdict judge(const Case& input) {
    const Points set = input.points("points");
    const Point2 centre = input.point("centre");
    Points all = set;
    all.push_back(centre);
    const Handles answer = student(all, handles(set.size()), Handle(set.size()));
    const Points yours = reveal(all, answer);
    if (Verdict verdict = judge_contents(all, answer)) {
        return verdict;
    }
    for (Index i = 0; i + 1 < yours.size(); ++i) {
        const Point2 p = yours[i];
        const Point2 q = yours[i + 1];
        const int gap = sector(centre, q) - sector(centre, p);
        const Sign side = gap != 0 ? gap : orientation(centre, p, q);
        if (side < 0 || (side == 0 && p != q && compare_xy(centre, p) != compare_xy(p, q))) {
            const std::string why = q == centre ? "is at the centre, and so comes first."
                                    : side < 0  ? "the sweep from straight up meets sooner."
                                                : "is nearer on the same ray.";
            return Mistake{.words = "You returned " + to_text(yours) + ". That puts " + to_text(p) +
                                    " before " + to_text(q) + ", which " + why,
                           .yours = {polyline("your order", yours)},
                           .evidence = {point("too late", q), segment("its direction", centre, q)}};
        }
    }
    return std::nullopt;
}

const Task task{well_formed, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {sweep({{1, 0}, {0, -1}, {-2, 2}, {0, 3}, {-1, 1}}, {0, 0}),
                 sweep({{4, 3}, {3, 0}, {0, 1}, {1, 4}}, {2, 2})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& set : samples::degenerate()) {
        for (const Point2 centre : Points{{0, 0}, {1, 1}, {0, 1.5}, {1.5, 0}}) {
            cases.push_back(sweep(set, centre));
        }
    }
    cases.push_back(sweep(Points(40, {2, 1}), {0, 0}));
    // Every pair of places round the centre, and every three of its eight neighbours.
    for (const Points& set : sequences(square_grid(-2, 2), 2)) {
        cases.push_back(sweep(set, {0, 0}));
    }
    for (const Points& set : sequences(square_grid(-1, 1), 3)) {
        cases.push_back(sweep(set, {0, 0}));
    }
    // So many ties in each direction that a sort leaves the vector, if a point precedes itself.
    Random fixed(1);
    for (const Point2 way : square_grid(-1, 1)) {
        cases.push_back(sweep(Points(40, way), {0, 0}));
        cases.push_back(sweep(shuffled(fixed, repeated(steps({0, 0}, way, 20), 2)), {0, 0}));
    }
    cases.push_back(sweep(shuffled(fixed, square_grid(-4, 4)), {0, 0}));
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 30, [](Random& random, Index n) {
              Points set = samples::awkward(random, n + 1);
              const Point2 centre = set.back();
              set.pop_back();
              return sweep(set, centre);
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases{sweep(samples::on_grid(random, 4096, 1'000'000), {5e5, 4e5})};
    // All in one quadrant, where a comparison may take just one test.
    const Points column = steps({1, 1}, {0, 1}, 1021);
    cases.push_back(sweep(reversed(column), {0, 0}));
    for (const Points& order : hostile::odd_pivot_traps(column, 300)) {
        cases.push_back(sweep(order, {0, 0}));
    }
    // Ties: on one ray, in one place, at the centre, and in every direction at once.
    for (const Points& set :
         {reversed(steps({-1, 1}, {-1, 1}, 1024)), reversed(steps({0, 1}, {0, 1}, 1024)),
          reversed(steps({0, -1}, {0, -1}, 1024)), Points(1024, {2, 1}), Points(1024, {0, 0}),
          moved(samples::on_grid(random, 4096, 6), {-3, -3})}) {
        cases.push_back(sweep(set, {0, 0}));
    }
    grade(task, cases, [](const Case& input) {
        const std::uint64_t n = input.parts.front().size();
        return Budget{.questions = 20 * n * std::bit_width(n - 1) + 32};
    });
}
