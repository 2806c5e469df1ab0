// Forgets the weight of what it has pruned in front.
// Caught by: random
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
    while (last - first > 1) {
        const auto middle = first + (last - first) / 2;
        std::nth_element(first, middle, last, less);
        const std::uint64_t up_to_middle = weigh(first, middle);
        if (2 * up_to_middle >= total) {
            last = middle;
        } else {
            first = middle;
        }
    }
    return first->place;
}

}  // namespace exercise
