// Takes two slopes for equal if their right ends are at one height.
// Caught by: degenerate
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
    if (slopes.size() > 1 && kernel.compare_y(slopes.front().right, slopes.back().right) == 0) {
        return std::vector(slopes.size(), highest(kernel, points, slopes[0]));
    }
    const auto middle = slopes.begin() + std::ssize(slopes) / 2;
    const Handle m = highest(kernel, points, *middle);
    std::vector<Handle> before{m};
    std::vector<Handle> after{m};
    for (const Handle p : points) {
        if (const Sign side = kernel.compare_xy(p, m); side != 0) {
            (side < 0 ? before : after).push_back(p);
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
