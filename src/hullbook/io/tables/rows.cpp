#include "hullbook/io/tables/rows.hpp"

#include <algorithm>

#include "hullbook/io/error.hpp"
#include "hullbook/io/geometry/wkt.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

constexpr auto npos = std::string_view::npos;

/// The position of the quote that ends a quoted field, searching from inside it. Two quotes in a
/// row stand for one.
std::size_t closing_quote(std::string_view text, std::size_t from) {
    std::size_t quote = text.find('"', from);
    while (quote != npos && text.substr(quote + 1).starts_with('"')) {
        quote = text.find('"', quote + 2);
    }
    return quote;
}

/// Whether a quoted field is open at the end of a line, given whether one was at its start.
/// Only a quote at the start of a field opens one: the quote in `5" nail` means inches.
bool ends_in_quotes(std::string_view line, bool quoted) {
    std::size_t quote = quoted ? closing_quote(line, 0) : line.find('"');
    while (quote != npos) {
        const std::size_t before = line.substr(0, quote).find_last_not_of(' ');
        quoted = !quoted && (before == npos || separators.find(line[before]) != npos);
        quote = quoted ? closing_quote(line, quote + 1) : line.find('"', quote + 1);
    }
    return quoted;
}

bool is_empty_row(std::string_view line) {
    return std::ranges::all_of(line, [](char c) {
        return is_blank(c) || c == ',' || c == ';' || c == '|' || c == '"' || c == '\x1A';
    });
}

/// The rule under a header in Markdown or psql, and the count that psql or pandas prints below.
bool is_decoration(std::string_view line) {
    line = trim(line);
    if (line.starts_with('(') || line.starts_with('[')) {
        const auto words = tokens(line, "()[] ");
        return (words.size() == 2 || (words.size() == 5 && words[4] == "columns")) &&
               parse_count(words[0]) && (words[1] == "rows" || words[1] == "row");
    }
    return line.find_first_not_of("-+|: ") == npos && line.find("---") != npos;
}

/// `1, 2` for `(1, 2)` or `(1, 2),`, and any other text unchanged.
std::string_view without_brackets(std::string_view text) {
    const std::string_view row = trim(text);
    if (!row.starts_with('(')) {
        return text;
    }
    const std::size_t close = row.find(')');
    return close != npos && is_empty_row(row.substr(close + 1)) ? row.substr(1, close - 1) : text;
}

std::size_t skip_padding(std::string_view text, std::size_t at, char separator) {
    while (at < text.size() && (text[at] == ' ' || (text[at] == '\t' && separator != '\t'))) {
        ++at;
    }
    return at;
}

/// Where the unquoted field that starts at `at` ends.
std::size_t field_end(std::string_view text, std::size_t at, char separator) {
    if (at < text.size() && is_letter(text[at])) {
        at += wkt_length(text.substr(at));
    }
    const std::size_t end = std::min(text.find(separator, at), text.size());
    return separator == ' ' ? std::min(end, text.substr(0, end).find('\t', at)) : end;
}

/// The text up to a comment: a `#` after a number and a blank, as in `1, 2 # origin`.
/// A digit after it makes it part of a label, such as `12 #4 Main Street`.
std::string_view without_comment(std::string_view text) {
    const std::size_t hash = text.find('#');
    if (hash == npos || hash == 0 || !is_blank(text[hash - 1]) ||
        (hash + 1 < text.size() && is_digit(text[hash + 1])) ||
        is_spreadsheet_error(text.substr(hash))) {
        return text;
    }
    const std::string_view before = trim(text.substr(0, hash));
    const bool after_number = is_number(before.substr(before.find_last_of(separators) + 1));
    const bool in_quotes = std::ranges::count(before, '"') % 2 == 1;
    return (after_number || before.ends_with(')')) && !in_quotes ? before : text;
}

}  // namespace

bool take_row(Source& source, Row& row) {
    std::optional<std::string_view> line;
    for (row.empty_above = 0;; row.empty_above += line->find_first_of(",;") != npos ? 1 : 0) {
        row.line = source.line();
        line = source.take_line();
        if (!line || !(is_empty_row(*line) || is_decoration(*line))) {
            break;
        }
    }
    if (!line) {
        return false;
    }
    row.text = *line;
    bool quoted = ends_in_quotes(*line, false) && !is_comment(trim(*line));
    while (quoted) {
        line = source.take_line();
        if (!line || row.text.size() > source.limits().row_bytes) {
            throw InputError(row.line, "a quote opens here and is never closed; close it");
        }
        row.text.append("\n").append(*line);
        quoted = ends_in_quotes(*line, true);
    }
    return true;
}

bool split_row(std::string_view text, char separator, Fields& fields) {
    text = without_brackets(without_comment(text));
    if (separator == ' ') {
        text = trim(text);
    }
    fields.clear();
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (fields.size() == max_fields) {
            return false;
        }
        const std::size_t start = skip_padding(text, at, separator);
        const bool quoted = start < text.size() && text[start] == '"';
        const std::size_t close = quoted ? closing_quote(text, start + 1) : start;
        if (close == npos) {
            return false;
        }
        at = field_end(text, close, separator);
        if (quoted && trim(text.substr(close, at - close)) != "\"") {
            return false;
        }
        fields.push_back(trim(quoted ? text.substr(start + 1, close - start - 1)
                                     : text.substr(start, at - start)));
    }
    return true;
}

std::size_t filled_width(const Fields& fields) {
    std::size_t width = fields.size();
    while (width > 0 && fields[width - 1].empty()) {
        --width;
    }
    return width;
}

}  // namespace hullbook::io
