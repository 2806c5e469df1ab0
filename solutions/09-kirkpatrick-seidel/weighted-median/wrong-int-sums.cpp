// Adds the weights in 32 bits with a sign, which 3,000 heavy towns overflow.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static int weigh(auto first, auto last) {
    int sum = 0;
    for (; first != last; ++first) {
        sum += static_cast<int>(first->weight);
    }
    return sum;
}

Handle weighted_median(const Oracle& kernel, std::vector<Town> towns) {
    const auto less = [&](const Town& a, const Town& b) {
        return kernel.less_xy(a.place, b.place);
    };
    const int total = weigh(towns.begin(), towns.end());
    auto first = towns.begin();
    auto last = towns.end();
    int before = 0;  // the weight of the towns in front of `first`
    while (last - first > 1) {
        const auto middle = first + (last - first) / 2;
        std::nth_element(first, middle, last, less);
        const int up_to_middle = before + weigh(first, middle);
        if (up_to_middle >= total - up_to_middle) {
            last = middle;
        } else {
            before = up_to_middle;
            first = middle;
        }
    }
    return first->place;
}

}  // namespace exercise
