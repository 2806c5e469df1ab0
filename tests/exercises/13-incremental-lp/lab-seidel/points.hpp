// What the grader and the worker both know about a Point.
#pragma once

#include "hullbook/lp/program.hpp"
#include "hullbook/lp/two_rows.hpp"
#include "task.hpp"

namespace seidel_lab {

using exercise::Handle;
using exercise::Point;
using hullbook::HalfPlane;
using hullbook::Sign;

/// The first test of a constraint. The worker's last entry has the answer in place of a point.
struct FirstTest {
    Handle constraint;
    std::optional<Point> point;
};

/// Whether the handles of v stand for constraints, which meet in just one point if there are two.
inline bool names_a_point(const hullbook::LinearProgram& program, const Point& v) {
    if (!v.line || v.line->index() >= program.size()) {
        return !v.line && !v.other;
    }
    return !v.other || (v.other->index() < program.size() &&
                        hullbook::compare_normals(program.row(v.line->index()),
                                                  program.row(v.other->index())) != 0);
}

/// The sign of a1 x + a2 y - b at v, for every large enough M.
inline Sign side(const hullbook::LinearProgram& program, const Point& v, HalfPlane h) {
    using hullbook::compare;
    if (!v.line) {
        return h[1] != 0 ? compare(h[1], 0) : compare(0, h[2]);
    }
    const HalfPlane line = program.row(v.line->index());
    if (v.other) {
        const HalfPlane other = program.row(v.other->index());
        return -hullbook::compare_normals(line, other) * hullbook::determinant_sign(line, other, h);
    }
    // The term in M decides, if there is one. Otherwise try the point of the line on an axis.
    const hullbook::Index j = line[0] != 0 ? 0 : 1;
    const Sign rising = j == 0 ? hullbook::compare_normals(line, h) : 0;
    return compare(line[j], 0) *
           (rising != 0 ? rising : hullbook::orientation({0, 0}, {line[2], line[j]}, {h[2], h[j]}));
}

}  // namespace seidel_lab
