#include <algorithm>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::safe_disc)> student;

using hullbook::Exact;

Case disc_in(const Points& corners, Point2 centre) {
    return {polygon("polygon", corners), point("centre", centre)};
}

bool valid(const Case& input) {
    const auto whole = [](double x) { return x == std::floor(x) && std::abs(x) <= 1e15; };
    Points all = input.points("polygon");
    if (all.size() < 3 || input.parts[1].size() != 1 ||
        !std::ranges::all_of(input.parts[0].values, whole) ||
        !std::ranges::all_of(input.parts[1].values, whole)) {
        return false;
    }
    const Point2 centre = input.point("centre");
    std::rotate(
        all.begin(),
        std::ranges::min_element(all, [](Point2 p, Point2 q) { return compare_xy(p, q) < 0; }),
        all.end());
    bool inside = samples::is_hull(all);
    for (Index i = 0; inside && i < all.size(); ++i) {
        inside = orientation(all[i], all[(i + 1) % all.size()], centre) > 0;
    }
    return inside;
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
            return Mistake{
                .words = "You returned " + to_text(yours) +
                         ", and a disc with that squared radius pokes out through the edge from " +
                         to_text(p) + " to " + to_text(q) + ".",
                .evidence = {segment("that edge", p, q)}};
        }
        near_enough = near_enough || (reach * 1000 - cross * cross * 999).sign() >= 0;
    }
    return near_enough
               ? Verdict()
               : Mistake{"You returned " + to_text(yours) +
                         ", which is safe, but less than 0.999 of the best. Even one rounding "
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

/// The same in any mirror image, from any vertex, and perhaps with the centre or a vertex at the
/// origin, or the whole moved by up to `room`.
Case anywhere(Random& random, Points all, Point2 centre, double room) {
    const auto image = random.below(8);
    const auto far = [&] { return std::round(room * (2 * random.unit() - 1)); };
    const Points origins{{0, 0}, centre, {far(), far()}, {far(), far()}};
    const Point2 origin = origins[random.below(origins.size())];
    const auto moved = [&](Point2 p) {
        p = {p.x - origin.x, p.y - origin.y};
        p = image % 2 == 0 ? p : Point2{p.y, p.x};
        return Point2{image / 2 % 2 == 0 ? p.x : 0 - p.x, image / 4 == 0 ? p.y : 0 - p.y};
    };
    std::ranges::transform(all, all.begin(), moved);
    all = samples::corners_of(all);
    std::rotate(all.begin(), all.begin() + random.integer(0, static_cast<int>(all.size())),
                all.end());
    return disc_in(all, moved(centre));
}

/// A triangle of about this size, in which the cross product for one edge is about 2^`bits`.
Case cancelling(Random& random, double size, int bits) {
    const double cross = std::floor(std::ldexp(1 + random.unit(), bits));
    // The edge is many times u + v, where u x v = 1, or else the centre is moved away from it.
    const double times = 32 * cross < size ? cross : 1;
    const auto [u, v] = hostile::barely_apart(random, size / times / 2);
    const Point2 step{u.x + v.x, u.y + v.y};
    const Point2 end{times * step.x, times * step.y};
    const double along = std::floor(times * random.unit());
    const double away = times == 1 ? std::min(cross / (end.x * end.x + end.y * end.y), 0.25) : 0;
    const Point2 centre{along * step.x + v.x - std::round(away * end.y),
                        along * step.y + v.y + std::round(away * end.x)};
    return anywhere(random, {{0, 0}, end, {centre.x - end.y, centre.y + end.x}}, centre, size);
}

/// A long strip, about 2^`bits` wide, whose sides are so nearly as far from the centre as each
/// other that doubles cannot tell which is nearer.
Case strip(Random& random, int bits) {
    const Point2 half{std::round(2e14 * (1 + random.unit())),
                      std::round(2e14 * (1 + random.unit()))};
    const double width = std::ldexp(1, bits);
    const double share = random.unit() / 4;
    const Point2 slide{std::round(share * half.x), std::round(share * half.y)};
    return anywhere(random,
                    {{-half.x, -half.y - width},
                     {half.x, half.y - width},
                     {half.x + slide.x, half.y + slide.y + width},
                     {slide.x - half.x, slide.y - half.y + width}},
                    {0, 0}, 4e14);
}

/// A polygon so sheared that the centre grazes every long edge.
Case sliver(Random& random, double size) {
    const Points all = hostile::sheared_grid(random, 12, size);
    return anywhere(random, all, all[0], size);
}

/// The end of an edge from the origin, and a centre. A search chose them so that the steps after
/// the exact cross product, in one or another usual order, all round upwards.
const std::vector<Points> worst_rounding{
    {{633697194744099, 593962723083985}, {248081647273605, 370348630707701}},
    {{329809243260447, 33691522166187}, {163271397552029, 34384493763355}},
    {{398838998331133, 51716917386096}, {195997503588935, 50509833926412}},
    {{608976421572829, 522785353654275}, {283099312430966, 289751157489612}},
    {{422540784390813, 421477692257666}, {198816611107322, 225044169813852}},
};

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
    for (const Points& pair : worst_rounding) {
        const Point2 end = pair[0];
        cases.push_back(
            disc_in({{0, 0}, end, {std::round(end.x / 2 - end.y), std::round(end.y / 2 + end.x)}},
                    pair[1]));
    }
    // Every amount of cancellation, at each size where some type of number runs out.
    for (const double size : {3e3, 3e4, 4e7, 1e8, 3e8, 1e9, 2e9, 4e9, 1e12, 3e14}) {
        for (int bits = 0; std::ldexp(1, bits) < size * size; ++bits) {
            for (int copy = 0; copy < (size == 3e14 ? 6 : 1); ++copy) {
                cases.push_back(cancelling(fixed, size, bits));
            }
        }
        for (int copy = 0; copy < 20; ++copy) {
            cases.push_back(sliver(fixed, size));
        }
        // The largest discs, and the largest products.
        const double far = size == 3e14 ? 1e15 : size;
        for (const Point2 centre : Points{{0, 0}, {far - 1, 1 - far}, {1 - far, 3}}) {
            cases.push_back(disc_in({{-far, -far}, {far, -far}, {far, far}, {-far, far}}, centre));
        }
    }
    for (int i = 0; i < 200; ++i) {
        cases.push_back(strip(fixed, i % 20));
    }
    // The nearest edge may be any of many, and need not be at the nearest vertex.
    for (int i = 0; i < 12; ++i) {
        Points arc;
        for (int t = -150; t <= 150; ++t) {
            arc.push_back({100.0 * t, 1.0 * t * t});
        }
        cases.push_back(anywhere(fixed, arc, {200.0 * (i - 6), 2000.0 * i + 100}, 9e14));
    }
    for (const int sides : {12, 70}) {
        Points arc;
        for (int t = 0; t < sides; ++t) {
            arc.push_back({4.0 * t, 4.0 * t * t});
        }
        for (int first = 0; first < sides; ++first) {
            cases.push_back(disc_in(arc, {22, 123}));
            std::rotate(arc.begin(), arc.begin() + 1, arc.end());
        }
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 20, [](Random& random, Index n) {
              switch (random.below(6)) {
                  case 0:
                      return grazing(random);
                  case 1:
                      return cancelling(random, 3e14, random.integer(0, 96));
                  case 2:
                      return sliver(random, std::ldexp(1, random.integer(10, 48)));
                  default: {
                      const Points all = samples::on_grid(random, n + 4, 100 << random.below(24));
                      return anywhere(random, all, all[0], random.below(2) == 0 ? 0 : 9e14);
                  }
              }
          }));
}
