// Swaps each point only with one of the first 256, so a long list stays nearly in order.
// Caught by: random_incremental
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

bool in_conflict(const Oracle& kernel, Handle q, Handle u, Handle v) {
    return kernel.orientation(u, v, q) < 0 && kernel.less_xy(u, q) == kernel.less_xy(q, v);
}

std::vector<Handle> insert(const Oracle& kernel, Ring& ring, Handle p, Handle u) {
    std::vector<Handle> removed{u};
    Handle a = u;
    Handle b = ring.next(u);
    while (kernel.orientation(b, ring.next(b), p) <= 0) {
        removed.push_back(b);
        b = ring.next(b);
    }
    while (kernel.orientation(ring.previous(a), a, p) <= 0) {
        a = ring.previous(a);
        removed.push_back(a);
    }
    ring.link(a, p);
    ring.link(p, b);
    return removed;
}

Run insert_all(const Oracle& kernel, const std::vector<Handle>& points) {
    const Index n = points.size();
    const auto [least, greatest] =
        std::ranges::minmax(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    Run run{points, std::vector<Index>(n), {least}};
    if (kernel.same(least, greatest)) {
        return run;
    }
    Ring ring(n);
    ring.link(least, greatest);
    ring.link(greatest, least);

    std::vector<std::optional<Handle>> edge_of(n);
    std::vector<std::vector<Handle>> points_of(n);
    const auto file = [&](Handle q, Handle one, Handle other) {
        edge_of[q.index()].reset();
        for (const Handle edge : {one, other}) {
            if (exercise::in_conflict(kernel, q, edge, ring.next(edge))) {
                edge_of[q.index()] = edge;
                points_of[edge.index()].push_back(q);
                return true;
            }
        }
        return false;
    };
    for (const Handle q : points) {
        file(q, least, greatest);
    }

    for (Index i = 0; i < n; ++i) {
        const Handle p = points[i];
        const std::optional<Handle> seen = edge_of[p.index()];
        if (!seen) {
            continue;
        }
        std::vector<Handle> orphans;
        for (const Handle edge : exercise::insert(kernel, ring, p, *seen)) {
            std::vector<Handle>& list = points_of[edge.index()];
            orphans.insert(orphans.end(), list.begin(), list.end());
            list.clear();
        }
        for (const Handle q : orphans) {
            if (q.index() != p.index() && file(q, ring.previous(p), p)) {
                ++run.moves[i];
            }
        }
    }
    for (Handle v = ring.next(least); v.index() != least.index(); v = ring.next(v)) {
        run.hull.push_back(v);
    }
    return run;
}

Run random_incremental(const Oracle& kernel, const std::vector<Handle>& points) {
    std::vector<Handle> order = points;
    hullbook::Random random(7);
    for (Handle& p : order) {
        std::swap(p, order[random.below(std::min<Index>(order.size(), 256))]);
    }
    return exercise::insert_all(kernel, order);
}

}  // namespace exercise
