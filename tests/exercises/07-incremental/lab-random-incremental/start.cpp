// The task is in statement.md. Check your answer with: ./course check lab-random-incremental
#include "task.hpp"

namespace exercise {

bool in_conflict(const Oracle& kernel, Handle q, Handle u, Handle v) {
    todo();
}

std::vector<Handle> insert(const Oracle& kernel, Ring& ring, Handle p, Handle u) {
    todo();
}

Run insert_all(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

Run random_incremental(const Oracle& kernel, const std::vector<Handle>& points) {
    todo();
}

}  // namespace exercise
