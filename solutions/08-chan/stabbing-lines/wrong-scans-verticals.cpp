// Right, but tries every vertex against a vertical line.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// The first of the edges low to high - 1 that leads to the left of pq, or else `high`.
static Index first_leftwards(const Oracle& kernel, const std::vector<Handle>& corners, Index low,
                             Index high, Handle p, Handle q) {
    while (low < high) {
        const Index i = low + (high - low) / 2;
        if (kernel.cross(p, q, corners[i], corners[(i + 1) % corners.size()]) > 0) {
            high = i;
        } else {
            low = i + 1;
        }
    }
    return low;
}

/// From the sides on which the rightmost and the leftmost vertex lie.
static Contact classify(Sign rightmost, Sign leftmost) {
    const Sign product = rightmost * leftmost;
    return product < 0 ? Contact::cuts : product == 0 ? Contact::touches : Contact::misses;
}

std::vector<Contact> stabbing_lines(const Oracle& kernel, const std::vector<Handle>& corners,
                                    const std::vector<Line>& lines) {
    const Index h = corners.size();
    Index peak = 0;
    while (peak + 1 < h && kernel.less_xy(corners[peak], corners[peak + 1])) {
        ++peak;
    }
    std::vector<Contact> contacts;
    for (auto [p, q] : lines) {
        if (kernel.less_xy(q, p)) {
            std::swap(p, q);
        }
        if (kernel.compare_x(p, q) == 0) {
            Sign least = 1;
            Sign most = -1;
            for (const Handle corner : corners) {
                const Sign side = kernel.orientation(p, q, corner);
                least = std::min(least, side);
                most = std::max(most, side);
            }
            contacts.push_back(classify(least, most));
            continue;
        }
        const Handle lowest = corners[first_leftwards(kernel, corners, 0, peak, p, q)];
        const Handle highest = corners[first_leftwards(kernel, corners, peak, h, q, p) % h];
        contacts.push_back(
            classify(kernel.orientation(p, q, lowest), kernel.orientation(p, q, highest)));
    }
    return contacts;
}

}  // namespace exercise
