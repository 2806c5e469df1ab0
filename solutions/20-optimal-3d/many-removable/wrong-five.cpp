// Stops at five neighbours, though nearly every vertex may have six.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::vector<Index> many_removable(const std::vector<std::vector<Index>>& neighbours) {
    std::vector<Index> taken;
    std::vector<bool> ruled_out(neighbours.size());
    for (Index degree = 3; degree <= 5; ++degree) {
        for (Index v = 0; v < neighbours.size(); ++v) {
            if (neighbours[v].size() == degree && !ruled_out[v]) {
                taken.push_back(v);
                for (const Index w : neighbours[v]) {
                    ruled_out[w] = true;
                }
            }
        }
    }
    return taken;
}

}  // namespace exercise
