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

/// One solve of the first call. W may have a point twice or not, so perhaps neither flag is set.
struct Solve {
    Index size;      // the different points of W
    bool fits;       // the allowance, even with every copy
    bool overdraws;  // even with none
};

/// What the first call of the box does with its cells.
struct Growth {
    wire::Indices joined{};
    std::vector<Solve> solves{};
};

inline Growth grow(const Points& all, const Points& queries, std::vector<Points> cells) {
    const auto [west, east] = std::ranges::minmax(all, before);
    Points working{west, east};
    for (const Points& cell : cells) {
        working.push_back(cell.back());
    }
    Growth growth;
    const Index allowance = 7 * all.size() / 8;
    for (Index most = 0, least = 0;;) {
        const Index size = sorted_distinct(working).size();
        most += working.size();
        least += size;
        growth.solves.push_back({size, most <= allowance, least > allowance});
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
