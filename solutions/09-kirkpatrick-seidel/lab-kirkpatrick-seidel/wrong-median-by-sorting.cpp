// Sorts the points to find their median in line 4 of Connect: O(n log n).
// Caught by: connect_upper
#include <numeric>

#include "task.hpp"

namespace exercise {

static std::vector<Index> medians_of_five(std::vector<Index>& items, const Compare& compare) {
    std::vector<Index> medians;
    for (Index first = 0; first < items.size(); first += 5) {
        const Index last = std::min(first + 5, items.size());
        for (Index i = first + 1; i < last; ++i) {
            for (Index j = i; j > first && compare(items[j], items[j - 1]) < 0; --j) {
                std::swap(items[j], items[j - 1]);
            }
        }
        medians.push_back(items[(first + last - 1) / 2]);
    }
    return medians;
}

Index select_rank(std::vector<Index> items, Index k, const Compare& compare) {
    while (items.size() > 1) {
        const std::vector<Index> medians = medians_of_five(items, compare);
        const Index pivot = exercise::select_rank(medians, (medians.size() - 1) / 2, compare);
        std::vector<Index> less;
        std::vector<Index> greater;
        for (const Index item : items) {
            if (const Sign sign = compare(item, pivot); sign != 0) {
                (sign < 0 ? less : greater).push_back(item);
            }
        }
        const Index not_greater = items.size() - greater.size();
        if (k < less.size()) {
            items.swap(less);
        } else if (k < not_greater) {
            return pivot;
        } else {
            k -= not_greater;
            items.swap(greater);
        }
    }
    return items.front();
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    Pair touch{points.front(), points.front()};
    for (const Handle p : points) {
        const Sign higher = kernel.cross(slope.left, slope.right, touch.left, p);
        if (higher > 0) {
            touch = {p, p};
        } else if (higher == 0 && kernel.less_xy(p, touch.left)) {
            touch.left = p;
        } else if (higher == 0 && kernel.less_xy(touch.right, p)) {
            touch.right = p;
        }
    }
    return touch;
}

template <typename Item>
static Item median_of(const std::vector<Item>& list, const auto& compare) {
    std::vector<Index> positions(list.size());
    std::iota(positions.begin(), positions.end(), Index{0});
    return list[exercise::select_rank(positions, list.size() / 2,
                                      [&](Index i, Index j) { return compare(list[i], list[j]); })];
}

Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m) {
    const auto compare_slopes = [&](Pair one, Pair other) {
        return kernel.cross(other.left, other.right, one.left, one.right);
    };
    for (std::vector<Handle> kept;; points.swap(kept), kept.clear()) {
        std::vector<Pair> pairs;
        for (Index i = 0; i < points.size(); i += 2) {
            const Sign order =
                i + 1 < points.size() ? kernel.compare_xy(points[i], points[i + 1]) : 0;
            if (order == 0) {
                kept.push_back(points[i]);
            } else {
                pairs.push_back(order < 0 ? Pair{points[i], points[i + 1]}
                                          : Pair{points[i + 1], points[i]});
            }
        }
        if (pairs.empty()) {
            continue;
        }
        const Pair median = median_of(pairs, compare_slopes);
        const Pair touch = exercise::support(kernel, points, median);
        const bool too_steep = !kernel.less_xy(m, touch.right);
        if (!too_steep && !kernel.less_xy(m, touch.left)) {
            return touch;
        }
        for (const Pair pair : pairs) {
            const Sign steeper = compare_slopes(pair, median);
            if (!too_steep || steeper < 0) {
                kept.push_back(pair.left);
            }
            if (too_steep || steeper > 0) {
                kept.push_back(pair.right);
            }
        }
    }
}

void connect_upper(const Plane& kernel, std::vector<Handle> points, Handle a, Handle b, Run& run) {
    if (kernel.same(a, b)) {
        return;
    }
    std::erase_if(points, [&](Handle p) { return !kernel.turns_left(a, b, p); });
    if (points.empty()) {
        run.vertices.push_back(b);
        return;
    }
    std::vector<Handle> sorted = points;
    std::sort(sorted.begin(), sorted.end(),
              [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    const Handle m = sorted[sorted.size() / 2];
    run.medians.push_back(m);
    std::vector<Handle> left;
    std::vector<Handle> right;
    for (const Handle p : points) {
        if (const Sign side = kernel.compare_xy(p, m); side != 0) {
            (side < 0 ? left : right).push_back(p);
        }
    }
    points.insert(points.end(), {a, b});
    const auto [u, v] = exercise::bridge(kernel, points, m);
    exercise::connect_upper(kernel, left, a, u, run);
    run.vertices.push_back(v);
    exercise::connect_upper(kernel, right, v, b, run);
}

Run kirkpatrick_seidel(const Plane& /*kernel*/, const std::vector<Handle>& /*points*/) {
    todo();
}

}  // namespace exercise
