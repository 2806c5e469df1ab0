// Orders that make a quicksort with a fixed choice of pivot quadratic. A budget can use them,
// because they cost std::sort little.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "hullbook/kernel/random.hpp"

namespace hostile {

/// A quicksort whose pivot is the middle item, or the median of the first, middle and last.
struct Quicksort {
    bool swaps = false;  // whether it partitions by swapping, or keeps the items in order
    bool median_of_three = false;
    bool upper_middle = false;  // which of two middle items it takes
    bool mirrored = false;      // whether to trap it with the greatest items, and not the least
};

/// The sorted items, so listed that each of the first `rounds` partitions splits off only one or
/// two of them. The others are shuffled, in a fixed way. Needs over 2 * rounds + 4 items.
template <typename Item>
std::vector<Item> pivot_trap(const std::vector<Item>& sorted, Quicksort method,
                             std::size_t rounds) {
    // Sort the places, and give each pivot the least rank that is left.
    std::vector<std::size_t> places(sorted.size());
    std::iota(places.begin(), places.end(), std::size_t{0});
    std::size_t* first = places.data();
    std::size_t* const end = first + places.size();
    for (std::size_t round = 0; round < rounds; ++round, ++first) {
        const bool upper = method.upper_middle != method.mirrored;
        std::size_t* const pivot = first + (end - first - (upper ? 0 : 1)) / 2;
        first += method.median_of_three ? 1 : 0;
        if (method.swaps) {
            std::swap(*first, *pivot);
        } else {
            std::rotate(first, pivot, pivot + 1);
        }
    }
    std::span<std::size_t> rest(first, end);
    hullbook::Random(1).shuffle(rest);
    const auto mirror = [&](std::size_t i) { return method.mirrored ? sorted.size() - 1 - i : i; };
    std::vector<Item> items(sorted.size());
    for (std::size_t rank = 0; rank < sorted.size(); ++rank) {
        items[mirror(places[rank])] = sorted[mirror(rank)];
    }
    return items;
}

/// Traps for the first, last and middle item as a pivot, and for most medians of three.
/// On 1000 items std::sort makes at most about 1.6 n lg n comparisons.
template <typename Item>
std::vector<std::vector<Item>> pivot_traps(const std::vector<Item>& sorted, std::size_t rounds) {
    std::vector<std::vector<Item>> orders{sorted, {sorted.rbegin(), sorted.rend()}};
    for (const bool upper : {false, true}) {
        orders.push_back(pivot_trap(sorted, {.upper_middle = upper, .mirrored = true}, rounds));
        orders.push_back(pivot_trap(sorted, {.swaps = true, .upper_middle = upper}, rounds));
        orders.push_back(
            pivot_trap(sorted, {.swaps = true, .upper_middle = upper, .mirrored = true}, rounds));
    }
    orders.push_back(pivot_trap(sorted, {.median_of_three = true, .mirrored = true}, rounds));
    return orders;
}

/// Traps for every median of three as well, which cost std::sort as little only if the number of
/// items is odd. The first order is the sorted one. None of them is falling.
template <typename Item>
std::vector<std::vector<Item>> odd_pivot_traps(const std::vector<Item>& sorted,
                                               std::size_t rounds) {
    std::vector<std::vector<Item>> orders{sorted};
    for (const bool swaps : {false, true}) {
        for (const Quicksort method :
             {Quicksort{.swaps = swaps, .mirrored = true},
              Quicksort{.swaps = swaps, .upper_middle = true, .mirrored = true},
              Quicksort{.swaps = swaps, .median_of_three = true, .mirrored = true}}) {
            orders.push_back(pivot_trap(sorted, method, rounds));
        }
    }
    return orders;
}

}  // namespace hostile
