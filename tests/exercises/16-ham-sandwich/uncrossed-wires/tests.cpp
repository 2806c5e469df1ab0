#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::uncrossed_wires)> student;

bool valid(const Case& input) {
    Points all = input.points("pins");
    const Points pads = input.points("pads");
    if (!well_formed(input) || all.size() != pads.size() ||
        (!all.empty() &&
         std::ranges::max(all, {}, &Point2::x).x >= std::ranges::min(pads, {}, &Point2::x).x)) {
        return false;
    }
    all.insert(all.end(), pads.begin(), pads.end());
    // The large cases are in general position by their construction.
    for (Index i = 0; i < all.size() && all.size() <= 64; ++i) {
        for (Index j = 0; j < i; ++j) {
            for (Index k = 0; k < j; ++k) {
                if (orientation(all[i], all[j], all[k]) == 0) {
                    return false;
                }
            }
        }
    }
    return true;
}

/// Two wires that cross, if any do. A sweep from left to right compares only neighbours.
std::optional<std::array<Points, 2>> find_crossing(std::vector<Points> wires) {
    const auto straddles = [](const Points& e, const Points& f) {
        return orientation(e[0], e[1], f[0]) != orientation(e[0], e[1], f[1]);
    };
    std::vector<const Points*> swept;  // from the lowest to the highest
    std::optional<std::array<Points, 2>> found;
    const auto compare_with_previous = [&](Index i) {
        if (i > 0 && i < swept.size() && straddles(*swept[i], *swept[i - 1]) &&
            straddles(*swept[i - 1], *swept[i])) {
            found = {*swept[i - 1], *swept[i]};
        }
    };
    const auto place_of = [&](Point2 p) {
        return std::ranges::partition_point(
            swept, [&](const Points* e) { return orientation((*e)[0], (*e)[1], p) > 0; });
    };
    std::ranges::sort(wires, {}, [](const Points& wire) { return wire[0].x; });
    for (Index i = 0; i < wires.size() && !found; ++i) {
        const auto place = swept.insert(place_of(wires[i][0]), &wires[i]);
        compare_with_previous(static_cast<Index>(place - swept.begin()));
        compare_with_previous(static_cast<Index>(place - swept.begin()) + 1);
    }
    std::vector<const Points*> ending = swept;
    std::ranges::sort(ending, {}, [](const Points* wire) { return (*wire)[1].x; });
    for (Index i = 0; i < ending.size() && !found; ++i) {
        const auto place = swept.erase(std::find(swept.begin(), swept.end(), ending[i]));
        compare_with_previous(static_cast<Index>(place - swept.begin()));
    }
    return found;
}

Verdict judge(const Case& input) {
    Points all = input.points("pins");
    const Index n = all.size();
    const Points pads = input.points("pads");
    all.insert(all.end(), pads.begin(), pads.end());
    std::vector<Points> wires;
    std::vector<int> uses(2 * n);
    for (const auto [pin, pad] : student(all, handles(n), handles(n, n))) {
        wires.push_back(reveal(all, {pin, pad}));
        uses[pin.index()] += pin.index() < n ? 1 : 2;
        uses[pad.index()] += pad.index() >= n ? 1 : 2;
    }
    for (Index i = 0; i < 2 * n; ++i) {
        if (uses[i] != 1) {
            Mistake mistake{.words = "You returned " + std::to_string(wires.size()) +
                                     " wires, but the " + (i < n ? "pin " : "pad ") +
                                     to_text(all[i]) + " is not the " + (i < n ? "pin" : "pad") +
                                     " of exactly one.",
                            .evidence = {point(i < n ? "that pin" : "that pad", all[i])}};
            for (const Points& wire : wires) {
                mistake.yours.push_back(polyline("your wires", wire));
            }
            return mistake;
        }
    }
    if (const auto pair = find_crossing(wires)) {
        const auto& [e, f] = *pair;
        return Mistake{"Your wires " + to_text(e) + " and " + to_text(f) + " cross.",
                       {polyline("your wires", e), polyline("your wires", f)}};
    }
    return std::nullopt;
}

