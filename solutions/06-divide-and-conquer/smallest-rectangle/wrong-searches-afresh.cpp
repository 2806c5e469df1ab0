// Right, but makes three binary searches for each edge, which is a factor of lg h too many.
// Caught by: budget
#include "hullbook/kernel/search.hpp"
#include "task.hpp"

namespace exercise {

Box smallest_rectangle(const Oracle& kernel, const std::vector<Handle>& corners) {
    const Index h = corners.size();
    const auto at = [&](Index i) { return corners[i % h]; };
    std::optional<Box> best;
    for (Index i = 0; i < h; ++i) {
        const Handle from = at(i);
        const Handle to = at(i + 1);
        const Index top = hullbook::first_where(
            i + 1, i + h, [&](Index k) { return kernel.cross(from, to, at(k), at(k + 1)) <= 0; });
        const auto forwards = [&](Index k) { return dot(from, to, at(k), at(k + 1)); };
        const Index ahead =
            hullbook::first_where(i, top, [&](Index k) { return forwards(k) <= 0; });
        const Index behind =
            hullbook::first_where(top, i + h, [&](Index k) { return forwards(k) >= 0; });
        const Box box{from, to, at(ahead), at(top), at(behind)};
        if (!best || compare_areas(box, *best) < 0) {
            best = box;
        }
    }
    return *best;
}

}  // namespace exercise
