// The task is in statement.md. Check your answer with: ./course check lab-monotone-chain
#include "task.hpp"

namespace exercise {

std::vector<Handle> sort_distinct(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

void extend(const Oracle& kernel, Chain& chain, Handle r) {
    todo();
}

Chain half_hull(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

std::vector<Handle> monotone_chain(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
