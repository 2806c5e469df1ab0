// The task is in statement.md. Check your answer with: ./course check lab-chan
#include "task.hpp"

namespace exercise {

std::vector<Chain> group_hulls(const Oracle& kernel, const std::vector<Handle>& points, Index m) {
    todo();
}

std::optional<Handle> tangent(const Oracle& kernel, const Chain& chain, Handle p) {
    todo();
}

Chain wrap(const Oracle& kernel, const std::vector<Chain>& chains, Handle start, Index m) {
    todo();
}

Chain guess(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
