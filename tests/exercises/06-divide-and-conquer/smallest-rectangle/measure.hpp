#pragma once

#include "hullbook/kernel/direction.hpp"
#include "hullbook/kernel/exact.hpp"
#include "hullbook/kernel/search.hpp"

/// A Box with its coordinates in view.
struct Rectangle {
    hullbook::Point2 from, to, ahead, top, behind;
};

inline hullbook::Exact dot_product(hullbook::Point2 p, hullbook::Point2 q, hullbook::Point2 r,
                                   hullbook::Point2 s) {
    using hullbook::Exact;
    return (Exact(q.x) - p.x) * (Exact(s.x) - r.x) + (Exact(q.y) - p.y) * (Exact(s.y) - r.y);
}

/// The sign of that product. Turning one vector by a right angle makes it a cross product.
inline hullbook::Sign dot_sign(hullbook::Point2 p, hullbook::Point2 q, hullbook::Point2 r,
                               hullbook::Point2 s) {
    return hullbook::cross(p, q, {-r.y, r.x}, {-s.y, s.x});
}

/// The area of a rectangle, times the squared length of its edge.
inline hullbook::Exact scaled_area(const Rectangle& box) {
    const auto turned = [](hullbook::Point2 p) { return hullbook::Point2{-p.y, p.x}; };
    return dot_product(box.from, box.to, box.behind, box.ahead) *
           dot_product(turned(box.from), turned(box.to), box.from, box.top);
}

inline hullbook::Sign compare_rectangles(const Rectangle& a, const Rectangle& b) {
    return (scaled_area(a) * dot_product(b.from, b.to, b.from, b.to) -
            scaled_area(b) * dot_product(a.from, a.to, a.from, a.to))
        .sign();
}
