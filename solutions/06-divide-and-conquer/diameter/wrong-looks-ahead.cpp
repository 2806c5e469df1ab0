// Advances while one of the next four vertices is further, as if the peaks were close together.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

Ends diameter(const Oracle& kernel, const std::vector<Handle>& v) {
    Index n = v.size();
    if (n < 3) {
        return {v[0], v.back()};
    }
    Ends e{v[0], v[1]};
    auto at = [&](Index i) { return v[i % n]; };
    auto tr = [&](Index i, Index j) {
        if (compare_lengths(at(i), at(j), e.a, e.b) > 0) {
            e = {at(i), at(j)};
        }
    };
    Index j = 1;
    for (Index i = 0; i < n; ++i) {
        for (Index d = 1; d <= 4 && j + d < i + n; ++d) {
            if (compare_lengths(at(i), at(j + d), at(i), at(j)) > 0) {
                j += d;
                d = 0;
            }
        }
        tr(i, j);
        tr(i + 1, j);
    }
    return e;
}

}  // namespace exercise
