// Right, but shuffles only if there are more than 200 points.
// Caught by: budget
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

static Rim smallest(const std::vector<Handle>& points, Index count, const Rim& fixed) {
    Rim rim = fixed;
    for (Index i = 0; i < count && fixed.size() < 3; ++i) {
        if (rim.empty() || outside(rim, points[i])) {
            Rim more = fixed;
            more.push_back(points[i]);
            rim = smallest(points, i, more);
        }
    }
    return rim;
}

Rim enclosing_circle(const Oracle& kernel, std::vector<Handle> points) {
    if (points.size() > 200) {
        hullbook::Random(1).shuffle(points);
    }
    return smallest(points, points.size(), {});
}

}  // namespace exercise
