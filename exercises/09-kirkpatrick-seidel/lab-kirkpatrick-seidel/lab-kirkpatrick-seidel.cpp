// The task is in statement.md. Check your answer with: ./course check lab-kirkpatrick-seidel
#include "task.hpp"

namespace exercise {

Index select_rank(std::vector<Index> items, Index k, const Compare& compare) {
    todo();
}

Pair support(const Plane& kernel, const std::vector<Handle>& points, Pair slope) {
    todo();
}

Pair bridge(const Plane& kernel, std::vector<Handle> points, Handle m) {
    todo();
}

void connect_upper(const Plane& kernel, std::vector<Handle> points, Handle a, Handle b, Run& run) {
    todo();
}

Run kirkpatrick_seidel(const Plane& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
