// Decides in long double whether the nearest point of the segment is its start.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static Exact squared(Point2 p, Point2 q) {
    const Exact dx = Exact(q.x) - p.x;
    const Exact dy = Exact(q.y) - p.y;
    return dx * dx + dy * dy;
}

/// The squared distance from p to the segment ab, times the squared length of ab (or times 1, if
/// that is 0).
static Exact scaled_distance(Point2 a, Point2 b, Point2 p, const Exact& length,
                             const Exact& scale) {
    const Exact dx = Exact(b.x) - a.x;
    const Exact dy = Exact(b.y) - a.y;
    const Exact along = dx * (Exact(p.x) - a.x) + dy * (Exact(p.y) - a.y);
    using Long = long double;
    if ((Long{b.x} - a.x) * (Long{p.x} - a.x) + (Long{b.y} - a.y) * (Long{p.y} - a.y) <= 0) {
        return squared(a, p) * scale;
    }
    if ((along - length).sign() >= 0) {
        return squared(b, p) * scale;
    }
    const Exact across = dx * (Exact(p.y) - a.y) - dy * (Exact(p.x) - a.x);
    return across * across;
}

/// Appends the positions that are kept strictly between `first` and `last`.
static void keep_between(const std::vector<Point2>& track, Index first, Index last,
                         double tolerance, std::vector<Index>& kept) {
    const Exact length = squared(track[first], track[last]);
    const Exact scale = length.sign() == 0 ? Exact(1) : length;
    Exact record = Exact(tolerance) * tolerance * scale;
    Index apex = first;
    for (Index i = first + 1; i < last; ++i) {
        const Exact distance = scaled_distance(track[first], track[last], track[i], length, scale);
        if ((distance - record).sign() > 0) {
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
