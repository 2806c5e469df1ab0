// Selection, and sorting in place.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "hullbook/kernel/in_place.hpp"
#include "hullbook/kernel/orientation.hpp"
#include "hullbook/kernel/random.hpp"
#include "hullbook/kernel/select.hpp"
#include "support/catch.hpp"

using namespace hullbook;

namespace {

std::vector<int> draw(Random& random, int count, int largest) {
    std::vector<int> items(count);
    std::generate(items.begin(), items.end(), [&] { return random.integer(0, largest); });
    return items;
}

}  // namespace

TEST_CASE("selection and both sorts agree with std::sort, ties included") {
    Random random(13);
    for (int n = 0; n < 70; ++n) {
        const std::vector<int> items = draw(random, n, n % 2 == 0 ? 4 : 1000);
        auto sorted = items;
        auto by_heap = items;
        auto by_intro = items;
        std::sort(sorted.begin(), sorted.end());
        heap_sort(by_heap.begin(), by_heap.end(), std::less());
        sort_in_place(by_intro.begin(), by_intro.end(), std::less());
        REQUIRE(by_heap == sorted);
        REQUIRE(by_intro == sorted);
        for (Index rank = 0; rank < items.size(); rank += 3) {
            REQUIRE(select_rank(items, rank, compare) == sorted[rank]);
        }
    }
}

TEST_CASE("each group of five gives its median, in any order") {
    std::vector<int> items{0, 1, 2, 3, 4, 7, 5, 6};
    do {
        REQUIRE(medians_of_five(items, compare) == std::vector{2, 6});
    } while (std::next_permutation(items.begin(), items.begin() + 5));
}

TEST_CASE("selection takes a constant number of comparisons for each item") {
    Random random(14);
    for (const int n : {500, 30'000}) {
        std::vector<int> items = draw(random, n, n);
        for (int order = 0; order < 2; ++order) {
            int comparisons = 0;
            select_rank(items, items.size() / 2, [&](int a, int b) {
                ++comparisons;
                return compare(a, b);
            });
            CHECK(comparisons < 11 * n);
            std::sort(items.begin(), items.end());
        }
    }
}

TEST_CASE("introsort is n log n even against an opponent who makes every pivot bad") {
    // McIlroy's adversary: values stay undecided, and so large, until a comparison forces one.
    constexpr int n = 2000;
    std::vector<int> value(n, n);
    std::vector<int> items(n);
    std::iota(items.begin(), items.end(), 0);
    int decided = 0;
    int suspect = 0;
    int comparisons = 0;
    sort_in_place(items.begin(), items.end(), [&](int a, int b) {
        ++comparisons;
        if (value[a] == n && value[b] == n) {
            value[a == suspect ? a : b] = decided++;
        }
        suspect = value[a] == n ? a : value[b] == n ? b : suspect;
        return value[a] < value[b];
    });
    CHECK(std::is_sorted(items.begin(), items.end(),
                         [&](int a, int b) { return value[a] < value[b]; }));
    CHECK(comparisons > 2 * n * std::log2(n));
    CHECK(comparisons < 5 * n * std::log2(n));
}
