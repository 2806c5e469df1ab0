#include <bit>
#include <numeric>

#include "hullbook/spatial/delaunay.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::shortest_network)> student;

Case in_order(const Points& all) {
    return {points("towns", all)};
}

Points distinct(const Points& towns) {
    Points all = hostile::sorted_xy(towns);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

Case map_of(const Points& towns) {
    Points all = distinct(towns);
    tier_random().shuffle(all);
    return in_order(all);
}

bool valid(const Case& input) {
    return all_whole(input, 1e6) && distinct(input.points("towns")).size() == input.parts[0].size();
}

/// Which towns are connected so far.
class Groups {
public:
    explicit Groups(Index count) : parent_(count) {
        std::iota(parent_.begin(), parent_.end(), Index{0});
    }

    /// Connects two towns. Returns whether they were apart.
    bool join(Index a, Index b) {
        a = root(a);
        b = root(b);
        parent_[a] = b;
        return a != b;
    }

private:
    Index root(Index v) {
        while (parent_[v] != v) {
            v = parent_[v] = parent_[parent_[v]];
        }
        return v;
    }

    std::vector<Index> parent_;
};

double square(const Point2& p, const Point2& q) {
    return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y);
}

/// The squared lengths of a shortest network, which are the same for every one, in increasing
/// order. A few towns are judged by all their pairs, so the triangles are checked too.
std::vector<double> best_lengths(const Points& towns) {
    const Points all = hostile::sorted_xy(towns);
    struct Link {
        double length;
        Index from;
        Index to;
    };
    std::vector<Link> links;
    const auto offer = [&](Index i, Index j) { links.push_back({square(all[i], all[j]), i, j}); };
    const bool few = all.size() <= 40;
    for (Index j = 1; j < all.size(); ++j) {
        for (Index i = few ? 0 : j - 1; i < j; ++i) {
            offer(i, j);
        }
    }
    if (!few) {
        for (const auto& [a, b, c] : hullbook::delaunay_triangles(all)) {
            offer(a, b);
            offer(b, c);
            offer(c, a);
        }
    }
    std::sort(links.begin(), links.end(),
              [](const Link& a, const Link& b) { return a.length < b.length; });
    Groups groups(all.size());
    std::vector<double> best;
    for (const Link& link : links) {
        if (groups.join(link.from, link.to)) {
            best.push_back(link.length);
        }
    }
    return best;
}

Verdict judge(const Case& input) {
    const Points all = input.points("towns");
    Mistake mistake;
    std::vector<double> yours;
    Groups groups(all.size());
    for (const exercise::Cable& cable : student(all, handles(all.size()))) {
        const Points ends = reveal(all, {cable[0], cable[1]});
        mistake.yours.push_back(polyline("your cables", ends));
        if (!groups.join(cable[0].index(), cable[1].index())) {
            mistake.words = "You returned the cable " + to_text(ends) +
                            ", which joins towns that are already connected.";
        }
        yours.push_back(square(ends[0], ends[1]));
    }
    const std::vector<double> best = best_lengths(all);
    std::sort(yours.begin(), yours.end());
    if (mistake.words.empty() && yours == best) {
        return std::nullopt;
    }
    if (mistake.words.empty() && yours.size() < best.size()) {
        mistake.words = "You returned " + std::to_string(yours.size()) + " of the " +
                        std::to_string(best.size()) +
                        " cables that it takes to connect all the towns.";
    } else if (mistake.words.empty()) {
        const auto [longer, shorter] = std::ranges::mismatch(yours, best);
        mistake.words = "You returned a cable of length " + to_text(std::sqrt(*longer)) +
                        " where one of length " + to_text(std::sqrt(*shorter)) + " would do.";
    }
    return mistake;
}

/// Towns along a line, with gaps that are all equal or that grow.
Points street(int count, Point2 step, bool growing) {
    Points all;
    for (int i = 0; i < count; ++i) {
        const int t = growing ? i * (i + 1) / 2 : i;
        all.push_back({t * step.x + 0.0, t * step.y + 0.0});
    }
    return all;
}

/// The whole points of a rectangle, with every other row moved along by `stagger`.
Points blocks(int columns, int rows, Point2 size, double stagger = 0) {
    Points all;
    for (int x = 0; x < columns; ++x) {
        for (int y = 0; y < rows; ++y) {
            all.push_back({x * size.x + y % 2 * stagger, y * size.y});
        }
    }
    return all;
}

