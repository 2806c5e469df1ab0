// Right only in general position: it keeps copies, and walks only past right turns.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    Index i = left.size() - 1;
    Index j = 0;
    while (true) {
        if (i > 0 && kernel.orientation(left[i - 1], left[i], right[j]) < 0) {
            --i;
        } else if (j + 1 < right.size() &&
                   kernel.orientation(left[i], right[j], right[j + 1]) < 0) {
            ++j;
        } else {
            return {i, j};
        }
    }
}

Chain half(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.size() <= 1) {
        return points;
    }
    const auto middle = points.begin() + std::ssize(points) / 2;
    Chain left = exercise::half(kernel, Chain(points.begin(), middle));
    const Chain right = exercise::half(kernel, Chain(middle, points.end()));
    const auto [i, j] = exercise::walk_to_tangent(kernel, left, right);
    found_tangent(left[i], right[j]);
    left.resize(i + 1);
    for (Index k = j; k < right.size(); ++k) {
        left.push_back(right[k]);
    }
    return left;
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    Chain hull = exercise::half(kernel, sorted);
    std::reverse(sorted.begin(), sorted.end());
    const Chain upper = exercise::half(kernel, sorted);
    hull.insert(hull.end(), upper.begin() + 1, upper.end() - 1);
    return hull;
}

}  // namespace exercise
