// Right, but sorts the points that tie, which may be all of them.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Edge far_side(const Oracle& kernel, const std::vector<Handle>& points, Handle from, Handle to) {
    Handle best = points.front();
    for (const Handle p : points) {
        best = kernel.cross(from, to, best, p) > 0 ? p : best;
    }
    std::vector<Handle> run = points;
    std::erase_if(run, [&](Handle p) { return kernel.cross(from, to, best, p) != 0; });
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    std::stable_sort(run.begin(), run.end(), less);
    return less(from, to) ? Edge{run.front(), run.back()} : Edge{run.back(), run.front()};
}

}  // namespace exercise
