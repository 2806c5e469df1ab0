#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::repair_pruning)> student;

/// The query is x = 0. Each item is a point and the number of its cell.
Case cells(const std::vector<Points>& list) {
    Part part{"cells", {"weighted", 3, true}, {}};
    for (Index i = 0; i < list.size(); ++i) {
        for (const Point2& p : list[i]) {
            part.values.insert(part.values.end(), {p.x, p.y, static_cast<double>(i)});
        }
    }
    return {part};
}

/// Cells that are runs of `size` points.
Case cells(const Points& all, Index size) {
    std::vector<Points> list((all.size() + size - 1) / size);
    for (Index i = 0; i < all.size(); ++i) {
        list[i / size].push_back(all[i]);
    }
    return cells(list);
}

/// The points, and the cells as handles to them.
std::pair<Points, std::vector<Handles>> unpack(const Case& input) {
    const std::vector<double>& v = input.parts[0].values;
    Points all;
    std::vector<Handles> given;
    for (Index i = 0; i < v.size(); i += 3) {
        if (i == 0 || v[i + 2] != v[i - 1]) {
            given.emplace_back();
        }
        given.back().emplace_back(all.size());
        all.push_back({v[i], v[i + 1]});
    }
    return {all, given};
}

bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const std::vector<double>& v = input.parts[0].values;
    for (Index i = 2; i < v.size(); i += 3) {
        if (v[i] != std::round(v[i]) || v[i] < (i == 2 ? 0 : v[i - 3])) {
            return false;
        }
    }
    const auto [all, given] = unpack(input);
    return given.size() >= 2 && (all[0].x <= 0) != (all[given[0].size()].x <= 0);
}

std::string cells_text(const Points& all, const std::vector<Handles>& given) {
    std::string text;
    for (Index i = 0; i < given.size() && i < 8; ++i) {
        text.append(i > 0 ? " [" : "[").append(to_text(reveal(all, given[i]))).append("]");
    }
    return given.size() > 8 ? text + " ..." : text;
}

Verdict judge(const Case& input) {
    const auto [all, given] = unpack(input);
    const exercise::Edge edge = student(all, given);
    const Points yours = reveal(all, {edge.left, edge.right});
    if (yours[0].x > 0 || yours[1].x <= 0) {
        return Mistake{"You returned " + to_text(yours) +
                       ", which does not pass over the query from left to right."};
    }
    for (const Point2& p : all) {
        if (orientation(yours[0], yours[1], p) > 0) {
            return Mistake{"You returned " + to_text(yours) + ", but " + to_text(p) +
                               " is above that line. The query is x = 0, and the cells are " +
                               cells_text(all, given) + ".",
                           {line("your line", yours[0], yours[1])},
                           {},
                           {point("above it", p)}};
        }
    }
    return std::nullopt;
}

const Points trap{{-1, 1}, {-2, 6}, {1, 2}, {2, 1}, {-3, -1}, {-1, -2}, {7, -5}, {6, -1}};

/// A zigzag, in which each line shows only the next point. All but two points hide in cells of
/// their own behind a low point, or else all are in the first two cells.
std::vector<Points> hidden_zigzag(int count, double way, bool own_cells) {
    const Points all = stretched(zigzag(count), {way, 1});
    std::vector<Points> list{{all[0]}, {all[1]}};
    for (Index i = 2; i < all.size(); ++i) {
        if (own_cells) {
            list.push_back({{0, -9}, all[i]});
        } else {
            list[i % 2].push_back(all[i]);
        }
    }
    return list;
}

/// Cells of unequal sizes. The first line is a poor guess, and points far from the query tilt the
/// second, so that the two ends of the true edge are often found one at a time.
Case tilting(Random& random, Index count) {
    const auto any_point = [&] {
        const int exponent = random.integer(0, 8);
        const double x = std::ldexp(random.integer(-4, 4), exponent);
        return Point2{x, 1.0 * random.integer(0, 9) + exponent};
    };
    std::vector<Points> list(2 + random.below(count));
    const double way = random.below(2) == 0 ? 1 : -1;
    for (Index i = 0; i < list.size(); ++i) {
        list[i] = {i < 2 ? Point2{i == 0 ? way : -way, 1.0 * random.integer(-1, 1)}
                         : Point2{1.0 * random.integer(-1, 1), -9}};
    }
    for (Index i = 0; i < count + 2; ++i) {
        Points& cell = list[random.below(list.size())];
        cell.push_back(any_point());
    }
    return cells(list);
}

/// A diamond of 16 by 16 cells, with 32 points in each. The first two are its leftmost and
/// rightmost.
Points diamond(Random& random) {
    Points all;
    for (int cell = 0; cell < 256; ++cell) {
        const int place = cell == 0     ? 15
                          : cell == 1   ? 240
                          : cell == 15  ? 0
                          : cell == 240 ? 1
                                        : cell;
        const int row = place / 16;
        for (const Point2& p : samples::on_grid(random, 32, 999)) {
            const Point2 q{1000.0 * (place % 16) + p.x, 1000.0 * row + p.y};
            all.push_back({q.x - q.y, q.x + q.y});
        }
    }
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {cells(trap, 2), cells({{-1, 0}, {1, 0}, {0, -1}}, 1)});
}

TEST_CASE("degenerate") {
    Points twice = trap;
    twice.insert(twice.end(), trap.begin(), trap.end());
    Cases cases{cells(twice, 2), cells(samples::scaled(trap, 1000), 2),
                cells(samples::scaled(trap, -1060), 2)};
    for (const Points& all : samples::degenerate()) {
        for (const Index size : {1, 2, 3}) {
            cases.push_back(cells(all, size));
        }
    }
    for (const double way : {1, -1}) {
        cases.push_back(
            cells(stretched({{-1, -9}, {-2, -5}, {-8, -6}, {2, -5}, {6, -2}}, {way, 1}), 3));
        for (const int count : {3, 4, 5, 6, 7, 30}) {
            for (const bool own_cells : {false, true}) {
                std::vector<Points> list = hidden_zigzag(count, way, own_cells);
                cases.push_back(cells(list));
                std::reverse(list.begin() + 2, list.end());
                cases.push_back(cells(list));
            }
        }
    }
    Random random(17);
    for (Index i = 0; i < 600; ++i) {
        cases.push_back(i % 4 == 0 ? cells(round_origin(random, 12, 2), 1 + i % 3)
                                   : tilting(random, 2 + i % 9));
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 600, 30, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  return tilting(random, n);
              }
              const bool like_trap = random.below(3) == 0;
              Points all = samples::on_grid(random, like_trap ? trap.size() : n + 4, 12);
              for (Index i = 0; i < all.size(); ++i) {
                  all[i] = {all[i].x - 6 + (like_trap ? 50 * trap[i].x : 0),
                            all[i].y + (like_trap ? 50 * trap[i].y : 0)};
              }
              return cells(all, like_trap ? 2 : random.integer(2, 5));
          }));
}

TEST_CASE("budget") {
    // One more round for each point of a zigzag is too many. The other cells are all far below it.
    std::vector<Points> long_way = hidden_zigzag(40, 1, true);
    while (long_way.size() < 200) {
        long_way.push_back(moved(round_origin(tier_random(), 32, 99), {0, -1000}));
    }
    grade(task,
          {cells(diamond(tier_random()), 32), cells(stretched(diamond(tier_random()), {-1, 1}), 32),
           cells(long_way), cells(trap, 2)},
          [](const Case& input) {
              return Budget{.questions = std::uint64_t{14} * input.parts[0].size() + 600};
          });
}
