// Packs an edge as 1000a + b, so two edges can share a key.
// Caught by: budget
// Wrong only on large input.
#include <map>
#include <numeric>

#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

std::vector<Triangle> fill_hole(const SpaceOracle& kernel, const std::vector<Handle>& ring) {
    const Index k = ring.size();
    std::vector<Index> order(k);
    std::iota(order.begin(), order.end(), Index{0});
    std::vector<Index> last(k);
    std::vector<Index> next(k);
    for (Index i = 0; i < k; ++i) {
        last[i] = (i + k - 1) % k;
        next[i] = (i + 1) % k;
    }
    hullbook::Random(1).shuffle(order);
    for (Index i = k - 1; i >= 3; --i) {
        const Index p = order[i];
        next[last[p]] = next[p];
        last[next[p]] = last[p];
    }
    const auto key = [](Index a, Index b) { return a * 1000 + b; };
    std::map<Index, std::array<Index, 3>> behind;
    const auto add = [&](Index a, Index b, Index c) {
        behind[key(a, b)] = {a, b, c};
        behind[key(b, c)] = {b, c, a};
        behind[key(c, a)] = {c, a, b};
    };
    add(order[0], next[order[0]], next[next[order[0]]]);
    for (Index i = 3; i < k; ++i) {
        const Index p = order[i];
        std::vector<std::array<Index, 2>> open{{last[p], next[p]}};
        while (!open.empty()) {
            const auto [a, b] = open.back();
            open.pop_back();
            const auto found = behind.find(key(a, b));
            if (found == behind.end() ||
                kernel.orientation(ring[a], ring[b], ring[found->second[2]], ring[p]) <= 0) {
                add(a, p, b);
                continue;
            }
            const Index c = found->second[2];
            for (const Index edge : {key(a, b), key(b, c), key(c, a)}) {
                behind.erase(edge);
            }
            open.push_back({a, c});
            open.push_back({c, b});
        }
    }
    std::vector<Triangle> cover;
    for (const auto& entry : behind) {
        if (const auto [a, b, c] = entry.second; a < b && a < c) {
            cover.push_back({ring[a], ring[b], ring[c]});
        }
    }
    return cover;
}

}  // namespace exercise
