#pragma once

#include "exercise.hpp"

namespace exercise {

/// A convex polygon, counter-clockwise, as a doubly linked list. An edge is named by the vertex at
/// which it starts. A point that the links no longer lead to is not a vertex.
class Ring {
public:
    /// A ring with no links yet, for handles whose index() is less than `count`.
    explicit Ring(Index count) : next_(count), previous_(count) {}

    /// The vertex after v.
    [[nodiscard]] Handle next(Handle v) const { return next_[v.index()]; }
    /// The vertex before v.
    [[nodiscard]] Handle previous(Handle v) const { return previous_[v.index()]; }

    /// Makes b follow a, and a precede b.
    void link(Handle a, Handle b) {
        next_[a.index()] = b;
        previous_[b.index()] = a;
    }

private:
    std::vector<Handle> next_;
    std::vector<Handle> previous_;
};

/// A run of the algorithm on n points.
struct Run {
    std::vector<Handle> order;  ///< All n points, in the order of their steps.
    std::vector<Index> moves;   ///< For each of the n steps, how many points moved in it.
    std::vector<Handle> hull;   ///< The vertices, counter-clockwise from the least.
};

/// Stage 1. Whether q sees the edge from u to v, and lies between its ends.
bool in_conflict(const Oracle& kernel, Handle q, Handle u, Handle v);

/// Stage 2. Makes p a vertex, given that it sees the edge that starts at u. Returns the edges that
/// go.
std::vector<Handle> insert(const Oracle& kernel, Ring& ring, Handle p, Handle u);

/// Stage 3. Lines 2 to 8 of RandomIncremental, on one or more points in the order given.
Run insert_all(const Oracle& kernel, const std::vector<Handle>& points);

/// Stage 4. The whole algorithm, on one or more points.
Run random_incremental(const Oracle& kernel, const std::vector<Handle>& points);

}  // namespace exercise
