// Right, but starts again whenever it finds a better tree, which on sorted trees is every time.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// The nearest tree on the last line of sight towards `side`: +1 for left, -1 for right.
static Handle outermost(const Oracle& kernel, const std::vector<Handle>& trees, Handle eye,
                        Sign side) {
    Handle best = trees.front();
    for (Index i = 0; i < trees.size(); ++i) {
        const Handle tree = trees[i];
        const Sign turn = kernel.orientation(eye, best, tree);
        if (turn == side || (turn == 0 && kernel.between(eye, tree, best))) {
            best = tree;
            i = turn == side ? 0 : i;
        }
    }
    return best;
}

Silhouette silhouette(const Oracle& kernel, const std::vector<Handle>& trees, Handle eye) {
    return {outermost(kernel, trees, eye, +1), outermost(kernel, trees, eye, -1)};
}

}  // namespace exercise
