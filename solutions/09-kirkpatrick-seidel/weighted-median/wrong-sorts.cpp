// Right, but sorts all the towns.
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
    std::sort(towns.begin(), towns.end(), less);
    Index i = 0;
    for (std::uint64_t sum = towns[0].weight; 2 * sum < total; sum += towns[i].weight) {
        ++i;
    }
    return towns[i].place;
}

}  // namespace exercise
