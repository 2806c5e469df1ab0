// Ends each binary search with a scan of up to 64 vertices.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Contact> stabbing_lines(const Oracle& kernel, const std::vector<Handle>& v,
                                    const std::vector<Line>& ls) {
    Index n = v.size(),
          t = std::max_element(v.begin(), v.end(),
                               [&](Handle s1, Handle s2) { return kernel.less_xy(s1, s2); }) -
              v.begin();
    std::vector<Contact> o;
    for (const Line& line : ls) {
        Handle p = line.p;
        Handle q = line.q;
        if (kernel.compare_xy(p, q) > 0) {
            std::swap(p, q);
        }
        auto f = [&](Index l, Index r, int s) {
            while (l < r) {
                Index m = r - l < 64 ? l : (l + r) / 2;
                if (s * kernel.cross(p, q, v[m], v[(m + 1) % n]) < 0) {
                    l = m + 1;
                } else {
                    r = m;
                }
            }
            return kernel.orientation(p, q, v[l % n]);
        };
        int s = f(0, t, 1) * f(t, n, -1);
        o.push_back(s < 0 ? Contact::cuts : s > 0 ? Contact::misses : Contact::touches);
    }
    return o;
}

}  // namespace exercise
