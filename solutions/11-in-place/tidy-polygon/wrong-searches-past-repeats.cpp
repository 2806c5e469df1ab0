// Right, but looks ahead from every entry for the next that differs, which is slow on long stays.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Index tidy_polygon(const Oracle& kernel, std::span<Handle> ring) {
    Index size = 0;
    for (Index i = 0; i < ring.size(); ++i) {
        Handle& next = ring[i];
        Index other = i + 1;
        while (other < ring.size() && kernel.same(next, ring[other])) {
            ++other;
        }
        if (other > i + 1) {
            continue;
        }
        while (size >= 2 && !kernel.turns_left(ring[size - 2], ring[size - 1], next)) {
            --size;
        }
        std::swap(ring[size++], next);
    }
    while (size > 2 && !kernel.turns_left(ring[size - 2], ring[size - 1], ring[0])) {
        --size;
    }
    // The start of the list has not been tested against its end.
    Index first = 0;
    while (!kernel.turns_left(ring[size - 1], ring[first], ring[first + 1])) {
        ++first;
    }
    const auto corners = ring.first(size);
    std::rotate(corners.begin(), corners.begin() + static_cast<long>(first), corners.end());
    return size - first;
}

}  // namespace exercise
