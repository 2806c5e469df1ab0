// Sorts by quicksort with the middle point as its pivot: O(n²) in some orders.
// Caught by: divide_and_conquer
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    Index i = left.size() - 1;
    Index j = 0;
    while (true) {
        if (i > 0 && !kernel.turns_left(left[i - 1], left[i], right[j])) {
            --i;
        } else if (j + 1 < right.size() && !kernel.turns_left(left[i], right[j], right[j + 1])) {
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

static Chain quicksorted(const Oracle& kernel, const Chain& points) {
    if (points.empty()) {
        return points;
    }
    const Handle pivot = points[points.size() / 2];
    Chain before;
    Chain after;
    for (const Handle p : points) {
        if (const Sign side = kernel.compare_xy(p, pivot); side != 0) {
            (side < 0 ? before : after).push_back(p);
        }
    }
    before = quicksorted(kernel, before);
    after = quicksorted(kernel, after);
    before.push_back(pivot);
    before.insert(before.end(), after.begin(), after.end());
    return before;
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = quicksorted(kernel, points);
    if (sorted.size() <= 1) {
        return sorted;
    }
    Chain hull = exercise::half(kernel, sorted);
    std::reverse(sorted.begin(), sorted.end());
    const Chain upper = exercise::half(kernel, sorted);
    // Both ends of the upper hull are already in the lower.
    hull.insert(hull.end(), upper.begin() + 1, upper.end() - 1);
    return hull;
}

}  // namespace exercise
