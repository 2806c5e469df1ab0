#pragma once

#include <cmath>

#include "hullbook/kernel/exact.hpp"

inline hullbook::Exact squared_length(const hullbook::Point2& p, const hullbook::Point2& q) {
    const hullbook::Exact x = hullbook::Exact(q.x) - p.x;
    const hullbook::Exact y = hullbook::Exact(q.y) - p.y;
    return x * x + y * y;
}

/// The sign of |pq| - |rs|.
inline hullbook::Sign longer(const hullbook::Point2& p, const hullbook::Point2& q,
                             const hullbook::Point2& r, const hullbook::Point2& s) {
    const double first = (q.x - p.x) * (q.x - p.x) + (q.y - p.y) * (q.y - p.y);
    const double second = (s.x - r.x) * (s.x - r.x) + (s.y - r.y) * (s.y - r.y);
    // Each is within four roundings and an underflow of the truth. After an overflow this is false.
    if (std::abs(first - second) > 0x1p-49 * (first + second) + 0x1p-1022) {
        return first > second ? +1 : -1;
    }
    return (squared_length(p, q) - squared_length(r, s)).sign();
}
