#include <set>
#include <span>

#include "hullbook/queries/half_planes.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::visible_walls)> student;

bool valid(const Case& input) {
    return well_formed(input);
}

Part half_plane(std::string name, const Point2& p) {
    return {std::move(name), {"half-planes", 3, false}, {p.x, p.y, 1}};
}

Verdict judge(const Case& input) {
    const Points normals = input.points("normals");
    Points all = normals;
    all.push_back({0, 0});
    const Handles answer = student(all, handles(normals.size()), Handle(normals.size()));
    const Points yours = reveal(all, answer);
    const std::string words = "You returned " + to_text(yours);
    if (std::ranges::count(yours, Point2{0, 0}) > 0) {
        return Mistake{words + ", but the origin says 0 <= 1, and is no wall."};
    }
    LinearProgram program{{0, 0}};
    for (const Point2& p : normals) {
        program.add_row({p.x, p.y, 1});
    }
    const auto before = [](Point2 p, Point2 q) { return compare_xy(p, q) < 0; };
    std::multiset<Point2, decltype(before)> left(yours.begin(), yours.end(), before);
    for (const Index row : hullbook::intersect_half_planes(program).rows) {
        const auto found = left.find(normals[row]);
        if (found == left.end()) {
            return Mistake{
                .words = words + ", and left out " + to_text(normals[row]) + ", which is a wall.",
                .evidence = {half_plane("the wall", normals[row])}};
        }
        left.erase(found);
    }
    if (left.empty()) {
        return std::nullopt;
    }
    return Mistake{words + ", but the room is the same without " + to_text(*left.begin()) + ".",
                   {half_plane("no wall", *left.begin())}};
}

Case room(const Points& normals) {
    return {points("normals", normals)};
}

/// The points falling and then rising, which is the worst order for a pivot from the middle. The
/// outer half is shuffled, so that std::sort stays well within the budget. If `shifted`, all move
/// up one place, since the origin may be added at either end.
Points valley(Random& random, const Points& sorted, bool shifted) {
    Points all = hostile::arranged(sorted, hostile::Order::fall_rise);
    const std::ptrdiff_t quarter = std::ssize(all) / 4;
    std::rotate(all.begin(), all.end() - quarter, all.end());
    std::span<Point2> outer = std::span(all).first(all.size() / 2);
    random.shuffle(outer);
    std::rotate(all.begin(), all.begin() + quarter + (shifted ? 1 : 0), all.end());
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {room({{1, 0}, {0, 1}, {2, 2}, {1, 1}}), room({{2, 0}, {0, 2}, {0.5, 0.5}}),
                 room({{1, 0}, {0, 1}, {-1, -1}})});
}

TEST_CASE("degenerate") {
    Cases cases;
    for (const Points& normals : samples::degenerate()) {
        for (const Point2 shift : Points{{0, 0}, {-1, -1}, {-1, 0}, {0, -1}, {1, 0}, {0, 1}}) {
            for (const Points& image : flips(moved(normals, shift))) {
                cases.push_back(room(image));
            }
        }
        cases.push_back(room(normals));
    }
    // Every set of the nine points round the origin, in some order.
    Random random(12);
    for (unsigned chosen = 0; chosen < 512; ++chosen) {
        Points normals;
        for (int i = 0; i < 9; ++i) {
            if (const int row = i / 3; ((chosen >> i) & 1) != 0) {
                normals.push_back({i % 3 - 1.0, row - 1.0});
            }
        }
        cases.push_back(room(shuffled(random, normals)));
    }
    for (const Points& image : mirror_images(hostile::filled_triangle(6))) {
        cases.push_back(room(shuffled(random, image)));
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 500, 40, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  return room(hostile::near_ties(random, n));
              }
              const Point2 shift = round_origin(random, 1, 4)[0];
              return room(moved(round_origin(random, n, 3), shift));
          }));
}

TEST_CASE("budget") {
    using hostile::Order;
    Random& random = tier_random();
    const auto cup = [](Index n) { return moved(hostile::parabola(n), {0, -5}); };
    Cases cases{room(shuffled(random, cup(2048))),
                room(random.sample(Points{{1, 0}, {0, 1}, {-1, -1}, {0, 0}}, 512)),
                room(shuffled(random, stretched(hostile::parabola(512), {1, 0}))),
                room(shuffled(random, hostile::thin_triangle(random, 512)))};
    for (const Order order : {Order::falling, Order::outside_in, Order::inside_out}) {
        cases.push_back(room(hostile::arranged(cup(512), order)));
    }
    for (const bool shifted : {false, true}) {
        cases.push_back(room(valley(random, cup(512), shifted)));
        cases.push_back(room(valley(random, stretched(cup(512), {-1, -1}), shifted)));
    }
    for (const Points& image : flips(hostile::doubling_parabola(256))) {
        cases.push_back(room(shuffled(random, image)));
    }
    // The budget holds for few walls too, where a slow method might be thought good enough.
    for (const Index few : {64, 128}) {
        cases.push_back(room(shuffled(random, cup(few))));
    }
    grade(task, cases, [](const Case& input) {
        const std::uint64_t n = input.parts[0].size();
        return Budget{.questions = 4 * n * ceil_lg(n)};
    });
}
