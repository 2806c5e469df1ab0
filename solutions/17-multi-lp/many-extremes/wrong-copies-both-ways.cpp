// Right, but gives both halves every point with the x of the answer.
// Caught by: budget
#include "task.hpp"

namespace exercise {

static Handle highest(const Oracle& kernel, const std::vector<Handle>& points, const Edge& slope) {
    Handle best = points.front();
    for (const Handle p : points) {
        best = kernel.cross(slope.left, slope.right, best, p) > 0 ? p : best;
    }
    return best;
}

std::vector<Handle> many_extremes(const Oracle& kernel, const std::vector<Handle>& points,
                                  const std::vector<Edge>& slopes) {
    if (slopes.empty()) {
        return {};
    }
    const auto middle = slopes.begin() + std::ssize(slopes) / 2;
    const Handle m = highest(kernel, points, *middle);
    std::vector<Handle> before;
    std::vector<Handle> after;
    for (const Handle p : points) {
        const Sign side = kernel.compare_x(p, m);
        if (side <= 0) {
            before.push_back(p);
        }
        if (side >= 0) {
            after.push_back(p);
        }
    }
    std::vector<Handle> answers = exercise::many_extremes(kernel, after, {slopes.begin(), middle});
    answers.push_back(m);
    const std::vector<Handle> steeper =
        exercise::many_extremes(kernel, before, {middle + 1, slopes.end()});
    answers.insert(answers.end(), steeper.begin(), steeper.end());
    return answers;
}

}  // namespace exercise
