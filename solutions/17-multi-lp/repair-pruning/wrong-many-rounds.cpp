// Right, but keeps only the edge's ends and the points above it, and so may need many rounds.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Edge repair_pruning(const Oracle& kernel, const std::vector<std::vector<Handle>>& cells) {
    std::vector<Handle> kept;
    kept.reserve(cells.size());
    for (const std::vector<Handle>& cell : cells) {
        kept.push_back(cell.front());
    }
    Edge edge = solve(kept);
    for (;;) {
        kept = {edge.left, edge.right};
        const auto above = [&](Handle p) { return kernel.turns_left(edge.left, edge.right, p); };
        for (const std::vector<Handle>& cell : cells) {
            std::ranges::copy_if(cell, std::back_inserter(kept), above);
        }
        if (kept.size() == 2) {
            break;
        }
        edge = solve(kept);
    }
    return edge;
}

}  // namespace exercise
