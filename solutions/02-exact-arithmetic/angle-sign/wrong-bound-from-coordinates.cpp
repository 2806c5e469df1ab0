// Right, but takes its bound from the coordinates and not the arms, so it gives up far from 0.
// Caught by: budget
#include "task.hpp"

namespace exercise {

static Sign exact_angle_sign(Point2 p, Point2 q, Point2 r) {
    const Exact along_x = (Exact(p.x) - q.x) * (Exact(r.x) - q.x);
    const Exact along_y = (Exact(p.y) - q.y) * (Exact(r.y) - q.y);
    return (along_x + along_y).sign();
}

Sign angle_sign(Point2 p, Point2 q, Point2 r) {
    constexpr double u = 0x1p-53;
    constexpr double tiny = 0x1p-1022;
    const double along_x = (p.x - q.x) * (r.x - q.x);
    const double along_y = (p.y - q.y) * (r.y - q.y);
    const double dot = along_x + along_y;
    const double bound = 4 * u *
                             ((std::abs(p.x) + std::abs(q.x)) * (std::abs(r.x) + std::abs(q.x)) +
                              (std::abs(p.y) + std::abs(q.y)) * (std::abs(r.y) + std::abs(q.y))) +
                         tiny;
    // If a difference or a product overflowed, the bound is infinite or NaN, and this is false.
    if (std::abs(dot) > bound) {
        return dot > 0 ? +1 : -1;
    }
    return exact_angle_sign(p, q, r);
}

}  // namespace exercise
