// Sorts by quicksort with the median of three as its pivot: O(n²) in some orders.
// Caught by: sort_by_angle
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

static void quicksort(std::vector<Handle>& all, int low, int high, const auto& less) {
    if (low >= high) {
        return;
    }
    const int middle = low + (high - low + 1) / 2;
    for (const auto& [a, b] : {std::pair{low, middle}, {low, high}, {middle, high}}) {
        if (less(all[b], all[a])) {
            std::swap(all[a], all[b]);
        }
    }
    const Handle pivot = all[middle];
    int i = low;
    int j = high;
    while (i <= j) {
        while (less(all[i], pivot)) {
            ++i;
        }
        while (less(pivot, all[j])) {
            --j;
        }
        if (i <= j) {
            std::swap(all[i++], all[j--]);
        }
    }
    quicksort(all, low, j, less);
    quicksort(all, i, high, less);
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    std::vector<Handle> sorted = points;
    quicksort(sorted, 0, static_cast<int>(sorted.size()) - 1,
              [&](Handle p, Handle q) { return kernel.turns_left(o, p, q); });
    return sorted;
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
