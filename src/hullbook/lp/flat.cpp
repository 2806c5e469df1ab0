#include "hullbook/lp/flat.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace hullbook {
namespace {

using hullbook::dot;

Exact dot(const ExactVector& a, const ExactVector& x) {
    return std::inner_product(x.begin(), x.end(), a.begin(), Exact());
}

// region: eliminate
/// Takes a direction u with a.u > 0 out of the flat, and uses it to make a.x = b on the rest, and
/// a.ray = 0. Returns u, or nothing if a.x is constant on the flat.
ExactVector eliminate(Flat& flat, ExactVector& ray, const auto& a, double b) {
    const auto pivot = std::ranges::find_if(
        flat.directions, [&](const ExactVector& u) { return dot(a, u).sign() != 0; });
    if (pivot == flat.directions.end()) {
        return {};
    }
    ExactVector u = std::move(*pivot);
    flat.directions.erase(pivot);
    if (dot(a, u).sign() < 0) {
        std::ranges::transform(u, u.begin(), std::negate());
    }
    const Exact rate = dot(a, u);
    // The new denominator would be the old one times `rate`. The old one cancels exactly, which
    // keeps every number as short as a determinant of the input.
    const auto slide = [&](ExactVector& x, const Exact& excess) {
        for (Index j = 0; j < x.size(); ++j) {
            x[j] = (rate * x[j] - excess * u[j]).divided_by(flat.denominator);
        }
    };
    for (ExactVector& direction : flat.directions) {
        slide(direction, dot(a, direction));
    }
    slide(ray, dot(a, ray));
    slide(flat.origin, dot(a, flat.origin) - flat.denominator * b);
    flat.denominator = rate;
    return u;
}
// endregion: eliminate

}  // namespace

Exact dot(std::span<const double> numbers, const ExactVector& x) {
    Exact sum;
    for (Index j = 0; j < x.size(); ++j) {
        if (numbers[j] != 0 && x[j].sign() != 0) {
            sum += x[j] * numbers[j];
        }
    }
    return sum;
}

Flat whole_space(Index d) {
    Flat space{ExactVector(d), std::vector<ExactVector>(d, ExactVector(d)), 1};
    for (Index j = 0; j < d; ++j) {
        space.directions[j][j] = 1;
    }
    return space;
}

std::optional<Flat> cut(Flat flat, std::span<const double> row) {
    ExactVector no_ray;
    if (eliminate(flat, no_ray, row, row.back()).empty()) {
        return std::nullopt;
    }
    return flat;
}

std::optional<Flat> cut_exactly(Flat flat, const ExactVector& row) {
    ExactVector no_ray;
    const ExactVector u = eliminate(flat, no_ray, row, 0);
    if (u.empty()) {
        return std::nullopt;
    }
    // The new denominator is a.u, so b steps along u lead from a.x = 0 to a.x = b.
    for (Index j = 0; j < u.size(); ++j) {
        flat.origin[j] += row.back() * u[j];
    }
    return flat;
}

// region: best
Vertex::Vertex(Flat flat, const ExactVector& c) {
    // If c.x can grow, then the direction that we take out leads to the symbolic bound.
    ray_ = eliminate(flat, ray_, c, 0);
    for (Index j = 0; flat.dimension() > 0; ++j) {
        std::array<double, max_lp_variables> axis{};
        axis[j] = 1;
        eliminate(flat, ray_, axis, 0);
    }
    origin_ = std::move(flat.origin);
    denominator_ = flat.denominator;
    round_for_filter();
}
// endregion: best

void Vertex::round_for_filter() {
    ExactVector leading = ray_.empty() ? origin_ : ray_;
    leading.push_back(ray_.empty() ? -denominator_ : 0);
    int largest = std::numeric_limits<int>::min();
    for (const Exact& x : leading) {
        largest = x.sign() == 0 ? largest : std::max(largest, x.magnitude());
    }
    for (Index j = 0; j < leading.size(); ++j) {
        filter_.rounded[j] = leading[j].scaled(-largest).to_double();
        // A coordinate that underflows has an absolute error, which this least size covers.
        filter_.sizes[j] =
            leading[j].sign() == 0 ? 0 : std::max(std::abs(filter_.rounded[j]), 0x1p-1000);
    }
}

// region: side
Sign Vertex::exact_side(std::span<const double> row) const {
    const Sign in_the_long_run = dot(row, ray_).sign();
    return in_the_long_run != 0 ? in_the_long_run
                                : (dot(row, origin_) - denominator_ * row.back()).sign();
}
// endregion: side

Sign Vertex::side_exactly(const ExactVector& row) const {
    const Sign in_the_long_run = dot(row, ray_).sign();
    return in_the_long_run != 0 ? in_the_long_run
                                : (dot(row, origin_) - denominator_ * row.back()).sign();
}

Sign Vertex::sign(Index j) const {
    return !ray_.empty() && ray_[j].sign() != 0 ? ray_[j].sign() : origin_[j].sign();
}

std::vector<Fraction> Vertex::coordinates() const {
    std::vector<Fraction> point;
    point.reserve(origin_.size());
    for (const Exact& x : origin_) {
        point.push_back({x, denominator_});
    }
    return point;
}

}  // namespace hullbook
