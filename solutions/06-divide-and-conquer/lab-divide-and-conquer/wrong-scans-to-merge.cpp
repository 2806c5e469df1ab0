// Right, but it finds each tangent by a scan of all the points, and so makes n lg n tests.
// Caught by: half
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    todo();
}

Chain half(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.size() <= 1) {
        return points;
    }
    const auto middle = points.begin() + std::ssize(points) / 2;
    const Chain left = exercise::half(kernel, Chain(points.begin(), middle));
    exercise::half(kernel, Chain(middle, points.end()));
    Chain chain;
    for (const Handle r : points) {
        while (chain.size() >= 2 && !kernel.turns_left(chain[chain.size() - 2], chain.back(), r)) {
            chain.pop_back();
        }
        chain.push_back(r);
    }
    Index i = 0;
    while (i + 1 < left.size() && left[i + 1].index() == chain[i + 1].index()) {
        ++i;
    }
    found_tangent(chain[i], chain[i + 1]);
    return chain;
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
