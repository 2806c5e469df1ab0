// Right, but scans all the points again for each vertex if there are at most 64.
// Caught by: budget
#include "task.hpp"

namespace exercise {

static std::vector<Handle> scan(const Oracle& kernel, std::vector<Handle> sorted) {
    sorted.erase(std::unique(sorted.begin(), sorted.end(),
                             [&](Handle p, Handle q) { return kernel.same(p, q); }),
                 sorted.end());
    if (sorted.size() <= 1) {
        return sorted;
    }
    std::vector<Handle> hull;
    for (int half = 0; half < 2; ++half) {
        const Index base = hull.size();
        for (const Handle p : sorted) {
            while (hull.size() >= base + 2 &&
                   !kernel.turns_left(hull[hull.size() - 2], hull.back(), p)) {
                hull.pop_back();
            }
            hull.push_back(p);
        }
        hull.pop_back();
        std::ranges::reverse(sorted);
    }
    return hull;
}

std::vector<Index> leave_one_out(const Oracle& kernel, std::vector<Handle> points) {
    std::ranges::sort(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    const std::vector<Handle> hull = scan(kernel, points);
    const Index h = hull.size();
    std::vector<Index> sizes(points.size(), h);
    const auto hull_without = [&](const std::vector<Index>& leaving) {
        std::vector<bool> gone(points.size());
        for (const Index i : leaving) {
            gone[hull[i].index()] = true;
        }
        std::vector<Handle> rest = points;
        std::erase_if(rest, [&](Handle p) { return gone[p.index()]; });
        return scan(kernel, rest);
    };
    if (h <= 64) {
        for (Index i = 0; i < h; ++i) {
            sizes[hull[i].index()] = hull_without({i}).size();
        }
        return sizes;
    }
    std::array<std::vector<Index>, 3> colours;
    for (Index i = 0; i < h; ++i) {
        colours[i + 1 == h ? 2 : i % 2].push_back(i);
    }
    for (const std::vector<Index>& leaving : colours) {
        const std::vector<Handle> smaller = hull_without(leaving);
        std::vector<Index> place(points.size());
        for (Index k = 0; k < smaller.size(); ++k) {
            place[smaller[k].index()] = k;
        }
        for (const Index i : leaving) {
            const Index from = place[hull[(i + h - 1) % h].index()];
            const Index to = place[hull[(i + 1) % h].index()];
            sizes[hull[i].index()] = h - 2 + (to + smaller.size() - from) % smaller.size();
        }
    }
    return sizes;
}

}  // namespace exercise
