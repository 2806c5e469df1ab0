// Inputs on which a sign is as nearly zero as it can be, so that only exact arithmetic tells it.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "hullbook/kernel/random.hpp"
#include "support/samples.hpp"

namespace hostile {

using hullbook::Point2;
using hullbook::Point3;
using hullbook::Random;
using samples::Points;

/// A double that is `steps` doubles above `value`, or below it if `steps` is negative.
double nudged(double value, int steps);

/// Exponents e, from -1074 to 1020, that take numbers from 1 to 8, times 2^e, to each place where a
/// product of up to `degree` of them underflows in part, underflows whole, or overflows.
std::vector<int> critical_exponents(int degree);

/// Whole vectors u and v with u x v = 1, so as nearly parallel as whole vectors can be. Their
/// coordinates are at most `limit`, which is from 16 to 2^53, and the largest is near it.
std::array<Point2, 2> barely_apart(Random& random, double limit);

/// Whole vectors of space with determinant 1, whose coordinates are likewise.
std::array<Point3, 3> barely_solid(Random& random, double limit);

/// Whole points with coordinates at most `limit`, from 2^10 to 2^53. They are a small grid, sheared
/// until it is nearly a line: every cross product is a small whole number, and many are 0.
Points sheared_grid(Random& random, std::size_t count, double limit);

/// The same in space: every determinant is a small whole number.
std::vector<Point3> sheared_lattice(Random& random, std::size_t count, double limit);

/// Points on or beside one line through the origin, of two sizes that are 2^`gap` apart, for a gap
/// up to 2000. Differences of them round in double, and from a gap of 113 on, in any long double.
Points two_sizes(Random& random, std::size_t count, int gap);

/// Whole points exactly on a circle round the origin, 4 * 3^`primes` of them, for 1 to 9 primes.
/// The radius is 5, 65, 1105, and so on up to 1.1e13.
Points on_circle(int primes);

/// Any finite doubles, of one of the kinds above or of samples::awkward, at a critical scale.
Points near_ties(Random& random, std::size_t count);

}  // namespace hostile
