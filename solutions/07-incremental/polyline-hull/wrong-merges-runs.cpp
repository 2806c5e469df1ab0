// Right, but merges the runs on which the path climbs or descends, however many there are.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Handle> polyline_hull(const Oracle& kernel, const std::vector<Handle>& path) {
    if (path.size() <= 1) {
        return path;
    }
    const auto lower = [&](Handle p, Handle q) {
        const Sign y = kernel.compare_y(p, q);
        return y != 0 ? y < 0 : kernel.less_xy(p, q);
    };
    std::vector<Handle> all = path;
    for (auto run = all.begin(); run != all.end();) {
        auto end = std::is_sorted_until(run, all.end(), lower);
        if (end == run + 1) {
            end = std::is_sorted_until(run, all.end(),
                                       [&](Handle p, Handle q) { return lower(q, p); });
            std::reverse(run, end);
        }
        std::inplace_merge(all.begin(), run, end, lower);
        run = end;
    }
    std::vector<Handle> hull;
    for (int half = 0; half < 2; ++half) {
        const Index base = hull.size();
        for (const Handle p : all) {
            while (hull.size() >= base + 2 &&
                   !kernel.turns_left(hull[hull.size() - 2], hull.back(), p)) {
                hull.pop_back();
            }
            hull.push_back(p);
        }
        hull.pop_back();
        std::reverse(all.begin(), all.end());
    }
    const auto less = [&](Handle p, Handle q) { return kernel.less_xy(p, q); };
    std::rotate(hull.begin(), std::min_element(hull.begin(), hull.end(), less), hull.end());
    return hull;
}

}  // namespace exercise
