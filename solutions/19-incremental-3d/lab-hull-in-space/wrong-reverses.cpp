// Adds the points from last to first, in place of a shuffle.
// Caught by: randomised_hull
#include "task.hpp"

namespace exercise {

bool sees(const SpaceOracle& kernel, const Face& face, Handle p) {
    return kernel.orientation(face[0], face[1], face[2], p) > 0;
}

std::vector<HorizonEdge> insert_point(const SpaceOracle& kernel, Surface& surface, Handle p,
                                      Index seen) {
    std::vector<HorizonEdge> horizon;
    std::vector<Index> removed{seen};
    surface.remove(seen);
    for (Index next = 0; next < removed.size(); ++next) {
        const Index gone = removed[next];
        for (Index i = 0; i < 3; ++i) {
            const Handle a = surface[gone][i];
            const Handle b = surface[gone][(i + 1) % 3];
            const std::optional<Index> other = surface.face_with(b, a);
            if (other && exercise::sees(kernel, surface[*other], p)) {
                surface.remove(*other);
                removed.push_back(*other);
            } else if (other) {
                horizon.push_back({a, b, gone, *other, 0});
            }
        }
    }
    for (HorizonEdge& edge : horizon) {
        edge.fresh = surface.add({edge.a, edge.b, p});
    }
    return horizon;
}

List inherit(const SpaceOracle& kernel, const Face& face, const List& gone, const List& kept) {
    List both = gone;
    both.insert(both.end(), kept.begin(), kept.end());
    std::sort(both.begin(), both.end(), [](Handle p, Handle q) { return p.index() < q.index(); });
    List list;
    for (Index i = 0; i < both.size(); ++i) {
        const bool repeat = i > 0 && both[i].index() == both[i - 1].index();
        if (!repeat && exercise::sees(kernel, face, both[i])) {
            list.push_back(both[i]);
        }
    }
    return list;
}

std::vector<List> randomised_hull(const SpaceOracle& kernel, Surface& surface,
                                  const std::vector<Handle>& points) {
    std::vector<Handle> order = points;
    std::reverse(order.begin(), order.end());
    std::vector<List> conflicts;
    std::vector<std::optional<Index>> last(points.size());
    const auto record = [&](Index face, const List& list) {
        for (const Handle q : list) {
            last[q.index()] = face;
        }
        conflicts.resize(surface.made());
        conflicts[face] = list;
    };
    for (Index face = 0; face < 4; ++face) {
        record(face, exercise::inherit(kernel, surface[face], points, {}));
    }
    for (const Handle p : order) {
        const std::optional<Index> seen = last[p.index()];
        if (!seen || !surface.alive(*seen)) {
            continue;  // p is inside
        }
        for (const HorizonEdge& edge : exercise::insert_point(kernel, surface, p, *seen)) {
            List gone = conflicts[edge.gone];
            std::erase_if(gone, [&](Handle q) { return q.index() == p.index(); });
            record(edge.fresh,
                   exercise::inherit(kernel, surface[edge.fresh], gone, conflicts[edge.kept]));
        }
    }
    return conflicts;
}

}  // namespace exercise
