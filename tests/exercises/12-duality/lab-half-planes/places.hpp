// What the grader and the worker both know about a Place, and how a Region travels between them.
#pragma once

#include "hullbook/lp/program.hpp"
#include "hullbook/lp/two_rows.hpp"
#include "task.hpp"

namespace half_planes_lab {

using exercise::Handle;
using hullbook::HalfPlane;
using hullbook::Index;

/// The worker's tests, by their purpose.
struct Tally {
    std::uint64_t comparisons = 0;
    std::uint64_t turns = 0;
};

/// One item of the reply to `intersect`: first the interval and the tally, and then each piece.
struct RegionItem {
    std::optional<exercise::Interval> over{};
    Tally tally{};
    Handle piece{};
    bool upper = false;
};

inline bool names_a_place(const hullbook::LinearProgram& program, const exercise::Place& place) {
    const Index g = place.g.index();
    const Index h = place.h.index();
    return std::max(g, h) < program.size() &&
           (g == h ? program.row(g)[1] == 0
                   : hullbook::compare_normals(program.row(g), program.row(h)) != 0);
}

/// Two boundaries that cross at the place, in the order that compare_crossings needs.
inline std::array<HalfPlane, 2> crossing_at(const hullbook::LinearProgram& program,
                                            const exercise::Place& place) {
    static constexpr std::array<double, 3> x_axis{0, 1, 0};
    const HalfPlane g = program.row(place.g.index());
    const HalfPlane h = place.g.index() == place.h.index() ? x_axis : program.row(place.h.index());
    return hullbook::compare_normals(g, h) > 0 ? std::array{g, h} : std::array{h, g};
}

}  // namespace half_planes_lab
