#pragma once

#include "exercise.hpp"

namespace exercise {

// Here a Handle stands for a hidden constraint a1 x + a2 y <= b. Each call of the next seven
// functions is one test, except that `kind` is free.

enum class Kind { lower, upper, vertical };

/// Whether a2 is negative, positive or zero.
Kind kind(Handle h);

/// The order of two dual points: -1 if g has the smaller slope, or the same slope and is stricter;
/// 0 if the boundaries are equal; +1 otherwise. Both must be lower constraints, or both upper.
/// Upper ones are seen rotated by 180 degrees, which does not change their slopes.
Sign compare_duals(Handle g, Handle h);

/// The orientation of three dual points, +1 for a left turn. The same rule about kinds applies.
Sign orient_duals(Handle f, Handle g, Handle h);

/// Whether the boundaries are parallel or equal.
bool parallel(Handle g, Handle h);

/// A value of x. Place{g, h} is the x at which the boundaries of g and h cross, so they must not be
/// parallel. But for a vertical constraint, Place{h, h} is the x of its boundary.
struct Place {
    Handle g;
    Handle h;
};

/// The sign of a - b.
Sign compare_places(Place a, Place b);

enum class Allows { at_least, at_most, all, none };

/// A condition on x: that it is at least `place`, or at most. `all` and `none` have no place.
struct Limit {
    Allows allows;
    Place place;
};

/// The x with f(x) <= c(x), for a lower constraint f and an upper constraint c.
Limit room_between(Handle f, Handle c);

/// The x that a vertical constraint allows.
Limit limit_of(Handle h);

/// The x from `left` to `right`, both included. An infinite end is absent.
struct Interval {
    std::optional<Place> left;
    std::optional<Place> right;
};

/// The constraints that give an envelope its pieces.
using Envelope = std::vector<Handle>;

/// The points over `over` that lie between two envelopes, each listed from left to right.
struct Region {
    Interval over;
    Envelope lower;
    Envelope upper;
};

/// Stage 1. The visible ones of some lower constraints, or of some upper ones, by rising slope.
Envelope envelope(const std::vector<Handle>& constraints);

/// Stage 2. The x at which there is room between two envelopes, or nothing if there is no such x.
std::optional<Interval> projection(const Envelope& lower, const Envelope& upper);

/// Stage 3. The pieces of an envelope that lie over the inside of an interval.
Envelope trim(const Envelope& pieces, const Interval& over);

/// Stage 4. The intersection of the half-planes, or nothing if it is empty.
std::optional<Region> intersect(const std::vector<Handle>& constraints);

}  // namespace exercise
