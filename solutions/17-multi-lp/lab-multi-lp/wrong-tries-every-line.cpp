// Tests the point against all k lines, where two are enough.
// Caught by: above_roof
#include "task.hpp"

namespace exercise {

Roof by_sorting(const Oracle& kernel, const std::vector<Handle>& points,
                const std::vector<Handle>& queries) {
    todo();
}

bool above_roof(const Oracle& kernel, const Roof& roof, Handle p) {
    return std::ranges::any_of(
        roof, [&](Edge edge) { return kernel.turns_left(edge.left, edge.right, p); });
}

Index add_cells(const Oracle& kernel, const Roof& roof, std::vector<Cell>& cells,
                std::vector<Handle>& working) {
    todo();
}

Run multi_lp(const Oracle& kernel, const std::vector<Handle>& points,
             const std::vector<Handle>& queries, Plan plan) {
    todo();
}

}  // namespace exercise
