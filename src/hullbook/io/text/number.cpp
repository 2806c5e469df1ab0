#include "hullbook/io/number.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "hullbook/io/error.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/foreign.hpp"
#include "hullbook/io/text/nearest_double.hpp"
#include "hullbook/io/typed.hpp"

namespace hullbook::io {
namespace {

constexpr auto npos = std::string_view::npos;

std::string_view without_sign(std::string_view text) {
    return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

/// Whether the text has the shape of 12,345, which is a fraction in Paris and an integer in London.
bool may_group_thousands(std::string_view text) {
    text = without_sign(text);
    const std::size_t comma = text.find(',');
    return comma >= 1 && comma <= 3 && text.front() != '0' && text.size() == comma + 4 &&
           parse_count(text.substr(comma + 1));
}

/// Whether the text is like `45.5, -73.2` or `(1,2)`, as one cell may hold a whole position.
bool is_pair(std::string_view text) {
    const auto parts = tokens(text, "()[], ");
    return parts.size() == 2 && parse_number(parts[0]) && parse_number(parts[1]) &&
           (text.find(", ") != npos || std::ranges::count(text, '.') == 2 ||
            (text.find_first_of("([") == 0 && text.find_last_of(")]") + 1 == text.size()));
}

/// Reads Fortran's `1.5D+02` and Mathematica's `1.5*^2`, given the length of the 1.5. Without its
/// point, `1D2` is more likely a label.
std::optional<double> parse_other_exponent(std::string_view text, std::size_t length) {
    const std::string_view mantissa = text.substr(0, length);
    const std::string_view rest = text.substr(length);
    const bool of_fortran = (rest[0] == 'D' || rest[0] == 'd') && mantissa.find('.') != npos;
    if (!of_fortran && !rest.starts_with("*^")) {
        return std::nullopt;
    }
    const std::string plain = fmt::format("{}e{}", mantissa, rest.substr(of_fortran ? 1 : 2));
    double value = 0;
    const char* const end = plain.data() + plain.size();
    return nearest_double(plain.data(), end, value).ptr == end ? std::optional(value)
                                                               : std::nullopt;
}

std::string fault_in(std::string_view text, std::optional<double> value) {
    if (text.empty()) {
        return "a field is empty; fill it in, or remove its point or row";
    }
    const std::string shown = excerpt(text);
    if (value && std::isinf(*value) && std::ranges::any_of(text, is_digit)) {
        return shown + " overflows a double, which ends near 1.8e308; scale the numbers down";
    }
    if (value || infinity_in(text)) {
        return shown + " is not finite; correct it, or remove its point or row";
    }
    if (const std::string_view advice = advice_on_text(text); !advice.empty()) {
        return fmt::format("{} {}", shown, advice);
    }
    if (marks_missing(text)) {
        return shown +
               " is not a number but a missing value; fill it in, or remove its point or row";
    }
    if (is_pair(text)) {
        return shown + " is not a number but a pair; give each coordinate a column of its own";
    }
    if (is_digit(text.back()) && without_sign(text).find_first_not_of("0123456789.,' ") == npos) {
        return shown +
               " is not a number; write it with one decimal mark and no thousands separators";
    }
    return shown + " is not a number; write it like -12.5 or 3e-4";
}

}  // namespace

std::optional<double> parse_number(std::string_view text, char decimal_mark) {
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    if (decimal_mark == ',' && (text.starts_with(',') || text.ends_with(','))) {
        return std::nullopt;
    }
    double value = 0;
    const char* const end = text.data() + text.size();
    const auto result = nearest_double(text.data(), end, value, decimal_mark);
    if (result.ec == std::errc::invalid_argument) {
        return std::nullopt;
    }
    if (result.ptr != end) {
        return parse_other_exponent(text, static_cast<std::size_t>(result.ptr - text.data()));
    }
    return value;
}

[[gnu::flatten]] std::size_t parse_plain_line(std::string_view text, char separator,
                                              std::span<double> numbers) {
    const char* at = text.data();
    const char* const end = at + text.size();
    const auto skip_spaces = [&] {
        while (at != end && *at == ' ') {
            ++at;
        }
    };
    for (double& number : numbers) {
        skip_spaces();
        const auto result = nearest_double(at, end, number);
        if (result.ec != std::errc() || !std::isfinite(number)) {
            return 0;
        }
        at = result.ptr;
        const char follows = &number == &numbers.back() ? '\n' : separator;
        if (follows != ' ') {
            skip_spaces();
        }
        if (at == end || (*at != follows && !(follows == ' ' && *at == '\t'))) {
            return 0;
        }
        ++at;
    }
    return static_cast<std::size_t>(at - text.data());
}

std::optional<std::size_t> parse_count(std::string_view text) {
    std::size_t count = 0;
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, count);
    if (result.ec != std::errc() || result.ptr != end) {
        return std::nullopt;
    }
    return count;
}

double parse_finite(std::string_view text, std::size_t line, char decimal_mark) {
    const std::optional<double> value = parse_number(text, decimal_mark);
    if (!value || !std::isfinite(*value)) {
        throw InputError(line, fault_in(text, value));
    }
    return *value;
}

std::string fault_in_number(std::string_view text, char decimal_mark) {
    return fault_in(text, parse_number(text, decimal_mark));
}

double parse_fraction(std::string_view text, std::size_t line) {
    const auto is_whole = [](std::string_view digits) {
        return !digits.empty() && std::ranges::all_of(digits, is_digit);
    };
    const std::size_t slash = text.find('/');
    if (slash != npos && is_whole(without_sign(text.substr(0, slash))) &&
        is_whole(text.substr(slash + 1)) && text.size() <= max_decimal_places) {
        const Fraction exact = exact_value(text);
        if (exact.denominator.sign() > 0 && std::isfinite(exact.to_double())) {
            return exact.to_double();
        }
    }
    throw InputError(line, fmt::format("{} is not a fraction such as -1/3, of at most {} "
                                       "characters and below 1.8e308",
                                       excerpt(text), max_decimal_places));
}

std::optional<double> infinity_in(std::string_view text) {
    constexpr std::string_view words[] = {"inf", "infinity", "\u221E"};
    if (!is_among(lower(without_sign(text)), words)) {
        return std::nullopt;
    }
    return text.starts_with('-') ? -HUGE_VAL : HUGE_VAL;
}

bool is_missing(std::string_view text) {
    return text.empty() || std::isnan(parse_number(text).value_or(0)) ||
           (marks_missing(text) && !infinity_in(text));
}

bool is_number(std::string_view text) {
    return parse_number(text) || parse_number(text, ',');
}

bool resembles_number(std::string_view text) {
    if (is_number(text)) {
        return true;
    }
    const std::string_view digits = without_sign(text);
    const bool is_date = std::ranges::count(digits, '-') > 1 || std::ranges::count(digits, '/') > 1;
    const bool is_label_of_r = text.ends_with(",]") || text.starts_with("...");  // [1,] or ...1
    if (is_date || text.find(':') != npos || is_label_of_r) {
        return false;
    }
    // Before the first digit may come punctuation, and letters that are mistaken for 0 and 1.
    const std::string_view lead = text.substr(0, text.find_first_of("0123456789"));
    return lead.size() < text.size() && lead.size() <= 4 && std::ranges::none_of(lead, [](char c) {
               return is_letter(c) && std::string_view("OolI").find(c) == npos;
           });
}

bool marks_missing(std::string_view text) {
    constexpr std::string_view marks[] = {"na",  "n/a", "n.a.",   "<na>",   "null",    "none",
                                          "nil", "\\n", "-",      "--",     "missing", "undefined",
                                          "?",   ".",   "\u221E", "-\u221E"};
    return is_among(lower(text), marks) || is_spreadsheet_error(text);
}

double DecimalReader::parse(std::string_view text, std::size_t line) {
    const double value = parse_finite(text, line, text.find(',') != npos ? ',' : '.');
    check_mark(text, line);
    return value;
}

void DecimalReader::check_mark(std::string_view text, std::size_t line) {
    const bool has_comma = text.find(',') != npos;
    if (has_comma) {
        commas_certain_ = commas_certain_ || !may_group_thousands(text);
        if (comma_.line == 0) {
            comma_ = {std::string(text), line};
        }
    } else if (point_.line == 0 && text.find('.') != npos && !is_missing(text)) {
        point_ = {std::string(text), line};
    }
    if (point_.line != 0 && comma_.line != 0) {
        const Example& earlier = has_comma ? point_ : comma_;
        throw InputError(line, fmt::format("{} and {} on line {} mix a decimal comma with a "
                                           "decimal point; use one, and no thousands separators",
                                           excerpt(text), excerpt(earlier.text), earlier.line));
    }
}

void DecimalReader::finish() const {
    if (comma_.line != 0 && !commas_certain_) {
        throw InputError(comma_.line,
                         fmt::format("{} is ambiguous: the comma may mark decimals or thousands; "
                                     "write decimal points and no thousands separators",
                                     excerpt(comma_.text)));
    }
}

}  // namespace hullbook::io
