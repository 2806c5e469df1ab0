#include "support/grading/grading.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::safe_disc)> student;

using hullbook::Exact;

Case disc_in(const Points& corners, Point2 centre) {
    return {polygon("polygon", corners), point("centre", centre)};
}

bool valid(const Case& input) {
    Points all = input.points("polygon");
    const Point2 centre = input.point("centre");
    bool inside = all.size() >= 3 && samples::is_hull(all);
    for (Index i = 0; inside && i < all.size(); ++i) {
        inside = orientation(all[i], all[(i + 1) % all.size()], centre) > 0;
    }
    all.push_back(centre);
    const auto whole = [](double x) { return x == std::floor(x) && std::abs(x) <= 1e15; };
    return inside &&
           std::ranges::all_of(all, [&](const Point2& p) { return whole(p.x) && whole(p.y); });
}

Verdict judge(const Case& input) {
    const Points corners = input.points("polygon");
    const Point2 centre = input.point("centre");
    const double yours = student(corners, centre);
    if (!std::isfinite(yours)) {
        return Mistake{"You returned " + to_text(yours) + ", which is not finite."};
    }
    bool near_enough = false;
    for (Index i = 0; i < corners.size(); ++i) {
        const Point2 p = corners[i];
        const Point2 q = corners[(i + 1) % corners.size()];
        const Exact dx = Exact(q.x) - p.x;
        const Exact dy = Exact(q.y) - p.y;
        const Exact cross = dx * (centre.y - p.y) - dy * (centre.x - p.x);
        const Exact reach = (dx * dx + dy * dy) * yours;
        if ((reach - cross * cross).sign() > 0) {
            return Mistake{.words = "With the squared radius " + to_text(yours) +
                                    ", the disc pokes out through the edge from " + to_text(p) +
                                    " to " + to_text(q) + ".",
                           .evidence = {segment("that edge", p, q)}};
        }
        near_enough = near_enough || (reach * 1000 - cross * cross * 999).sign() >= 0;
    }
    return near_enough ? Verdict()
                       : Mistake{"The squared radius " + to_text(yours) +
                                 " is safe, but is less than 0.999 of the best. Even one rounding "
                                 "can make it so. Aim between 0.999 and 1, and at neither end."};
}

/// A triangle with a long edge that the centre misses by very little.
Case grazing(Random& random) {
    const auto large = [&] {
        return 1e13 + static_cast<double>(random.below(100'000'000'000'000));
    };
    const Point2 centre{large(), large()};
    const Point2 end{3 * centre.x + 1, 3 * centre.y};
    return disc_in({{0, 0}, end, {0, 9e14}}, centre);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {disc_in({{0, 0}, {10, 0}, {0, 5}}, {5, 2}),
                 disc_in({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, {1, 2})});
}

TEST_CASE("degenerate") {
    Random fixed(1);
    Cases cases;
    for (int i = 0; i < 30; ++i) {
        const double far = 1e15 - 7 * i;  // here the cross product is 1
        cases.push_back(disc_in({{0, 0}, {far - 1, far}, {0, far}}, {far - 2, far - 1}));
        cases.push_back(grazing(fixed));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 300, 20, [](Random& random, Index n) {
              const Points corners = samples::corners_of(samples::on_grid(random, n + 3, 100));
              return random.below(4) == 0 ? grazing(random)
                                          : disc_in(corners, {1.0 * random.integer(40, 60),
                                                              1.0 * random.integer(40, 60)});
          }));
}
