// Computes in long double.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

using Long = long double;

static Long squared(Point2 p, Point2 q) {
    const Long dx = Long(q.x) - p.x;
    const Long dy = Long(q.y) - p.y;
    return dx * dx + dy * dy;
}

/// The squared distance from p to the segment ab, times the squared length of ab (or times 1, if
/// that is 0).
static Long scaled_distance(Point2 a, Point2 b, Point2 p, Long length, Long scale) {
    const Long dx = Long(b.x) - a.x;
    const Long dy = Long(b.y) - a.y;
    const Long along = dx * (Long(p.x) - a.x) + dy * (Long(p.y) - a.y);
    if (along <= 0) {
        return squared(a, p) * scale;
    }
    if (along >= length) {
        return squared(b, p) * scale;
    }
    const Long across = dx * (Long(p.y) - a.y) - dy * (Long(p.x) - a.x);
    return across * across;
}

/// Appends the positions that are kept strictly between `first` and `last`.
static void keep_between(const std::vector<Point2>& track, Index first, Index last,
                         double tolerance, std::vector<Index>& kept) {
    const Long length = squared(track[first], track[last]);
    const Long scale = length == 0 ? Long(1) : length;
    Long record = Long(tolerance) * tolerance * scale;
    Index apex = first;
    for (Index i = first + 1; i < last; ++i) {
        const Long distance = scaled_distance(track[first], track[last], track[i], length, scale);
        if (distance > record) {
            record = distance;
            apex = i;
        }
    }
    if (apex != first) {
        keep_between(track, first, apex, tolerance, kept);
        kept.push_back(apex);
        keep_between(track, apex, last, tolerance, kept);
    }
}

std::vector<Index> simplify_track(const std::vector<Point2>& track, double tolerance) {
    std::vector<Index> kept{0};
    keep_between(track, 0, track.size() - 1, tolerance, kept);
    kept.push_back(track.size() - 1);
    return kept;
}

}  // namespace exercise
