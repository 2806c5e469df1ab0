// Lists an edge once for each query under it.
// Caught by: by_sorting
#include "task.hpp"

namespace exercise {

Roof by_sorting(const Oracle& kernel, const std::vector<Handle>& points,
                const std::vector<Handle>& queries) {
    const std::vector<Handle> hull = upper_hull(points);
    Roof roof;
    Index right = 1;
    for (const Handle q : queries) {
        while (!kernel.less_xy(q, hull[right])) {
            ++right;
        }
        roof.push_back({hull[right - 1], hull[right]});
    }
    return roof;
}

bool above_roof(const Oracle& kernel, const Roof& roof, Handle p) {
    todo();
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
