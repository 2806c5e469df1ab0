// The right answers: bridges, violators, and how the working set grows.
#pragma once

#include "cases.hpp"
#include "support/worker/indices.hpp"

namespace multi_lp_cases {

/// The bridges over the queries, none of them twice.
inline Points bridges_of(const Points& all, const Points& queries) {
    const Points chain = upper_chain(all);
    Points ends;
    for (const Point2& q : queries) {
        if (const auto [u, v] = edge_over(chain, q); ends.empty() || ends.back() != v) {
            ends.insert(ends.end(), {u, v});
        }
    }
    return ends;
}

/// The first edge whose line has p strictly above it, or nothing.
inline Points edge_under(const Points& ends, Point2 p) {
    for (Index i = 0; i < ends.size(); i += 2) {
        if (orientation(ends[i], ends[i + 1], p) > 0) {
            return {ends[i], ends[i + 1]};
        }
    }
    return {};
}

inline bool has_violator(const Points& ends, const Points& cell) {
    return std::ranges::any_of(cell, [&](const Point2& p) { return !edge_under(ends, p).empty(); });
}

/// What the first call of the box does with its cells.
struct Growth {
    wire::Indices joined{};
    Index divisions = 1;  // it and its recursive calls divide at least this often
};

inline Growth grow(const Points& all, const Points& queries, std::vector<Points> cells,
                   Index small) {
    const auto [west, east] = std::ranges::minmax(all, before);
    Points working{west, east};
    for (const Points& cell : cells) {
        working.push_back(cell.back());
    }
    Growth growth;
    // W may have a point twice or not, so the allowance counts every copy, and the stopping rule
    // none.
    for (Index passed = 0;;) {
        passed += working.size();
        growth.divisions +=
            passed <= 7 * all.size() / 8 && sorted_distinct(working).size() > small ? 1 : 0;
        if (growth.joined.size() == 2) {
            return growth;
        }
        const Points ends = bridges_of(working, queries);
        growth.joined.push_back(0);
        for (Points& cell : cells) {
            if (has_violator(ends, cell)) {
                working.insert(working.end(), cell.begin(), cell.end());
                cell.clear();
                ++growth.joined.back();
            }
        }
        if (growth.joined.back() == 0) {
            return growth;
        }
    }
}

}  // namespace multi_lp_cases
