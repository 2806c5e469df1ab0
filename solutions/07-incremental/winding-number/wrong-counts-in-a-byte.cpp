// Counts the turns in 8 bits.
// Caught by: degenerate
#include <cstdint>

#include "task.hpp"

namespace exercise {

std::optional<int> winding_number(const std::vector<Point2>& loop, Point2 post) {
    std::int8_t turns = 0;
    for (Index i = 0; i < loop.size(); ++i) {
        const Point2 a = loop[i];
        const Point2 b = loop[(i + 1) % loop.size()];
        const Sign side = orientation(a, b, post);
        if (side == 0 && compare_xy(a, post) * compare_xy(post, b) >= 0) {
            return std::nullopt;
        }
        if (a.y <= post.y && post.y < b.y && side > 0) {
            ++turns;
        } else if (b.y <= post.y && post.y < a.y && side < 0) {
            --turns;
        }
    }
    return turns;
}

}  // namespace exercise
