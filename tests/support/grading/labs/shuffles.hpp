// For labs whose algorithm begins with a shuffle: whether the order of the work looks random.
#pragma once

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

#include "support/grading/labs/lab.hpp"

namespace shuffles {

using hullbook::Index;

/// In a random order, more than half of the steps from one place to the next differ in length.
inline bool has_pattern(const std::vector<Index>& order) {
    std::set<Index> steps;
    for (Index i = 1; i < order.size(); ++i) {
        steps.insert(order[i] - order[i - 1]);
    }
    return steps.size() < order.size() / 4;
}

/// In a random order, each quarter of the input is spread evenly over the quarters of the order.
/// The sum is then chi-squared with 9 degrees of freedom, and passes 80 less than once in 10^12.
inline bool is_uneven(const std::vector<Index>& order) {
    const Index n = order.size();
    std::vector<Index> sorted = order;
    std::ranges::sort(sorted);
    std::array<double, 16> counts{};
    for (Index i = 0; i < n; ++i) {
        const auto rank =
            static_cast<Index>(std::ranges::lower_bound(sorted, order[i]) - sorted.begin());
        ++counts.at(4 * (4 * i / n) + 4 * rank / n);
    }
    const double expected = static_cast<double>(n) / 16;
    double sum = 0;
    for (const double count : counts) {
        sum += (count - expected) * (count - expected) / expected;
    }
    // The second term forgives a slight bias, as from swapping each item with any of the n.
    return sum > 80 + expected;
}

/// Fails an order of 100 or more places that no shuffle would give. `said` leads up to the places.
inline void require_shuffle(const std::vector<Index>& order, const std::string& said) {
    if (order.size() < 100 || !(has_pattern(order) || is_uneven(order))) {
        return;
    }
    std::string words = said + " in the order ";
    for (Index i = 0; i < 6; ++i) {
        words += std::to_string(order[i]) + ", ";
    }
    grading::wrong_method(
        words + "..., which " +
        (has_pattern(order) ? "follows a pattern" : "favours some parts of the list over others") +
        ". The bound on the expected cost needs a random order, so shuffle the "
        "whole list, as in line 1.");
}

}  // namespace shuffles
