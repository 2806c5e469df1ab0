// Returns one handle again and again for points that coincide, and so loses the others.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_around(const Oracle& kernel, std::vector<Handle> points, Handle centre) {
    // 0 at the centre; 1 from straight up to just before straight down; 2 for the rest of the turn.
    const auto part = [&](Handle p) {
        const Sign x = kernel.compare_x(p, centre);
        const Sign lean = x != 0 ? -x : kernel.compare_y(p, centre);
        return lean == 0 ? 0 : lean > 0 ? 1 : 2;
    };
    const auto before = [&](Handle p, Handle q) {
        if (const int gap = part(p) - part(q); gap != 0) {
            return gap < 0;
        }
        const Sign side = kernel.orientation(centre, p, q);
        return side != 0 ? side > 0 : !kernel.between(centre, q, p);
    };
    std::sort(points.begin(), points.end(), before);
    for (Index i = 1; i < points.size(); ++i) {
        points[i] = kernel.same(points[i - 1], points[i]) ? points[i - 1] : points[i];
    }
    return points;
}

}  // namespace exercise
