// The task is in statement.md. Check your answer with: ./course check lab-graham-scan
#include "task.hpp"

namespace exercise {

Handle least(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> sort_by_angle(const Oracle& kernel, const std::vector<Handle>& points,
                                  Handle o) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

std::vector<Handle> graham(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
