// Lets a point in the plane of a face see it, even its own vertex.
// Caught by: sees
#include "task.hpp"

namespace exercise {

bool sees(const SpaceOracle& kernel, const Face& face, Handle p) {
    return kernel.orientation(face[0], face[1], face[2], p) >= 0;
}

std::vector<HorizonEdge> insert_point(const SpaceOracle& kernel, Surface& surface, Handle p,
                                      Index seen) {
    todo();
}

List inherit(const SpaceOracle& kernel, const Face& face, const List& gone, const List& kept) {
    todo();
}

std::vector<List> randomised_hull(const SpaceOracle& kernel, Surface& surface,
                                  const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
