// Tests every face, instead of spreading from the one that is given.
// Caught by: insert_point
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
    for (Index face = 0; face < surface.made(); ++face) {
        if (surface.alive(face) && exercise::sees(kernel, surface[face], p)) {
            surface.remove(face);
            removed.push_back(face);
        }
    }
    for (const Index gone : removed) {
        for (Index i = 0; i < 3; ++i) {
            const Handle a = surface[gone][i];
            const Handle b = surface[gone][(i + 1) % 3];
            const std::optional<Index> other = surface.face_with(b, a);
            if (other) {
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
    todo();
}

std::vector<List> randomised_hull(const SpaceOracle& kernel, Surface& surface,
                                  const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
