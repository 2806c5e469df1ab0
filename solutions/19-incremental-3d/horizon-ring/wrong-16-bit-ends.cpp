// Packs an edge into 32 bits, with 16 for each end.
// Caught by: degenerate
#include <map>

#include "task.hpp"

namespace exercise {

std::vector<Handle> horizon_ring(const SpaceOracle& kernel, const std::vector<Triangle>& faces,
                                 Handle eye) {
    const auto key = [](Handle a, Handle b) {
        return static_cast<unsigned>(a.index() << 16 | b.index());
    };
    std::map<Index, std::array<Handle, 2>> edges;
    for (const Triangle& t : faces) {
        if (kernel.orientation(t[0], t[1], t[2], eye) > 0) {
            for (Index i = 0; i < 3; ++i) {
                edges[key(t[i], t[(i + 1) % 3])] = {t[i], t[(i + 1) % 3]};
            }
        }
    }
    std::map<Index, Handle> next;
    for (const auto& entry : edges) {
        const auto [from, to] = entry.second;
        if (!edges.contains(key(to, from))) {
            next[from.index()] = to;
        }
    }
    std::vector<Handle> ring{next.begin()->second};
    while (ring.size() < next.size() && next.contains(ring.back().index())) {
        ring.push_back(next[ring.back().index()]);
    }
    return ring;
}

}  // namespace exercise
