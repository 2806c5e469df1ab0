#include "hullbook/spatial/hyperplanes.hpp"

#include <algorithm>
#include <cmath>

namespace hullbook {
namespace {

// These two bound the memory of the exact normals, to about 150 MB.
constexpr Index most_long_normals = 1 << 18;
constexpr Index most_terms = 8;

/// Vectors of doubles, end to end, whose sum is exactly this one. Empty if a few will not do.
std::vector<double> as_sum(std::vector<Exact> rest) {
    std::vector<double> terms;
    for (Index count = 0; count < most_terms; ++count) {
        for (Exact& x : rest) {
            terms.push_back(x.to_double());
            if (!std::isfinite(terms.back())) {
                return {};
            }
            x -= terms.back();
        }
        if (std::ranges::all_of(rest, [](const Exact& x) { return x.sign() == 0; })) {
            return terms;
        }
    }
    return {};
}

/// Coordinate j of such a sum.
template <typename Number>
Number sum_of(const std::vector<double>& terms, Index j, Index dimension) {
    Number sum = terms[j];
    for (Index k = j + dimension; k < terms.size(); k += dimension) {
        sum = sum + terms[k];
    }
    return sum;
}

}  // namespace

template <typename Number>
Number Hyperplanes::product(const auto& normal, Index plane, Index p) const {
    const std::span<const double> x = (*points_)[p];
    const std::span<const double> origin = (*points_)[planes_[plane].corners[0]];
    Number sum = 0;
    for (Index j = 0; j < x.size(); ++j) {
        sum = sum + normal(j) * (Number(x[j]) - origin[j]);
    }
    return sum;
}

void Hyperplanes::add(const Corners& corners) {
    planes_.push_back({corners});
    const std::vector<Estimate> normal = normal_through<Estimate>(*points_, corners);
    normals_.insert(normals_.end(), normal.begin(), normal.end());
}

Sign Hyperplanes::side(Index plane, Index p) {
    const Index d = points_->dimension();
    const auto kept = normals_.begin() + std::ptrdiff_t(plane * d);
    const auto estimate = [&](Index j) { return kept[std::ptrdiff_t(j)]; };
    if (const Sign sign = product<Estimate>(estimate, plane, p).certain_sign(); sign != 0) {
        return sign;
    }
    Plane& own = planes_[plane];
    const auto coincides = [&](Index corner) {
        return std::ranges::equal((*points_)[corner], (*points_)[p]);
    };
    if (std::any_of(own.corners.begin(), own.corners.begin() + std::ptrdiff_t(d), coincides)) {
        return 0;
    }
    // Where there is one tie there will be more, so a normal that needs no rounding is kept.
    if (own.normal == Doubles::untried) {
        const std::vector<Unrounded> normal = normal_through<Unrounded>(*points_, own.corners);
        const bool lost =
            std::ranges::any_of(normal, [](Unrounded x) { return std::isnan(x.value()); });
        own.normal = lost ? Doubles::inexact : Doubles::exact;
        if (!lost) {
            std::ranges::transform(normal, kept, &Unrounded::value);
        }
    }
    if (own.normal == Doubles::exact) {
        return careful_sign([&]<typename Number>(const Number&) {
            return product<Number>([&](Index j) { return Number(estimate(j).value()); }, plane, p);
        });
    }
    return exact_product(plane, p).sign();
}

Exact Hyperplanes::exact_product(Index plane, Index p) {
    const Index d = points_->dimension();
    if (const auto known = long_normals_.find(plane); known != long_normals_.end()) {
        return product<Exact>([&](Index j) { return sum_of<Exact>(known->second, j, d); }, plane,
                              p);
    }
    const std::vector<Exact> normal = normal_through<Exact>(*points_, planes_[plane].corners);
    if (std::vector<double> terms = as_sum(normal); !terms.empty()) {
        for (Index j = 0; j < d; ++j) {
            normals_[plane * d + j] = sum_of<Estimate>(terms, j, d);
        }
        if (long_normals_.size() == most_long_normals) {
            long_normals_.clear();
        }
        long_normals_.emplace(plane, std::move(terms));
    }
    return product<Exact>([&](Index j) { return normal[j]; }, plane, p);
}

Exact Hyperplanes::determinant(Index plane, Index p) {
    const auto estimate = [&](Index j) { return normals_[plane * points_->dimension() + j]; };
    if (const auto quick = product<Estimate>(estimate, plane, p);
        quick.error() < 1e-12 * std::abs(quick.value())) {
        return quick.value();
    }
    return exact_product(plane, p);
}

}  // namespace hullbook
