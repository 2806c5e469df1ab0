#include "hullbook/io/typed.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

/// Every whole number of so many digits is a double.
constexpr std::size_t safe_digits = 15;

/// The exponent after the e of a numeral. One that no file could make up for is cut down.
int exponent_in(std::string_view text) {
    constexpr int largest = 100'000'000;
    int size = 0;
    for (const char c : text) {
        size = is_digit(c) ? std::min(10 * size + (c - '0'), largest) : size;
    }
    return text.starts_with('-') ? -size : size;
}

Exact whole_number(std::string_view digits) {
    Exact number;
    for (; !digits.empty(); digits.remove_prefix(std::min(digits.size(), safe_digits))) {
        const std::string_view part = digits.substr(0, safe_digits);
        number *= power_of_ten(static_cast<int>(part.size()));
        number += parse_number(part).value_or(0);
    }
    return number;
}

}  // namespace

std::string Decimal::text() const {
    if (digits.empty()) {
        return "0";
    }
    const int whole = static_cast<int>(digits.size()) + exponent;  // digits before the point
    std::string result = digits;
    if (whole < -4 || exponent > 6) {
        result = fmt::format("{}{}{}e{:+03}", digits[0], digits.size() > 1 ? "." : "",
                             digits.substr(1), whole - 1);
    } else if (exponent >= 0) {
        result.append(exponent, '0');
    } else if (whole > 0) {
        result = fmt::format("{}.{}", digits.substr(0, whole), digits.substr(whole));
    } else {
        result = fmt::format("0.{}{}", std::string(-whole, '0'), digits);
    }
    return negative ? negated(result) : result;
}

std::optional<Decimal> decimal_of(std::string_view numeral) {
    Decimal number{numeral.starts_with('-')};
    bool after_point = false;
    for (std::size_t i = 0; i < numeral.size(); ++i) {
        const char c = numeral[i];
        if (is_digit(c)) {
            if (c != '0' || !number.digits.empty()) {
                number.digits += c;
            }
            number.exponent -= after_point ? 1 : 0;
        } else if (c == '/') {
            return std::nullopt;
        } else if (is_letter(c) || c == '^') {
            number.exponent += exponent_in(numeral.substr(i + 1));
            break;
        }
        after_point = after_point || c == '.' || c == ',';
    }
    for (; number.digits.ends_with('0'); number.digits.pop_back()) {
        ++number.exponent;
    }
    return number.digits.empty() ? Decimal{} : number;
}

bool has_few_places(std::string_view numeral, double rounded) {
    // The first digit of a number that does not round to 0 is within 324 places.
    if (rounded != 0 && numeral.size() + 324 <= max_decimal_places) {
        return true;
    }
    const std::optional<Decimal> number = decimal_of(numeral);
    return number ? number->exponent >= -max_decimal_places : numeral.size() <= max_decimal_places;
}

void require_few_places(std::string_view numeral, double rounded, std::size_t line) {
    if (!has_few_places(numeral, rounded)) {
        throw InputError(line, fmt::format("{} has more decimal places than the limit of {}; "
                                           "--numbers double rounds it",
                                           excerpt(numeral), max_decimal_places));
    }
}

Fraction exact_value(std::string_view numeral) {
    if (const std::optional<Decimal> number = decimal_of(numeral)) {
        const Exact size =
            whole_number(number->digits) * power_of_ten(std::max(number->exponent, 0));
        return {number->negative ? -size : size, power_of_ten(std::max(-number->exponent, 0))};
    }
    const std::size_t slash = numeral.find('/');
    return {exact_value(numeral.substr(0, slash)).numerator,
            exact_value(numeral.substr(slash + 1)).numerator};
}

bool is_double(std::string_view numeral, double rounded) {
    const bool is_short_and_whole =
        numeral.size() <= safe_digits &&
        std::ranges::all_of(numeral, [](char c) { return is_digit(c) || c == '-'; });
    if (is_short_and_whole) {
        return true;
    }
    // A decimal whose last digit is after the point can be a double only if that digit is 5.
    const std::optional<Decimal> number = decimal_of(numeral);
    if (number && number->exponent < 0 && !number->digits.ends_with('5')) {
        return false;
    }
    if (number && number->exponent >= 0 && std::abs(rounded) < 1e15) {
        return true;
    }
    return compare_fractions(exact_value(numeral), {rounded}) == 0;
}

std::string negated(std::string_view numeral) {
    if (numeral.empty() || numeral.starts_with('-')) {
        return std::string(numeral.substr(numeral.empty() ? 0 : 1));
    }
    return std::string(1, '-').append(numeral.substr(numeral.starts_with('+') ? 1 : 0));
}

Exact power_of_ten(int power) {
    double small = 1;
    for (int i = 0; i < power % 20; ++i) {
        small *= 10;
    }
    Exact result = small;
    for (int i = 0; i < power / 20; ++i) {
        result *= 1e20;  // which is a double
    }
    return result;
}

Exact common_multiple(const Exact& a, const Exact& b) {
    return a * b.divided_by(a.common_measure(b));
}

void TypedRows::add(std::span<const std::string> numerals) {
    for (const std::string& numeral : numerals) {
        text_.append(numeral).push_back(' ');
    }
    ends_.push_back(text_.size());
}

std::vector<std::string_view> TypedRows::operator[](Index row) const {
    std::vector<std::string_view> numerals;
    numerals.reserve(9);
    const std::string_view text = text_;
    for (std::size_t at = row == 0 ? 0 : ends_[row - 1]; at < ends_[row];) {
        numerals.push_back(text.substr(at, text.find(' ', at) - at));
        at += numerals.back().size() + 1;
    }
    return numerals;
}

}  // namespace hullbook::io
