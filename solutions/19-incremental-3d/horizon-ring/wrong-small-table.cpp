// Keeps the successors in a table with room for 256 vertices.
// Caught by: degenerate
#include <set>

#include "task.hpp"

namespace exercise {

std::vector<Handle> horizon_ring(const SpaceOracle& kernel, const std::vector<Triangle>& faces,
                                 Handle eye) {
    std::set<std::pair<Index, Index>> seen;
    for (const auto& [a, b, c] : faces) {
        if (kernel.orientation(a, b, c, eye) > 0) {
            seen.insert({{a.index(), b.index()}, {b.index(), c.index()}, {c.index(), a.index()}});
        }
    }
    std::array<Index, 256> next{};
    Index first = 0;
    for (const auto& [from, to] : seen) {
        if (!seen.contains({to, from})) {
            next[from] = to;
            first = from;
        }
    }
    std::vector<Handle> ring{Handle(first)};
    for (Index v = next[first]; v != first; v = next[v]) {
        ring.emplace_back(v);
    }
    return ring;
}

}  // namespace exercise
