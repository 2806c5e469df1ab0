// Adds the weights in 32 bits, which wrap round.
// Caught by: degenerate
#include <cstdint>

#include "task.hpp"

namespace exercise {

static std::uint32_t weigh(auto first, auto last) {
    std::uint32_t sum = 0;
    for (; first != last; ++first) {
        sum += first->weight;
    }
    return sum;
}

Handle weighted_median(const Oracle& kernel, std::vector<Town> towns) {
    const auto less = [&](const Town& a, const Town& b) {
        return kernel.less_xy(a.place, b.place);
    };
    const std::uint32_t total = weigh(towns.begin(), towns.end());
    auto first = towns.begin();
    auto last = towns.end();
    std::uint32_t before = 0;  // the weight of the towns in front of `first`
    while (last - first > 1) {
        const auto middle = first + (last - first) / 2;
        std::nth_element(first, middle, last, less);
        const std::uint32_t up_to_middle = before + weigh(first, middle);
        if (2 * up_to_middle >= total) {
            last = middle;
        } else {
            before = up_to_middle;
            first = middle;
        }
    }
    return first->place;
}

}  // namespace exercise
