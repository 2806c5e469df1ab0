// Right, but puts up to 64 points in order by insertion.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle halving_line(const Oracle& kernel, std::vector<Handle> points, Handle pivot, Index rank) {
    const auto below = [&](Handle p, Handle q) { return kernel.orientation(q, pivot, p) < 0; };
    if (points.size() <= 64) {
        for (Index i = 1; i < points.size(); ++i) {
            for (Index j = i; j > 0 && below(points[j], points[j - 1]); --j) {
                std::swap(points[j], points[j - 1]);
            }
        }
        return points[rank];
    }
    std::nth_element(points.begin(), points.begin() + std::ptrdiff_t(rank), points.end(), below);
    return points[rank];
}

}  // namespace exercise
