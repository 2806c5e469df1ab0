// The right envelopes and intervals, from the library, and how an answer is held against them.
#pragma once

#include "hullbook/queries/envelope.hpp"
#include "places.hpp"
#include "support/grading/labs/constraints.hpp"

namespace half_planes_lab {

using namespace constraints;
using exercise::Interval;
using exercise::Place;

/// The constraints whose a2 has this sign.
inline Rows with_sign(const LinearProgram& program, Sign sign) {
    Rows rows = all_rows(program);
    std::erase_if(rows, [&](Index i) { return hullbook::compare(program.row(i)[1], 0) != sign; });
    return rows;
}

/// The envelope of those constraints, from left to right.
inline Rows pieces_of(const LinearProgram& program, Sign sign) {
    const Rows rows = hullbook::envelope(hullbook::LpKernel<>(program), with_sign(program, sign));
    return sign > 0 ? Rows(rows.rbegin(), rows.rend()) : rows;
}

inline Fraction x_at(const LinearProgram& program, const Place& place) {
    if (!names_a_place(program, place)) {
        throw Failure{"wrong",
                      "You returned an interval with an end that stands for no x. A Limit that "
                      "allows `all` or `none` has no place, and an infinite end must be absent."};
    }
    const auto [g, h] = crossing_at(program, place);
    return hullbook::crossing_x(g, h);
}

/// The left and the right end of an interval.
using Ends = std::array<std::optional<Fraction>, 2>;

inline Ends ends_of(const LinearProgram& program, const Interval& interval) {
    const auto at = [&](const std::optional<Place>& end) {
        return end ? std::optional(x_at(program, *end)) : std::nullopt;
    };
    return {at(interval.left), at(interval.right)};
}

/// The projection of the region, by minimising and maximising x.
inline std::optional<Ends> true_ends(LinearProgram program) {
    Ends ends;
    Random random(1);
    for (const Index end : {0, 1}) {
        program.objective = {end == 0 ? -1.0 : 1.0, 0};
        const auto best = seidel(hullbook::LpKernel<>(program), all_rows(program), random).optimum;
        if (!best) {
            return std::nullopt;
        }
        if (best->ray().empty()) {
            ends[end] = best->coordinates()[0];
        }
    }
    return ends;
}

inline std::string spelled(const Ends& ends) {
    return "the interval from " + (ends[0] ? number_text(*ends[0]) : "-infinity") + " to " +
           (ends[1] ? number_text(*ends[1]) : "infinity");
}

inline std::vector<Part> marked(const std::string& whose, const std::optional<Ends>& ends) {
    std::vector<Part> marks;
    for (const Index i : {0, 1}) {
        if (const std::optional<Fraction> end = ends.value_or(Ends{})[i]) {
            const double x = end->to_double();
            marks.push_back(line(whose + (i == 0 ? " left end" : " right end"), {x, 0}, {x, 1}));
        }
    }
    return marks;
}

inline Verdict judge_interval(const LinearProgram& program, const std::optional<Interval>& answer,
                              const std::optional<Ends>& truth) {
    const auto yours = answer ? std::optional(ends_of(program, *answer)) : std::nullopt;
    const auto same_end = [](const std::optional<Fraction>& a, const std::optional<Fraction>& b) {
        return a && b ? compare_fractions(*a, *b) == 0 : !a && !b;
    };
    if (yours && truth ? std::ranges::equal(*yours, *truth, same_end) : !yours && !truth) {
        return std::nullopt;
    }
    return Mistake{"You returned " + (yours ? spelled(*yours) : "nothing, for \"empty\"") +
                       (truth ? ", but the projection is " + spelled(*truth) + "."
                              : ", but no point satisfies all the constraints."),
                   marked("your", yours), marked("the true", truth)};
}

/// Whether two lists have the same half-planes in the same order.
inline bool same_pieces(const LinearProgram& program, const Rows& some, const Rows& others) {
    return std::ranges::equal(some, others, [&](Index i, Index j) {
        const HalfPlane g = program.row(i);
        const HalfPlane h = program.row(j);
        return i == j ||
               (hullbook::compare(g[1], 0) == hullbook::compare(h[1], 0) &&
                hullbook::compare_normals(g, h) == 0 && hullbook::compare_bounds(g, h) == 0);
    });
}

/// `as` says what part of the answer `yours` is, and `what` says what `truth` is.
inline Verdict judge_pieces(const LinearProgram& program, const Rows& yours, const Rows& truth,
                            const std::string& as, const std::string& what) {
    if (same_pieces(program, yours, truth)) {
        return std::nullopt;
    }
    const bool backwards = same_pieces(program, {yours.rbegin(), yours.rend()}, truth);
    return Mistake{"You returned " + text_of(program, yours) + as + ", but " + what + " is " +
                       text_of(program, truth) + (backwards ? ". Your list is backwards." : "."),
                   {part_of("your pieces", program, yours)},
                   {part_of("the true pieces", program, truth)}};
}

inline Verdict judge_trimmed(const LinearProgram& program, const Handles& answer,
                             const Rows& pieces, const Ends& ends, const std::string& as) {
    const Rows yours = rows_of(program, answer);
    // How many pieces end left of x, or with `most` 0, at x or left of it.
    const auto ending_by = [&](const Fraction& x, Sign most) {
        Index low = 0;
        for (Index high = pieces.size() - 1; low < high;) {
            const Index i = (low + high) / 2;
            const Fraction end = x_at(program, {Handle(pieces[i]), Handle(pieces[i + 1])});
            if (compare_fractions(end, x) <= most) {
                low = i + 1;
            } else {
                high = i;
            }
        }
        return low;
    };
    Rows truth;
    if (!pieces.empty()) {
        const Index first = ends[0] ? ending_by(*ends[0], 0) : 0;
        const Index last = ends[1] ? ending_by(*ends[1], -1) : pieces.size() - 1;
        if (last < first && same_pieces(program, yours, {pieces[last]})) {
            return std::nullopt;  // the interval is one x, where two pieces meet
        }
        truth.assign(pieces.data() + first, pieces.data() + std::max(first, last) + 1);
    }
    return judge_pieces(program, yours, truth, as,
                        "over " + spelled(ends) + ", the envelope from left to right");
}

}  // namespace half_planes_lab
