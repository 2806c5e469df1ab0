/// \file
/// Numbers, and text that only looks like them.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace hullbook::io {

/// The double nearest to a decimal number, which may be infinite or NaN.
/// Empty unless the whole text is one number.
std::optional<double> parse_number(std::string_view text, char decimal_mark = '.');

/// Fills `numbers` from a line that holds just so many finite numbers with decimal points, and one
/// separator between each two. Spaces may pad them. Returns the length of the line with its end,
/// or 0 if the text starts with anything else.
std::size_t parse_plain_line(std::string_view text, char separator, std::span<double> numbers);

/// The value of a text that is all digits. Empty for any other, or if it is too large.
std::optional<std::size_t> parse_count(std::string_view text);

/// The finite double nearest to a decimal number.
/// \throws InputError on the given line, saying what is wrong with the text.
double parse_finite(std::string_view text, std::size_t line, char decimal_mark = '.');

/// What is wrong with a text that is not a finite number, and what to do about it.
std::string fault_in_number(std::string_view text, char decimal_mark = '.');

/// The finite double nearest to a fraction of whole numbers, such as `-1/3`.
/// \throws InputError on the given line for any other text.
double parse_fraction(std::string_view text, std::size_t line);

/// The infinity that the text spells in words, as `inf` and `-Infinity` do, if it spells one.
std::optional<double> infinity_in(std::string_view text);

/// Whether the text is empty, or NaN, or a mark for a value that is missing.
bool is_missing(std::string_view text);

/// Whether the text is a number, with a decimal point or a decimal comma.
bool is_number(std::string_view text);

/// Whether the text is a number or seems meant as one, like `1.2.3`, `O.5` or `12m`.
/// Dates and times do not.
bool resembles_number(std::string_view text);

/// Whether the text stands in for a value that is missing, like `NA` or `null`.
bool marks_missing(std::string_view text);

/// Parses the numbers of one table, which may have decimal points or decimal commas but not both.
class DecimalReader {
public:
    /// `commas_expected` says that `1,234` is a fraction even if no other number shows it.
    explicit DecimalReader(bool commas_expected) : commas_certain_(commas_expected) {}

    /// Like parse_finite, and also refuses a decimal mark that differs from an earlier one.
    double parse(std::string_view text, std::size_t line);

    /// Makes the same check of a number that has been parsed already.
    void check_mark(std::string_view text, std::size_t line);

    /// Whether the table has shown that it uses decimal points.
    [[nodiscard]] bool uses_points() const { return point_.line != 0; }

    /// Call after the last number.
    /// \throws InputError if every comma could as well have separated thousands.
    void finish() const;

private:
    struct Example {
        std::string text;
        std::size_t line = 0;  // 0 until there is one
    };

    Example point_;
    Example comma_;
    bool commas_certain_;
};

}  // namespace hullbook::io
