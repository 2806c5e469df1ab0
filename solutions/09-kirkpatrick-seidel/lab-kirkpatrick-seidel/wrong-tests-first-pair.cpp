// Tests the slope of the first pair in place of the median, which can be quadratic.
// Caught by: bridge
#include "task.hpp"

namespace exercise {

Index select_rank(std::vector<Index> /*items*/, Index /*k*/, const Compare& /*compare*/) {
    todo();
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    Pair touch{points.front(), points.front()};
    for (const Handle p : points) {
        const Sign higher = kernel.cross(slope.left, slope.right, touch.left, p);
        if (higher > 0) {
            touch = {p, p};
        } else if (higher == 0 && kernel.less_xy(p, touch.left)) {
            touch.left = p;
        } else if (higher == 0 && kernel.less_xy(touch.right, p)) {
            touch.right = p;
        }
    }
    return touch;
}

Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m) {
    const auto compare_slopes = [&](Pair one, Pair other) {
        return kernel.cross(other.left, other.right, one.left, one.right);
    };
    for (std::vector<Handle> kept;; points.swap(kept), kept.clear()) {
        std::vector<Pair> pairs;
        for (Index i = 0; i < points.size(); i += 2) {
            const Sign order =
                i + 1 < points.size() ? kernel.compare_xy(points[i], points[i + 1]) : 0;
            if (order == 0) {
                kept.push_back(points[i]);
            } else {
                pairs.push_back(order < 0 ? Pair{points[i], points[i + 1]}
                                          : Pair{points[i + 1], points[i]});
            }
        }
        if (pairs.empty()) {
            continue;
        }
        const Pair median = pairs.front();
        const Pair touch = exercise::support(kernel, points, median);
        const bool too_steep = !kernel.less_xy(m, touch.right);
        if (!too_steep && !kernel.less_xy(m, touch.left)) {
            return touch;
        }
        for (const Pair pair : pairs) {
            const Sign steeper = compare_slopes(pair, median);
            if (!too_steep || steeper < 0) {
                kept.push_back(pair.left);
            }
            if (too_steep || steeper > 0) {
                kept.push_back(pair.right);
            }
        }
    }
}

void connect_upper(const Plane& /*kernel*/, std::vector<Handle> /*points*/, Handle /*a*/,
                   Handle /*b*/, Run& /*run*/) {
    todo();
}

Run kirkpatrick_seidel(const Plane& /*kernel*/, const std::vector<Handle>& /*points*/) {
    todo();
}

}  // namespace exercise
