#include "cli/sentinels.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace hullbook::cli {
namespace {

bool may_mark_no_data(double value) {
    constexpr double marks[] = {999,     999.25, 999.9,  999.99,  9999,  9999.9,
                                9999.99, 99999,  999999, 9999999, 32767, 32768};
    const double size = std::abs(value);
    // netCDF's fill value and the largest float are printed to any number of digits.
    const auto is_near = [&](double mark) { return std::abs(size - mark) < 1e-3 * mark; };
    return std::ranges::count(marks, size) > 0 || is_near(9.96921e36) || is_near(3.40282e38);
}

}  // namespace

void Sentinels::Axis::widen(double value, std::size_t line) {
    constexpr std::size_t enough = 32;
    if (!may_mark_no_data(value)) {
        least = std::min(least, value);
        most = std::max(most, value);
    } else if (suspects.size() < enough &&
               std::ranges::count(suspects, value, &Suspect::value) == 0) {
        suspects.push_back({value, line});
    }
}

std::string Sentinels::warning() const {
    for (const Axis& axis : axes_) {
        const double margin = 2 * (axis.most - axis.least);
        for (const auto& [value, line] : axis.suspects) {
            if (margin > 0 && (value < axis.least - margin || value > axis.most + margin)) {
                return fmt::format(
                    "warning: took {} on line {} for a coordinate, though the ordinary ones run "
                    "from {} to {}; if it means no data, write NaN for it and pass --skip-missing",
                    value, line, axis.least, axis.most);
            }
        }
    }
    return "";
}

}  // namespace hullbook::cli
