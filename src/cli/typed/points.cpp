#include "cli/typed/points.hpp"

#include <algorithm>
#include <cmath>

#include "hullbook/io/number.hpp"

namespace hullbook::cli {

TypedPoints::TypedPoints(const io::TypedRows& numerals, const PointCloud& rounded)
    : numerals_(numerals),
      rounded_(rounded),
      places_(rounded.dimension()),
      scales_(rounded.dimension(), 1) {
    for (Index p = 0; p < numerals.size(); ++p) {
        const std::vector<std::string_view> row = numerals[p];
        for (Index j = 0; j < row.size(); ++j) {
            if (const std::optional<io::Decimal> number = io::decimal_of(row[j])) {
                places_[j] = std::max(places_[j], -number->exponent);
            } else {
                has_fractions_ = true;
                scales_[j] = io::common_multiple(scales_[j], io::exact_value(row[j]).denominator);
            }
        }
    }
    for (Index j = 0; j < scales_.size(); ++j) {
        scales_[j] *= io::power_of_ten(places_[j]);
    }
}

ExactVector TypedPoints::whole(Index p) const {
    constexpr std::size_t most_kept = 4096;
    if (const auto known = recent_.find(p); known != recent_.end()) {
        return known->second;
    }
    ExactVector point;
    for (const std::string_view numeral : numerals_[p]) {
        const Fraction x = io::exact_value(numeral);
        point.push_back(x.numerator * scales_[point.size()].divided_by(x.denominator));
    }
    if (recent_.size() == most_kept) {
        recent_.clear();
    }
    return recent_.emplace(p, std::move(point)).first->second;
}

std::optional<PointCloud> TypedPoints::stretched() const {
    constexpr double largest = 0x1p100;  // so that no volume overflows
    std::vector<double> coordinates;
    for (Index p = 0; p < numerals_.size(); ++p) {
        const std::vector<std::string_view> row = numerals_[p];
        for (Index j = 0; j < row.size(); ++j) {
            std::string text;
            if (has_fractions_) {
                text = whole(p)[j].digits();
            } else {
                io::Decimal number = io::decimal_of(row[j]).value_or(io::Decimal());
                number.exponent += places_[j];
                text = number.text();
            }
            const double x = io::parse_number(text).value_or(HUGE_VAL);
            if (std::abs(x) > largest || (std::abs(x) >= 0x1p53 && !io::is_double(text, x))) {
                return std::nullopt;
            }
            coordinates.push_back(x);
        }
    }
    return PointCloud(rounded_.dimension(), std::move(coordinates));
}

Sign TypedPoints::compare_on(Index axis, Index p, Index q) const {
    // Rounding keeps the order, but may make a tie.
    const Sign quick = compare(rounded_[p][axis], rounded_[q][axis]);
    return quick != 0 || numerals_[p][axis] == numerals_[q][axis]
               ? quick
               : (whole(p)[axis] - whole(q)[axis]).sign();
}

Sign TypedPoints::turn(Index x, Index y, Index p, Index q, Index r) const {
    // A difference errs by at most 2^-51 times the size of its axis, the input's rounding included.
    const auto step = [&](Index to, Index axis) { return rounded_[to][axis] - rounded_[p][axis]; };
    const auto size = [&](Index axis) {
        return std::max({std::abs(rounded_[p][axis]), std::abs(rounded_[q][axis]),
                         std::abs(rounded_[r][axis]), 0x1p-1000});
    };
    const auto reach = [&](Index axis) {
        return std::abs(step(q, axis)) + std::abs(step(r, axis)) + 0x1p-49 * size(axis);
    };
    const double cross = step(q, x) * step(r, y) - step(q, y) * step(r, x);
    const double error = 0x1p-49 * (size(x) * reach(y) + size(y) * reach(x)) + 0x1p-1000;
    if (std::isfinite(cross) && std::abs(cross) > error) {
        return compare(cross, 0);
    }
    const ExactVector a = whole(p);
    const ExactVector b = whole(q);
    const ExactVector c = whole(r);
    return ((b[x] - a[x]) * (c[y] - a[y]) - (b[y] - a[y]) * (c[x] - a[x])).sign();
}

std::string TypedPoints::spell(Index p, Index axis) const {
    const std::string shortest = to_text(rounded_[p][axis]);
    const std::optional<io::Decimal> typed = io::decimal_of(numerals_[p][axis]);
    return !typed || typed == io::decimal_of(shortest) ? shortest : typed->text();
}

}  // namespace hullbook::cli