/// Villages of several sizes, far apart. The links between them are no town's nearest few.
Points villages(Random& random, Index count, Index size) {
    Points all;
    for (const Point2& centre : samples::on_grid(random, count, 900'000)) {
        for (const Point2& p : samples::on_grid(random, size, 10 << random.below(12))) {
            all.push_back({centre.x + p.x, centre.y + p.y});
        }
    }
    return all;
}

/// Scattered towns, with pairs of very short cables that are alike if a cable between towns a and b
/// is packed as a * base + b, for a base of 1000 or 1024, and with either town first.
Points clashing_cables(Random& random) {
    Points all = distinct(samples::scaled(samples::on_grid(random, 1060, 400'000), 1));
    random.shuffle(all);
    const auto pair_up = [&](Index a, Index b) { all[b] = {all[a].x + 1, all[a].y}; };
    for (Index low = 0; const Index base : {1000, 1024}) {
        pair_up(low, base + low + 2);
        pair_up(low + 1, low + 2);
        pair_up(base + low + 10, base + low + 11);
        pair_up(low + 10, base + low + 12);
        low += 3;
    }
    return all;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {map_of({{0, 0}, {4, 0}, {4, 1}, {0, 2}}),
                 map_of({{0, 0}, {9, 1}, {5, 2}, {4, 8}, {3, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases{map_of({{5, 0}, {4, 3}, {3, 4}, {0, 5}, {-3, 4}, {0, -5}})};
    for (const Points& all : samples::degenerate()) {
        cases.push_back(map_of(all));
    }
    Random fixed(1);
    Points wheel = hostile::on_circle(2);
    std::vector<Points> shapes{wheel,
                               blocks(5, 5, {1, 1}),
                               blocks(4, 4, {2, 9}, 1),
                               blocks(12, 2, {1, 50}),
                               villages(fixed, 3, 18),
                               villages(fixed, 8, 6),
                               hostile::parabola(20),
                               {{-1e6, -1e6}, {1e6, 999'999}, {0, 0}, {999'999, 1e6}},
                               {{0, 0}, {2, 0}, {1, 9}}};
    wheel.push_back({0, 0});
    shapes.push_back(wheel);
    for (const Point2 step : Points{{1, 0}, {0, 1}, {2, 3}, {3, -2}}) {
        shapes.push_back(street(7, step, true));
        // All but one are collinear, and that one may come anywhere.
        for (int place = 0; place <= 6; ++place) {
            Points all = street(6, step, true);
            all.insert(all.begin() + place, {4 * step.x - step.y, 4 * step.y + step.x});
            cases.push_back(in_order(all));
        }
    }
    for (const Points& shape : shapes) {
        Points all = distinct(shape);
        for (int copy = 0; copy < 4; ++copy) {
            cases.push_back(in_order(all));
            fixed.shuffle(all);
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 120, 30, [](Random& random, Index n) {
              if (random.below(4) == 0) {
                  return map_of(villages(random, 2 + random.below(3), 1 + n / 2));
              }
              return map_of(samples::on_grid(random, n, random.below(2) == 0 ? 6 : 1'000'000));
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    // Many lengths are equal; one town is next to all; and two long rows face each other.
    Points fan = street(1023, {1, 0}, false);
    fan.push_back({500, 900'000});
    Cases cases{map_of(samples::on_grid(random, 1024, 1'000'000)),
                map_of(villages(random, 8, 64)),
                map_of(blocks(32, 32, {1, 1})),
                map_of(fan),
                in_order(blocks(512, 2, {1, 900'000})),
                in_order(hostile::parabola(1000)),
                map_of(street(1024, {0, 1}, false))};
    cases.push_back(in_order(clashing_cables(random)));
    // Collinear towns have no triangles, and must be sorted.
    for (const Points& all : hostile::pivot_traps(street(1024, {1, -1}, true), 300)) {
        cases.push_back(in_order(all));
    }
    // The budget holds for few towns too, where a slow method might be thought good enough.
    for (const Index few : {64, 256}) {
        cases.push_back(map_of(samples::on_grid(random, few, 1'000'000)));
    }
    grade(task, cases, [](const Case& input) {
        const std::uint64_t n = input.parts[0].size();
        return Budget{.questions = n * (16 * std::bit_width(n - 1) + 20)};
    });
}
