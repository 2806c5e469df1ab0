/// \file
/// Points, lines and planes on which some constraints are tight, in exact arithmetic.
#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "hullbook/kernel/exact.hpp"
#include "hullbook/kernel/orientation.hpp"
#include "hullbook/lp/program.hpp"

namespace hullbook {

/// A vector of exact numbers.
using ExactVector = std::vector<Exact>;

/// The scalar product of x with as many of the numbers as it is long.
Exact dot(std::span<const double> numbers, const ExactVector& x);

// region: flat
/// The points (origin + t1 u1 + ... + tk uk) / denominator, where the u are the directions.
struct Flat {
    ExactVector origin;                   ///< One point of the flat, times the denominator.
    std::vector<ExactVector> directions;  ///< Linearly independent.
    Exact denominator;                    ///< Positive.

    /// k.
    [[nodiscard]] Index dimension() const { return directions.size(); }
};
// endregion: flat

/// The flat that contains every point with d coordinates.
Flat whole_space(Index d);

/// The part of the flat on which a.x = b, for the constraint a1, ..., ad, b. Nothing if a.x is
/// constant on the flat.
std::optional<Flat> cut(Flat flat, std::span<const double> row);

/// The same, for a constraint that is not made of doubles.
std::optional<Flat> cut_exactly(Flat flat, const ExactVector& row);

/// The point (origin + M ray) / denominator, for every large enough M. The ray is empty unless the
/// point is on the symbolic bound, and so runs away as M grows.
class Vertex {
public:
    /// The best point of the flat: the greatest c.x that is at most M, then the least |x1|, then
    /// the least |x2|, and so on.
    Vertex(Flat flat, std::span<const double> c)
        : Vertex(std::move(flat), ExactVector(c.begin(), c.end())) {}

    /// The same, for an objective that is not made of doubles.
    Vertex(Flat flat, const ExactVector& c);

    /// The point in doubles.
    struct Filter {
        /// A positive multiple of (ray, 0), or if there is no ray of (origin, -denominator).
        std::array<double, max_lp_variables + 1> rounded{};
        /// Each entry errs by at most 2^-53 times this.
        std::array<double, max_lp_variables + 1> sizes{};
    };

    /// The sign of a.x - b at this point, for the constraint a1, ..., ad, b.
    [[nodiscard]] Sign side(std::span<const double> row) const {
        const Sign quick = certain_side(row);
        return quick != 0 ? quick : exact_side(row);
    }

    /// The same, for a constraint that is not made of doubles.
    [[nodiscard]] Sign side_exactly(const ExactVector& row) const;

    /// The same as side(), or 0 if doubles cannot tell. The bound has room for one more rounding,
    /// so the sign is also that of any constraint of which these are the nearest doubles.
    [[nodiscard]] Sign certain_side(std::span<const double> row) const {
        // Ten roundings and the rounding of the coordinates err by less than 2^-49 times `size`.
        double sum = 0;
        double size = 0;
        for (Index j = 0; j < row.size(); ++j) {
            sum += row[j] * filter_.rounded[j];
            size += std::abs(row[j]) * filter_.sizes[j];
        }
        return std::abs(sum) > 0x1p-49 * size + 0x1p-1022 ? compare(sum, 0) : 0;
    }

    /// What certain_side works from.
    [[nodiscard]] const Filter& filter() const { return filter_; }

    /// The sign of coordinate j.
    [[nodiscard]] Sign sign(Index j) const;

    /// The point for M = 0.
    [[nodiscard]] std::vector<Fraction> coordinates() const;

    /// The direction in which the point runs away; empty if it stays.
    [[nodiscard]] const ExactVector& ray() const { return ray_; }

private:
    [[nodiscard]] Sign exact_side(std::span<const double> row) const;
    void round_for_filter();

    ExactVector origin_;
    ExactVector ray_;
    Exact denominator_;
    Filter filter_;
};

}  // namespace hullbook
