#pragma once

#include "exercise.hpp"

namespace exercise {

/// Two points, of which `left` comes before `right`.
struct Edge {
    Handle left;
    Handle right;
};

/// A partial upper hull: some edges of one upper hull, from left to right, none of them twice.
using Roof = std::vector<Edge>;

using Cell = std::vector<Handle>;

struct Plan {
    int levels;   ///< t: there are up to 4^t cells.
    Index small;  ///< n0: up to this many points are solved by sorting.
};

/// What one call of MultiLP finds.
struct Run {
    Roof roof;
    std::vector<Index> joined;  ///< For each scan of this call, how many cells it added to W.
};

// Two algorithms of earlier chapters are written for you. Their tests count as yours.

/// The vertices of the upper hull, from the least to the greatest, by sorting.
std::vector<Handle> upper_hull(const std::vector<Handle>& points);

/// Divides one or more points into at most 4^levels cells, none empty. Some copies may be dropped.
std::vector<Cell> make_cells(const std::vector<Handle>& points, int levels);

/// Stage 1. The bridges over the queries, from the whole upper hull.
Roof by_sorting(const Oracle& kernel, const std::vector<Handle>& points,
                const std::vector<Handle>& queries);

/// Stage 2. Whether p is strictly above the line of some edge.
bool above_roof(const Oracle& kernel, const Roof& roof, Handle p);

/// Stage 3. Empties each cell that has a violator into `working`, and returns how many those were.
Index add_cells(const Oracle& kernel, const Roof& roof, std::vector<Cell>& cells,
                std::vector<Handle>& working);

/// Stage 4. Edges on the lines of the bridges over the queries, by growing a working set.
Run multi_lp(const Oracle& kernel, const std::vector<Handle>& points,
             const std::vector<Handle>& queries, Plan plan);

}  // namespace exercise
