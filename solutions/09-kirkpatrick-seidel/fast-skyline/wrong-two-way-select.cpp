// Right, but its selection sets aside only one copy of the pivot in each round.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// Appends the maxima of the points, from left to right.
static void conquer(const Oracle& kernel, std::vector<Handle> points, std::vector<Handle>& maxima) {
    if (points.empty()) {
        return;
    }
    const auto middle = points.begin() + static_cast<long>(points.size() / 2);
    for (auto first = points.begin(), last = points.end(); last - first > 1;) {
        const Handle pivot = last[-1];
        const auto cut =
            std::partition(first, last - 1, [&](Handle p) { return kernel.less_xy(p, pivot); });
        std::iter_swap(cut, last - 1);
        if (cut == middle) {
            break;
        }
        if (cut < middle) {
            first = cut + 1;
        } else {
            last = cut;
        }
    }
    const Handle top = *std::max_element(middle, points.end(), [&](Handle p, Handle q) {
        const Sign y = kernel.compare_y(p, q);
        return y != 0 ? y < 0 : kernel.less_xy(p, q);
    });
    std::vector<Handle> higher(points.begin(), middle);
    std::vector<Handle> further(middle, points.end());
    std::erase_if(higher, [&](Handle p) { return kernel.compare_y(p, top) <= 0; });
    std::erase_if(further, [&](Handle p) { return kernel.compare_x(p, top) <= 0; });
    conquer(kernel, std::move(higher), maxima);
    maxima.push_back(top);
    conquer(kernel, std::move(further), maxima);
}

std::vector<Handle> fast_skyline(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> maxima;
    conquer(kernel, points, maxima);
    return maxima;
}

}  // namespace exercise
