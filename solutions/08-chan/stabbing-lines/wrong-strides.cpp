// Right, but searches in strides of the square root of h.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// The first of the edges low to high - 1 that leads to the left of pq, or else `high`.
static Index first_leftwards(const Oracle& kernel, const std::vector<Handle>& corners, Index low,
                             Index high, Handle p, Handle q) {
    for (const Index stride : {static_cast<Index>(std::sqrt(high - low)) + 1, Index{1}}) {
        while (low + stride <= high &&
               kernel.cross(p, q, corners[low + stride - 1],
                            corners[(low + stride) % corners.size()]) <= 0) {
            low += stride;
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
        const Handle lowest = corners[first_leftwards(kernel, corners, 0, peak, p, q)];
        const Handle highest = corners[first_leftwards(kernel, corners, peak, h, q, p) % h];
        contacts.push_back(
            classify(kernel.orientation(p, q, lowest), kernel.orientation(p, q, highest)));
    }
    return contacts;
}

}  // namespace exercise
