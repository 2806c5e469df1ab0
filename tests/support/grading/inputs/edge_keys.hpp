// Vertex numbers for answers that pack an edge from a to b into one number, a * base + b.
#pragma once

#include <vector>

#include "hullbook/kernel/point.hpp"

namespace hostile {

/// Six points, numbered 0, 1, 2 and base, base + 1, base + 2 by repeating the third. Then the edge
/// from a to base + b has the same key as the one from a + 1 to b.
inline std::vector<hullbook::Point3> round_base(std::vector<hullbook::Point3> six,
                                                hullbook::Index base) {
    const hullbook::Point3 third = six[2];
    six.insert(six.begin() + 3, base - 3, third);
    return six;
}

}  // namespace hostile
