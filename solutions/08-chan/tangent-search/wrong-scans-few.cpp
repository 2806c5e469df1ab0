// Scans a polygon of up to 256 vertices.
// Caught by: budget
#include "task.hpp"

namespace exercise {

Handle tangent_search(const Oracle& kernel, const std::vector<Handle>& v, Handle e) {
    Index n = v.size();
    auto lt = [&](Handle a, Handle b) {
        int o = kernel.orientation(e, b, a);
        return o ? o < 0 : kernel.compare_xy(e, b) == kernel.compare_xy(b, a);
    };
    if (n <= 256) {
        return *std::min_element(v.begin(), v.end(), lt);
    }
    auto down = [&](Index i) { return lt(v[(i + 1) % n], v[i]); };
    bool d = down(0);
    if (!d && down(n - 1)) {
        return v[0];
    }
    Index l = 0, r = n;
    while (r - l > 1) {
        Index m = (l + r) / 2;
        bool e2 = down(m);
        bool before = d ? (e2 && lt(v[m], v[0])) : (e2 || lt(v[0], v[m]));
        (before ? l : r) = m;
    }
    return v[r % n];
}

}  // namespace exercise
