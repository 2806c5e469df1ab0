// The boxes Insert and RandomisedHull, line by line.
//
// The visible faces form one patch, so spreading from one of them finds them all. Whoever sees a
// new face saw one of the two old faces at its edge. And a point that is still outside sees the
// newest face that has had it in its list. Ties are all settled in `sees`, by pulling.
#include <random>

#include "task.hpp"

namespace exercise {

bool sees(const SpaceOracle& kernel, const Face& face, Handle p) {
    if (const Sign side = kernel.orientation(face[0], face[1], face[2], p); side != 0) {
        return side > 0;
    }
    // p is in the plane. Look along an axis from which the face has some area.
    int axis = 0;
    while (kernel.shadow(face[0], face[1], face[2], axis) == 0) {
        ++axis;
    }
    const Sign inward = kernel.shadow(face[0], face[1], face[2], axis);
    // Of p and the vertices that have some weight in it, the last decides.
    Handle last = p;
    bool above = true;
    for (Index i = 0; i < 3; ++i) {
        const Sign weight = inward * kernel.shadow(p, face[(i + 1) % 3], face[(i + 2) % 3], axis);
        if (weight != 0 && kernel.compare_xyz(face[i], last) >= 0) {
            last = face[i];
            above = weight < 0;
        }
    }
    return above;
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
    std::shuffle(order.begin(), order.end(), std::mt19937(19));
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
            // p is a vertex of the new face. Testing it would do no harm, but a tie costs more.
            List gone = conflicts[edge.gone];
            std::erase_if(gone, [&](Handle q) { return q.index() == p.index(); });
            record(edge.fresh,
                   exercise::inherit(kernel, surface[edge.fresh], gone, conflicts[edge.kept]));
        }
    }
    return conflicts;
}

}  // namespace exercise
