// The cases of this lab: how they are written, and which are allowed.
#pragma once

#include "support/grading/labs/bridges.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "task.hpp"

namespace multi_lp_cases {

using namespace bridges;
using namespace hull_labs;
using variants::joined;
using Numbers = std::vector<double>;

inline const Numbers& values_in(const Case& input, std::string_view name) {
    return std::ranges::find(input.parts, name, &Part::name)->values;
}

// Points and queries.

inline Case asking(const Points& all, const Numbers& queries) {
    return {points("points", all), Part{"queries", {"numbers", 1, true}, queries}};
}

inline Case planned(Case input, int levels, Index small) {
    input.parts.push_back(number("levels", levels));
    input.parts.push_back(number("small", static_cast<double>(small)));
    return input;
}

/// Each query as a point that comes after every input point with the same x.
inline Points queries_in(const Case& input) {
    const double top = std::ranges::max(input.points("points"), {}, &Point2::y).y + 1;
    Points queries;
    for (const double x : values_in(input, "queries")) {
        queries.push_back({x, top});
    }
    return queries;
}

inline bool can_ask(const Case& input) {
    const Numbers& xs = values_in(input, "queries");
    if (!has_points(input) || xs.empty()) {
        return false;
    }
    const auto [west, east] = std::ranges::minmax(input.points("points"), before);
    return std::ranges::adjacent_find(xs, std::greater_equal()) == xs.end() &&
           west.x <= xs.front() && xs.back() < east.x;
}

inline bool has_plan(const Case& input) {
    return can_ask(input) && is_whole(input.number("levels"), 1, 6) &&
           is_whole(input.number("small"), 2, 1e9);
}

inline bool asks_between_points(const Case& input) {
    const Numbers& xs = values_in(input, "queries");
    return in_general_position(input) &&
           std::ranges::none_of(input.points("points"), [&](const Point2& p) {
               return std::ranges::binary_search(xs, p.x);
           });
}

/// Up to k queries, each midway between two neighbouring x, or if `ties`, perhaps at the first.
inline Case with_queries(Random& random, const Points& all, Index k, bool ties) {
    const Points sorted = hostile::sorted_xy(all);
    Numbers xs;
    for (Index drawn = 0; drawn < k && all.size() > 1; ++drawn) {
        const Index i = random.below(all.size() - 1);
        const double x =
            ties && random.below(2) == 0 ? sorted[i].x : sorted[i].x / 2 + sorted[i + 1].x / 2;
        if (x < sorted.back().x) {
            xs.push_back(x);
        }
    }
    std::ranges::sort(xs);
    xs.erase(std::unique(xs.begin(), xs.end()), xs.end());
    return asking(all, xs);
}

template <bool Ties>
Case some_queries(Random& random, const Points& all) {
    return with_queries(random, all, 1 + random.below(4), Ties);
}

template <bool Ties>
Case some_plan(Random& random, const Points& all) {
    const Case input = some_queries<Ties>(random, all);
    const int levels = random.integer(1, 2);
    return planned(input, levels, all.size() > 100 ? 100 : 2 + random.below(10));
}

// Roofs, each held as the list of its edges' ends.

inline Part roof_part(const std::string& name, const Points& ends) {
    return {name, {"segments", 4, true}, points(name, ends).values};
}

inline Points ends_in(const Case& input) {
    return Case{Part{"ends", {"points", 2, true}, values_in(input, "roof")}}.points("ends");
}

/// Whether these are one or more edges of one upper hull, in order.
inline bool is_roof(Points ends) {
    for (Index i = 0; i < ends.size(); i += 2) {
        if (ends[i] == ends[i + 1]) {
            return false;
        }
    }
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    return !ends.empty() && upper_chain(ends) == ends;
}

inline bool has_roof(const Case& input) {
    return well_formed(input) && is_roof(ends_in(input));
}

inline bool roof_is_general(const Case& input) {
    Points ends = ends_in(input);
    ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
    return in_general_position({points("ends", ends), input.parts[1]});
}

/// About two thirds of the edges of the upper hull.
inline Part some_roof(Random& random, const Points& all) {
    const Points chain = upper_chain(all);
    Points ends;
    for (Index i = 1; i < chain.size(); ++i) {
        if (random.below(3) != 0) {
            ends.insert(ends.end(), {chain[i - 1], chain[i]});
        }
    }
    return roof_part("roof", ends);
}

/// A point, and a roof over the others. Half the time the point is a vertex of the upper hull.
inline Case some_point(Random& random, const Points& all) {
    const Point2 p = random.sample(random.below(2) == 0 ? all : upper_chain(all), 1).front();
    Points rest = all;
    rest.erase(std::ranges::find(rest, p));
    return {some_roof(random, rest), point("p", p)};
}

/// The cells are the points, taken so many at a time, and then one that is empty.
inline Case scanning(const Part& roof, const Points& all, Index size) {
    return {roof, points("points", all), number("cell size", static_cast<double>(size))};
}

inline std::vector<Points> cells_in(const Case& input) {
    const Points all = input.points("points");
    const auto size = static_cast<Index>(input.number("cell size"));
    std::vector<Points> cells;
    for (Index first = 0; first < all.size(); first += size) {
        cells.emplace_back(all.data() + first, all.data() + std::min(first + size, all.size()));
    }
    cells.emplace_back();
    return cells;
}

inline Case some_cells(Random& random, const Points& all) {
    const Part roof = some_roof(random, {all.data() + all.size() / 2, all.data() + all.size()});
    return scanning(roof, variants::shuffled(random, all), 1 + random.below(4));
}

}  // namespace multi_lp_cases
