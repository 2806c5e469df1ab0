// Right, but sets aside only one copy of the pivot in each round.
// Caught by: budget
#include <cstdint>

#include "task.hpp"

namespace exercise {

static std::uint64_t weigh(auto first, auto last) {
    std::uint64_t sum = 0;
    for (; first != last; ++first) {
        sum += first->weight;
    }
    return sum;
}

Handle weighted_median(const Oracle& kernel, std::vector<Town> towns) {
    const auto less = [&](const Town& a, const Town& b) {
        return kernel.less_xy(a.place, b.place);
    };
    const std::uint64_t total = weigh(towns.begin(), towns.end());
    auto first = towns.begin();
    auto last = towns.end();
    std::uint64_t before = 0;  // the weight of the towns in front of `first`
    while (last - first > 1) {
        const Town pivot = last[-1];
        const auto cut =
            std::partition(first, last - 1, [&](const Town& t) { return less(t, pivot); });
        std::iter_swap(cut, last - 1);
        const std::uint64_t up_to_cut = before + weigh(first, cut);
        if (2 * up_to_cut >= total) {
            last = cut;
        } else if (2 * (up_to_cut + pivot.weight) >= total) {
            return pivot.place;
        } else {
            before = up_to_cut + pivot.weight;
            first = cut + 1;
        }
    }
    return first->place;
}

}  // namespace exercise
