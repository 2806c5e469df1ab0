#include "support/grading/inputs/orders.hpp"

#include <cmath>

#include "hullbook/kernel/sort.hpp"

namespace hostile {

std::vector<std::size_t> ranks(Order order, std::size_t count) {
    std::vector<std::size_t> result(count);
    const std::size_t last = count - 1;
    const auto from_the_ends = [&](std::size_t i) { return i % 2 == 0 ? i / 2 : last - i / 2; };
    for (std::size_t i = 0; i < count; ++i) {
        switch (order) {
            case Order::rising:
                result[i] = i;
                break;
            case Order::falling:
                result[i] = last - i;
                break;
            case Order::rise_fall:
                result[from_the_ends(i)] = i;
                break;
            case Order::fall_rise:
                result[from_the_ends(i)] = last - i;
                break;
            case Order::outside_in:
                result[i] = from_the_ends(i);
                break;
            case Order::inside_out:
                result[last - i] = from_the_ends(i);
                break;
        }
    }
    return result;
}

Points sorted_xy(Points points) {
    hullbook::merge_sort(points, [](const auto& p, const auto& q) { return compare_xy(p, q) < 0; });
    return points;
}

Points parabola(std::size_t count) {
    Points points;
    for (std::size_t i = 0; i < count; ++i) {
        const auto x = static_cast<double>(i);
        points.push_back({x, x * x});
    }
    return points;
}

Points doubling_parabola(std::size_t count) {
    Points points;
    for (std::size_t i = 0; i < count; ++i) {
        const double x = std::ldexp(1, static_cast<int>(i) - static_cast<int>(count / 2));
        points.push_back({x, x * x});
    }
    return points;
}

Points filled_triangle(int side) {
    Points points;
    for (int x = 0; x <= side; ++x) {
        for (int y = 0; x + y <= side; ++y) {
            points.push_back({1.0 * x, 1.0 * y});
        }
    }
    return points;
}

Points thin_triangle(Random& random, std::size_t count) {
    // Sheared to slope 3/7, its middle vertex is extreme in no direction that a filter would try.
    constexpr int half = 1'000'000;
    constexpr int height = 2000;
    const auto sheared = [](double x, double y) { return hullbook::Point2{7 * x, 3 * x + y}; };
    Points points{sheared(-half, 0), sheared(half, 0), sheared(0, height)};
    while (points.size() < count) {
        const int x = random.integer(-half, half);
        const int y = random.integer(1, height);
        if (std::abs(x) + y * (half / height) < half) {
            points.push_back(sheared(x, y));
        }
    }
    return points;
}

}  // namespace hostile
