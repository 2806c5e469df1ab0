// The task is in statement.md. Check your answer with: ./course check lab-divide-and-conquer
#include "task.hpp"

namespace exercise {

Positions walk_to_tangent(const Oracle& kernel, const Chain& left, const Chain& right) {
    todo();
}

Chain half(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> divide_and_conquer(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
