// Returns a point twice if it is in both lists.
// Caught by: inherit
#include "task.hpp"

namespace exercise {

bool sees(const SpaceOracle& kernel, const Face& face, Handle p) {
    return kernel.orientation(face[0], face[1], face[2], p) > 0;
}

std::vector<HorizonEdge> insert_point(const SpaceOracle& kernel, Surface& surface, Handle p,
                                      Index seen) {
    todo();
}

List inherit(const SpaceOracle& kernel, const Face& face, const List& gone, const List& kept) {
    List list = gone;
    list.insert(list.end(), kept.begin(), kept.end());
    std::erase_if(list, [&](Handle q) { return !exercise::sees(kernel, face, q); });
    return list;
}

std::vector<List> randomised_hull(const SpaceOracle& kernel, Surface& surface,
                                  const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
