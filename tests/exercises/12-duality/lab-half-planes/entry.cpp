// The worker, with this lab's tests of constraints.
#include "places.hpp"
#include "support/worker/constraints.hpp"

namespace {

using namespace exercise;
using namespace half_planes_lab;
using worker::constraint;
using Numbers = std::vector<double>;

Tally tally;

void require(bool condition, const char* otherwise) {
    if (!condition) {
        throw std::invalid_argument(otherwise);
    }
}

bool alike(Handle g, Handle h) {
    return kind(g) == kind(h) && kind(g) != Kind::vertical;
}

/// Charges for a test, and passes on its answer.
template <typename Answer>
Answer told(const char* name, std::initializer_list<Handle> handles, Answer answer,
            const char* words) {
    worker::count_question();
    worker::record(name, handles, answer, words);
    return answer;
}

const char* by_sign(Sign sign, const char* negative, const char* zero, const char* positive) {
    return sign < 0 ? negative : sign == 0 ? zero : positive;
}

Envelope serve_envelope(const Numbers& numbers) {
    return envelope(worker::hide_constraints(numbers));
}

std::optional<Interval> serve_projection(const Numbers& numbers, const Envelope& lower,
                                         const Envelope& upper) {
    worker::hide_constraints(numbers);
    return projection(lower, upper);
}

Envelope serve_trim(const Numbers& numbers, const Envelope& pieces, const Interval& over) {
    worker::hide_constraints(numbers);
    return trim(pieces, over);
}

std::vector<RegionItem> serve_intersect(const Numbers& numbers) {
    tally = {};
    const std::optional<Region> region = intersect(worker::hide_constraints(numbers));
    worker::returned(region);
    std::vector<RegionItem> items{{.tally = tally}};
    if (region) {
        items[0].over = region->over;
        for (const bool upper : {false, true}) {
            for (const Handle piece : upper ? region->upper : region->lower) {
                items.push_back({.piece = piece, .upper = upper});
            }
        }
    }
    return items;
}

}  // namespace

namespace exercise {

Kind kind(Handle h) {
    const double a2 = constraint(h)[1];
    return a2 < 0 ? Kind::lower : a2 > 0 ? Kind::upper : Kind::vertical;
}

Sign compare_duals(Handle g, Handle h) {
    require(alike(g, h), "`compare_duals` needs two lower constraints, or two upper ones");
    ++tally.comparisons;
    if (const Sign slopes = hullbook::compare_normals(constraint(h), constraint(g))) {
        return told(
            "compare_duals", {g, h}, slopes,
            slopes < 0 ? "{0} has a smaller slope than {1}" : "{0} has a greater slope than {1}");
    }
    const Sign bounds = hullbook::compare_bounds(constraint(g), constraint(h));
    return told("compare_duals", {g, h}, bounds,
                by_sign(bounds, "{0} is parallel to {1}, and stricter", "{0} is the same as {1}",
                        "{0} is parallel to {1}, and less strict"));
}

Sign orient_duals(Handle f, Handle g, Handle h) {
    require(alike(f, g) && alike(g, h),
            "`orient_duals` needs three lower constraints, or three upper ones");
    ++tally.turns;
    const Sign turn = hullbook::determinant_sign(constraint(f), constraint(g), constraint(h));
    return told("orient_duals", {f, g, h}, turn,
                by_sign(turn, "the duals of {0}, {1} and {2} turn right",
                        "the duals of {0}, {1} and {2} are collinear",
                        "the duals of {0}, {1} and {2} turn left"));
}

bool parallel(Handle g, Handle h) {
    const bool answer = hullbook::compare_normals(constraint(g), constraint(h)) == 0;
    return told("parallel", {g, h}, answer,
                answer ? "{0} and {1} are parallel" : "{0} and {1} are not parallel");
}

Sign compare_places(Place a, Place b) {
    const hullbook::LinearProgram& program = worker::hidden_program();
    require(names_a_place(program, a) && names_a_place(program, b),
            "`compare_places` was given a Place that stands for no x. Its two handles must be "
            "constraints that are not parallel, or the same vertical one twice");
    const auto [e, f] = crossing_at(program, a);
    const auto [g, h] = crossing_at(program, b);
    const Sign order = hullbook::compare_crossings(e, f, g, h);
    return told("compare_places", {a.g, a.h, b.g, b.h}, order,
                by_sign(order, "the place of {0} and {1} is left of that of {2} and {3}",
                        "the place of {0} and {1} is also that of {2} and {3}",
                        "the place of {0} and {1} is right of that of {2} and {3}"));
}

Limit room_between(Handle f, Handle c) {
    require(kind(f) == Kind::lower && kind(c) == Kind::upper,
            "`room_between` needs a lower constraint, and then an upper one");
    const HalfPlane below = constraint(f);
    const HalfPlane above = constraint(c);
    // The signs of the a and the b in a x <= b, which is their combination that has no y.
    if (const Sign a = hullbook::compare_normals(below, above)) {
        return {told("room_between", {f, c}, a > 0 ? Allows::at_most : Allows::at_least,
                     a > 0 ? "{0} and {1} leave room to the left of their crossing"
                           : "{0} and {1} leave room to the right of their crossing"),
                {f, c}};
    }
    const Sign b = orientation({0, 0}, {below[2], below[1]}, {above[2], above[1]});
    return {told("room_between", {f, c}, b >= 0 ? Allows::all : Allows::none,
                 b >= 0 ? "{0} and {1} leave room at every x" : "{0} and {1} leave no room"),
            {}};
}

Limit limit_of(Handle h) {
    require(kind(h) == Kind::vertical, "`limit_of` needs a vertical constraint");
    const bool right_end = constraint(h)[0] > 0;
    return {told("limit_of", {h}, right_end ? Allows::at_most : Allows::at_least,
                 right_end ? "{0} allows the x to its left" : "{0} allows the x to its right"),
            {h, h}};
}

}  // namespace exercise

int main() {
    return worker::serve_stages<serve_envelope, serve_projection, serve_trim, serve_intersect>();
}
