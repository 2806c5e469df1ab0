// The task is in statement.md. Check your answer with: ./course check lab-gift-wrapping
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Handle next_vertex(const Oracle& kernel, const std::vector<Handle>& points, Handle p) {
    todo();
}

std::vector<Handle> gift_wrap(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
