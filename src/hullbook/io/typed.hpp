/// \file
/// Numbers as they were typed, for a caller to whom 0.1 is one tenth.
///
/// A *numeral* is the text of a finite number: a decimal such as `-1.5e-3`, or two whole numbers
/// with `/` between them. The empty numeral is 0.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/kernel/fraction.hpp"

namespace hullbook::io {

/// The most places that a decimal may have to be taken as typed. A double in full has up to 1,074.
inline constexpr int max_decimal_places = 1100;

/// The number `digits` times 10^`exponent`.
struct Decimal {
    bool negative = false;  ///< Never for 0.
    std::string digits{};   ///< With no zeros at either end, so empty for 0.
    int exponent = 0;       ///< 0 for 0.

    /// A numeral for the number, which is also valid in JSON.
    [[nodiscard]] std::string text() const;

    /// Whether two numbers are equal.
    friend bool operator==(const Decimal&, const Decimal&) = default;
};

/// The parts of a numeral; nothing if it is a fraction.
std::optional<Decimal> decimal_of(std::string_view numeral);

/// Whether the numeral, whose nearest double is `rounded`, has at most max_decimal_places.
bool has_few_places(std::string_view numeral, double rounded);

/// Does nothing if has_few_places holds.
/// \throws InputError on the given line otherwise.
void require_few_places(std::string_view numeral, double rounded, std::size_t line);

/// The value of a numeral that has few places.
Fraction exact_value(std::string_view numeral);

/// Whether such a numeral is exactly `rounded`, its nearest double.
bool is_double(std::string_view numeral, double rounded);

/// The numeral with the other sign.
std::string negated(std::string_view numeral);

/// 10^`power`, for a power that is not negative.
Exact power_of_ten(int power);

/// The least positive number that is a whole multiple of two positive ones.
Exact common_multiple(const Exact& a, const Exact& b);

/// Rows of numerals, packed so that they take about as much memory as their file.
class TypedRows {
public:
    /// Appends a row.
    void add(std::span<const std::string> numerals);

    /// The numerals of a row. They are valid until the next is added.
    std::vector<std::string_view> operator[](Index row) const;

    /// How many rows there are.
    [[nodiscard]] Index size() const { return ends_.size(); }

    /// The memory that their text takes.
    [[nodiscard]] std::size_t bytes() const { return text_.size(); }

private:
    std::string text_;
    std::vector<std::size_t> ends_;
};

}  // namespace hullbook::io
