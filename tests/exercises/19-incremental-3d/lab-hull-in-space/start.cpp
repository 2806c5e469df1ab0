// The task is in statement.md. Check your answer with: ./course check lab-hull-in-space
#include "task.hpp"

namespace exercise {

bool sees(const SpaceOracle& kernel, const Face& face, Handle p) {
    todo();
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
