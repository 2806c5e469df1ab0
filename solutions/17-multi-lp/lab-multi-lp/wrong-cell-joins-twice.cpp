// Copies a cell without emptying it, so that it could join again.
// Caught by: add_cells
#include "task.hpp"

namespace exercise {

Roof by_sorting(const Oracle& kernel, const std::vector<Handle>& points,
                const std::vector<Handle>& queries) {
    todo();
}

bool above_roof(const Oracle& kernel, const Roof& roof, Handle p) {
    const auto next = std::ranges::partition_point(
        roof, [&](Edge edge) { return !kernel.less_xy(p, edge.right); });
    const auto above = [&](Edge edge) { return kernel.turns_left(edge.left, edge.right, p); };
    return (next != roof.begin() && above(next[-1])) || (next != roof.end() && above(*next));
}

Index add_cells(const Oracle& kernel, const Roof& roof, std::vector<Cell>& cells,
                std::vector<Handle>& working) {
    Index joined = 0;
    for (Cell& cell : cells) {
        if (std::ranges::any_of(cell,
                                [&](Handle p) { return exercise::above_roof(kernel, roof, p); })) {
            working.insert(working.end(), cell.begin(), cell.end());
            ++joined;
        }
    }
    return joined;
}

Run multi_lp(const Oracle& kernel, const std::vector<Handle>& points,
             const std::vector<Handle>& queries, Plan plan) {
    todo();
}

}  // namespace exercise
