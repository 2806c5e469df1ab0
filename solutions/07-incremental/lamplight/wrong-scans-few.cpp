// Scans an outline of up to 256 vertices for every moth.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Light> lamplight(const Oracle& kernel, const std::vector<Handle>& v, Handle c,
                             const std::vector<Handle>& ms) {
    Index n = v.size();
    auto half = [&](Handle p) {
        int o = kernel.orientation(c, v[0], p);
        return o ? o < 0 : kernel.compare_xy(c, p) != kernel.compare_xy(c, v[0]);
    };
    std::vector<int> h;
    h.reserve(n);
    for (Handle p : v) {
        h.push_back(half(p));
    }
    std::vector<Light> out;
    for (Handle p : ms) {
        if (kernel.same(p, c)) {
            out.push_back(Light::inside);
            continue;
        }
        int s = half(p);
        auto before = [&](Index m) {
            return h[m] != s ? h[m] < s : kernel.orientation(c, v[m], p) >= 0;
        };
        Index l = 0, r = n;
        while (r - l > 1) {
            Index m = n <= 256 ? l + 1 : (l + r) / 2;
            (before(m) ? l : r) = m;
        }
        int o = kernel.orientation(v[l], v[(l + 1) % n], p);
        out.push_back(o > 0 ? Light::inside : o < 0 ? Light::outside : Light::boundary);
    }
    return out;
}

}  // namespace exercise
