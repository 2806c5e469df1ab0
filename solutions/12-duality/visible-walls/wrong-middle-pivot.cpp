// Right, but its quicksort takes the middle point as the pivot.
// Caught by: budget
#include "task.hpp"

namespace exercise {

static std::vector<Handle> sorted(const Oracle& kernel, const std::vector<Handle>& points) {
    if (points.size() < 2) {
        return points;
    }
    const Handle pivot = points[points.size() / 2];
    std::array<std::vector<Handle>, 2> sides;
    for (const Handle p : points) {
        if (p.index() != pivot.index()) {
            sides[kernel.less_xy(p, pivot) ? 0 : 1].push_back(p);
        }
    }
    std::vector<Handle> all = sorted(kernel, sides[0]);
    all.push_back(pivot);
    for (const Handle p : sorted(kernel, sides[1])) {
        all.push_back(p);
    }
    return all;
}

std::vector<Handle> visible_walls(const Oracle& kernel, const std::vector<Handle>& normals,
                                  Handle origin) {
    std::vector<Handle> points = normals;
    points.push_back(origin);
    points = sorted(kernel, points);
    const auto same = [&](Handle p, Handle q) { return kernel.same(p, q); };
    points.erase(std::unique(points.begin(), points.end(), same), points.end());
    std::vector<Handle> walls;
    for (int half = 0; half < 2 && !points.empty(); ++half) {
        std::vector<Handle> chain;
        for (const Handle p : points) {
            while (chain.size() >= 2 && !kernel.turns_left(chain.end()[-2], chain.back(), p)) {
                chain.pop_back();
            }
            chain.push_back(p);
        }
        walls.insert(walls.end(), chain.begin(), chain.end() - 1);
        std::reverse(points.begin(), points.end());
    }
    std::erase_if(walls, [&](Handle p) { return kernel.same(p, origin); });
    return walls;
}

}  // namespace exercise
