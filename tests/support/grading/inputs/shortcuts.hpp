// Inputs for answers with a special path: for whole numbers, for two doubles, or for few items.
#pragma once

#include <cmath>
#include <vector>

#include "support/samples.hpp"

namespace hostile {

/// A figure of whole coordinates from -4 to 4, enlarged exactly until 4 is just below each limit
/// up to which an answer may trust an integer type. Its differences or their products overflow.
inline std::vector<samples::Points> at_integer_limits(const samples::Points& figure) {
    std::vector<samples::Points> all;
    for (const double limit :
         {1e4, 0x1p15, 1e6, 1e9, 0x1p30, 2e9, 0x1p31, 0x1p32, 0x1p53, 1e18, 0x1p62, 9e18, 0x1p63}) {
        const double grain = limit < 0x1p50 ? 1 : 0x1p14;
        const double unit = grain * (std::ceil(limit / 4 / grain) - 1);
        for (samples::Point2& p : all.emplace_back(figure)) {
            p = {unit * p.x, unit * p.y};
        }
    }
    return all;
}

/// Whole numbers of 30 bits or more, times 2 to this power, have products that do not underflow.
/// But the rounding errors of those products do, so `std::fma` cannot recover them.
inline constexpr int lost_remainders = -540;

/// Sizes just below those at which an answer may turn to a slower method "for small inputs".
inline constexpr std::size_t below_cutoffs[] = {30, 62, 98, 126, 254, 498};

}  // namespace hostile