/// The first half of the points, from the left, are the pins.
Case board(Points all) {
    std::ranges::sort(all, {}, &Point2::x);
    Points pins(all.begin(), all.begin() + std::ssize(all) / 2);
    Points pads(all.begin() + std::ssize(all) / 2, all.end());
    tier_random().shuffle(pins);
    tier_random().shuffle(pads);
    return {points("pins", pins), points("pads", pads)};
}

/// No three of the points (x, a x^2 mod p) are collinear, if p is prime.
Points scattered(Index count, Index prime) {
    const Index a = 1 + tier_random().below(prime - 1);
    Points all;
    for (Index x = 0; x < count; ++x) {
        all.push_back({static_cast<double>(x), static_cast<double>(a * x * x % prime)});
    }
    return all;
}

/// The same, with each kind listed in this order of x.
Case ordered_board(const Points& all, hostile::Order order) {
    const Case input = board(all);
    return {points("pins", hostile::arranged(hostile::sorted_xy(input.points("pins")), order)),
            points("pads", hostile::arranged(hostile::sorted_xy(input.points("pads")), order))};
}

/// Points of which most are near the gap between the two kinds, so that wires of very different
/// lengths and slopes pass one another.
Points crowded_gap(Random& random, Index n) {
    Points all = samples::on_grid(random, 2 * n, 10'000);
    for (Index i = 0; i < all.size(); ++i) {
        const int exponent = random.integer(-8, 8);
        all[i] = {std::ldexp(1 + all[i].x, exponent) * (i < n ? -1 : 1),
                  std::ldexp(all[i].y - 5000, exponent)};
    }
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {board({{0, 0}, {1, 3}, {5, 4}, {4, 1}}),
                 board({{0, 0}, {1, 5}, {2, 2}, {5, 1}, {6, 7}, {8, 3}})});
}

TEST_CASE("degenerate") {
    Cases cases{board({}),
                board({{0, 0}, {1, 0}}),
                board({{0, 0}, {0, 1}, {1, 0}, {1, 1}}),
                board({{-3, 9}, {-2, 4}, {-1, 1}, {1, 1}, {2, 4}, {3, 9}}),
                board(samples::scaled(scattered(12, 13), 1000)),
                board(samples::scaled(scattered(12, 13), -1060))};
    for (const Points& image : flips(hostile::parabola(18))) {
        for (const hostile::Order order : hostile::all_orders) {
            cases.push_back(ordered_board(image, order));
        }
    }
    // On a small grid, many points share an x or a y.
    Random random(16);
    for (Index i = 0; i < 600; ++i) {
        const Index n = 2 + i % 4;
        if (const Case input =
                board(i % 3 == 0 ? crowded_gap(random, n)
                                 : samples::on_grid(random, 2 * n, 3 * static_cast<int>(n)));
            valid(input)) {
            cases.push_back(input);
        }
    }
    for (const Points& image : flips(hostile::doubling_parabola(24))) {
        cases.push_back(board(image));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 100, 16, [](Random& random, Index n) {
              return board(random.below(2) == 0 ? crowded_gap(random, n)
                                                : samples::on_grid(random, 2 * n, 10'000));
          }));
}

TEST_CASE("budget") {
    // In convex position the wires are nested, so a wire from an extreme point splits nothing off.
    const Points cup = hostile::parabola(2048);
    grade(task,
          {board(scattered(1024, 1031)), board(cup),
           ordered_board(stretched(cup, {1, -1}), hostile::Order::rising),
           ordered_board(cup, hostile::Order::rise_fall)},
          [](const Case& input) {
              const std::uint64_t n = input.parts[0].size();
              return Budget{.questions = 60 * n * ceil_lg(n)};
          });
}
