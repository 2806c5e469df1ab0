// Inputs whose products underflow although their largest coordinate is of ordinary size.
#pragma once

#include <cmath>
#include <vector>

#include "support/grading/inputs/variants.hpp"

namespace variants {

/// Every x times 2^`shift` and every y over it, so that the product of an x and a y is as before.
inline Points stretched(Points points, int shift) {
    for (Point2& p : points) {
        p = {std::ldexp(p.x, shift), std::ldexp(p.y, -shift)};
    }
    return points;
}

/// Shifts that bring coordinates near 2^-540 up to about 1e-90 and 1e-18, in x or in y.
inline constexpr int stretches[] = {240, -240, 480, -480};

/// The misleading turns, as they are and at each stretch.
inline std::vector<Points> stretched_turns() {
    std::vector<Points> all = misleading_turns();
    for (const Points& three : misleading_turns()) {
        for (const int shift : stretches) {
            all.push_back(stretched(three, shift));
        }
    }
    return all;
}

/// Obtuse angles p, q, r with one arm far longer than the other. The lesser product rounds up to
/// the least positive double, and the greater down to 0.
inline std::vector<Points> lopsided_angles() {
    constexpr double n = 0x1p53;
    std::vector<Points> all;
    for (const int shift : {240, 480}) {
        all.push_back(joined(samples::scaled({{n + 2, n}}, shift - 591),
                             samples::scaled({{0.375, 0.75}, {n - 1, -n}}, -590 - shift)));
    }
    return all;
}

}  // namespace variants
