// The walk drops a point only where the joined chain does not turn left, and such a point is no
// vertex. It stops when the chain turns left everywhere, and then the chain is the half hull. A
// point is dropped at most once, so after the sort there are only O(n) tests.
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

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    const auto same = [&](Handle p, Handle q) { return kernel.same(p, q); };
    sorted.erase(std::unique(sorted.begin(), sorted.end(), same), sorted.end());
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
