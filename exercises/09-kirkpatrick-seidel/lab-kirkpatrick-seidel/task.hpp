#pragma once

#include <functional>

#include "exercise.hpp"

namespace exercise {

/// The tests of an Oracle that this lab needs, in a plane that can be rotated. Each counts as one.
class Plane {
public:
    /// The same points, rotated by 180°: every order is reversed, and every turn is kept.
    [[nodiscard]] Plane half_turned() const {
        Plane other;
        other.turned_ = !turned_;
        return other;
    }

    /// +1 if r lies to the left of the line from p to q, -1 if to the right, 0 if collinear.
    Sign orientation(Handle p, Handle q, Handle r) const;
    /// The sign of (q - p) x (s - r). For p before q, it is +1 if s is higher than r for the slope
    /// of pq.
    Sign cross(Handle p, Handle q, Handle r, Handle s) const;
    /// -1 if p comes before q, by x and then by y; 0 if they coincide; +1 otherwise.
    Sign compare_xy(Handle p, Handle q) const;

    /// Whether the path p, q, r turns strictly left at q.
    bool turns_left(Handle p, Handle q, Handle r) const;
    /// Whether p comes strictly before q, by x and then by y.
    bool less_xy(Handle p, Handle q) const;
    /// Whether p and q coincide.
    bool same(Handle p, Handle q) const;

private:
    bool turned_ = false;
};

/// Compares two items: -1 if the first is the lesser, 0 if they are equal, and +1 otherwise.
using Compare = std::function<Sign(Index, Index)>;

/// Two points, of which `left` does not come after `right`.
struct Pair {
    Handle left;
    Handle right;
};

/// What the algorithm has found.
struct Run {
    std::vector<Handle> vertices;
    std::vector<Handle> medians;  ///< Each m of line 4 of Connect, in the order of the calls.
};

/// Stage 1. The item of rank k, counting from 0.
Index select_rank(std::vector<Index> items, Index k, const Compare& compare);

/// Stage 2. The first and the last point on the upper supporting line that is parallel to `slope`.
Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope);

/// Stage 3. The edge of the upper hull that starts at or before m, and ends after it.
Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m);

/// Stage 4. Appends to `run` the upper hull's vertices after a, as far as b, and the medians.
void connect_upper(const Plane& kernel, std::vector<Handle> points, Handle a, Handle b, Run& run);

/// Stage 5. The hull of one or more points, counter-clockwise from the least, and the medians.
Run kirkpatrick_seidel(const Plane& kernel, const std::vector<Handle>& points);

}  // namespace exercise
