// The task is in statement.md. Check your answer with: ./course check lab-multi-lp
#include "task.hpp"

namespace exercise {

Roof by_sorting(const Oracle& kernel, const std::vector<Handle>& points,
                const std::vector<Handle>& queries) {
    todo();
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
