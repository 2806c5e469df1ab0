// Large inputs on which a method that is quick on random points is slow.
#pragma once

#include <algorithm>
#include <vector>

#include "hullbook/kernel/orientation.hpp"
#include "hullbook/kernel/random.hpp"
#include "support/samples.hpp"

namespace hostile {

using hullbook::Random;
using samples::Points;

/// Ways to list sorted items, each with the method that it makes quadratic.
enum class Order {
    rising,      // the first or last item as a pivot; insertion without a shuffle
    falling,     // the same; insertion sort
    rise_fall,   // the middle item as a pivot
    fall_rise,   // the same, in the mirror
    outside_in,  // least, greatest, second least, ...: insertion at one end of a list
    inside_out,  // each item is a new least or greatest
};

inline constexpr Order all_orders[] = {Order::rising,    Order::falling,    Order::rise_fall,
                                       Order::fall_rise, Order::outside_in, Order::inside_out};

/// The numbers 0, ..., count - 1 in that order.
std::vector<std::size_t> ranks(Order order, std::size_t count);

/// The items, which are taken to be sorted, in that order.
template <typename Item>
std::vector<Item> arranged(const std::vector<Item>& sorted, Order order) {
    std::vector<Item> items;
    items.reserve(sorted.size());
    for (const std::size_t rank : ranks(order, sorted.size())) {
        items.push_back(sorted[rank]);
    }
    return items;
}

/// The points by x, and then by y.
Points sorted_xy(Points points);

/// (i, i^2) for i below `count`: all are vertices of the hull.
Points parabola(std::size_t count);

/// (2^i, 4^i) for up to 1000 values of i round 0. Quickhull splits off O(1) of them at a time.
Points doubling_parabola(std::size_t count);

/// The whole points of the triangle (0, 0), (side, 0), (0, side), of which 3 * side are on its
/// edges.
Points filled_triangle(int side);

/// Whole points in a triangle so thin that no filter by the extremes in a few directions removes
/// any. Its three vertices come first, and no other point is on its boundary.
Points thin_triangle(Random& random, std::size_t count);

}  // namespace hostile
