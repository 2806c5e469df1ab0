// The task is in statement.md. Check your answer with: ./course check lab-quickhull
#include "task.hpp"

namespace exercise {

Handle apex(const Oracle& kernel, Handle a, Handle b, const std::vector<Handle>& points) {
    todo();
}

Split split(const Oracle& kernel, Handle a, Handle c, Handle b, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> side(const Oracle& kernel, Handle a, Handle b,
                         const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> quickhull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
