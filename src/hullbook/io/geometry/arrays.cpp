#include "hullbook/io/geometry/arrays.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/scanner.hpp"

namespace hullbook::io {
namespace {

constexpr std::size_t list_lookahead = 4096;

std::string_view after_white(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

/// The number or name with which the text starts.
std::string_view leading_word(std::string_view text) {
    const auto ends = [](char c) {
        return c <= ' ' ? c >= 0
                        : c == ',' || c == ';' || c == '(' || c == ')' || c == '[' || c == ']' ||
                              c == '{' || c == '}';
    };
    const std::string_view word(text.begin(), std::ranges::find_if(text, ends));
    const std::size_t slash = word.find('/');
    const bool comment = word.substr(std::min(slash, word.size())).starts_with("/*") ||
                         word.substr(std::min(slash, word.size())).starts_with("//");
    return comment ? word.substr(0, slash) : word;
}

/// The length of `np.array(` or the like: a call that leaves its first argument's numbers as they
/// are. 0 if the text starts with none.
std::size_t call_length(std::string_view text) {
    constexpr std::string_view calls[] = {"array",   "asarray", "matrix", "tensor", "vector",
                                          "float64", "float32", "int64",  "int32",  "trackedarray"};
    if (text.empty() || !is_letter(text.front())) {
        return 0;
    }
    const std::string_view word = leading_word(text);
    const bool known = is_among(lower(word.substr(word.rfind('.') + 1)), calls);
    return known && text.substr(word.size()).starts_with('(') ? word.size() + 1 : 0;
}

class ListReader {
public:
    ListReader(Source& source, JsonPoints& points, const std::function<void()>& read_json_value)
        : source_(source), points_(points), read_json_value_(read_json_value) {}

    /// `depth` counts lists and calls, and `lists` only the former.
    void value(std::size_t depth, std::size_t lists) {
        const std::string_view text = rest();
        if (const std::size_t length = call_length(text); length > 0) {
            check_nesting(depth + 1, source_.limits(), source_.line());
            source_.skip(length);
            take_gap();
            value(depth + 1, lists);
            skip_other_arguments();
        } else if (starts_list(text)) {
            check_nesting(depth + 1, source_.limits(), source_.line());
            list(depth + 1, lists + 1);
        } else if (text.starts_with('{') || text.starts_with('"')) {
            read_json_value_();
        } else {
            const std::string_view word = leading_word(text);
            if (word.empty() || word.size() == list_lookahead) {
                fail("a number of at most 4,095 characters");
            }
            points_.scalar(word, source_.line());
            source_.skip(word.size());
        }
    }

private:
    /// What stands between two values.
    struct Gap {
        bool comma = false;
        bool semicolon = false;
        bool line_end = false;
    };

    std::string_view rest() { return source_.peek(list_lookahead).substr(0, list_lookahead); }

    [[noreturn]] void fail(std::string_view expected) {
        if (source_.peek().empty()) {
            throw InputError(source_.line(),
                             "the array ends too soon; check that it was copied in full");
        }
        fail_expecting(source_, expected);
    }

    /// In MATLAB's matrices, dots at the end of a line join it to the next.
    Gap take_gap(bool in_matrix = false) {
        Gap gap;
        for (std::string_view text = rest(); !text.empty(); text = rest()) {
            const char c = text.front();
            if (is_blank(c) || c == '\n' || ((c == ',' || c == ';') && !gap.comma)) {
                gap = {gap.comma || c == ',', gap.semicolon || c == ';', gap.line_end || c == '\n'};
                source_.skip(1);
            } else if (text.starts_with("/*")) {
                for (source_.skip(2); !rest().empty() && !rest().starts_with("*/");) {
                    source_.skip(1);
                }
                source_.skip(std::min<std::size_t>(rest().size(), 2));
            } else if (is_comment(text) || (in_matrix && trim(first_line(text)) == "...")) {
                gap.line_end = gap.line_end || c != '.';
                source_.take_line();
            } else {
                break;
            }
        }
        return gap;
    }

    void list(std::size_t depth, std::size_t lists) {
        const char opening = rest().front();
        const char closing = opening == '[' ? ']' : opening == '(' ? ')' : '}';
        points_.open(false, source_.line());
        source_.skip(1);
        if (take_gap(lists == 1).comma) {
            throw InputError(source_.line(), "a list starts with a comma; fill in its first value");
        }
        bool by_commas = false;
        bool by_blanks = false;
        while (!rest().starts_with(closing)) {
            value(depth, lists);
            const bool in_row = points_.in_position();
            const Gap gap = take_gap(in_row && lists == 1);
            if (!in_row || rest().starts_with(closing)) {
                continue;
            }
            // NumPy folds a long row, but only inside a second pair of brackets.
            if (gap.semicolon || (gap.line_end && !gap.comma && lists == 1)) {
                points_.close();
                points_.open(false, source_.line());
                by_commas = by_blanks = false;
            } else if (!rest().empty() && rest().substr(0, 1).find_first_of(")]}") != 0) {
                (gap.comma ? by_commas : by_blanks) = true;
            }
            if (by_commas && by_blanks) {
                throw InputError(source_.line(),
                                 "both commas and blanks stand between the numbers of a list, "
                                 "which is ambiguous; use one of them, and decimal points");
            }
        }
        source_.skip(1);
        points_.close();
    }

    /// Such as `dtype=float32`. Anything else, like the shape for R's matrix(), may move numbers.
    void skip_other_arguments() {
        take_gap();
        const std::string_view word = leading_word(rest());
        if (!rest().starts_with(')') && word.find('=') == std::string_view::npos) {
            fail("')'");
        }
        for (int open = 1; open > 0; source_.skip(1)) {
            if (rest().empty()) {
                fail("')'");
            }
            open += (rest().front() == '(' ? 1 : 0) - (rest().front() == ')' ? 1 : 0);
        }
    }

    Source& source_;
    JsonPoints& points_;
    const std::function<void()>& read_json_value_;
};

}  // namespace

std::size_t assignment_length(std::string_view text) {
    const std::string_view line = first_line(text);
    const std::size_t sign = line.find(line.starts_with("Out[") ? ':' : '=');
    const bool named = !line.empty() && is_letter(line.front()) && sign != std::string_view::npos &&
                       line.find_first_of(",;\"(\t") > sign;
    return named ? sign + 1 : 0;
}

bool starts_list(std::string_view text) {
    if (text.starts_with('{')) {
        const std::string_view inside = after_white(text.substr(1));
        return inside.find_first_of("{([+-.0123456789") == 0;
    }
    return text.starts_with('[') || text.starts_with('(') || call_length(text) > 0;
}

bool starts_pasted_array(std::string_view text) {
    text = after_white(text.substr(assignment_length(text)));
    if (!starts_list(text)) {
        return false;
    }
    const bool round = text.starts_with('(');
    std::size_t openings = 0;
    for (; starts_list(text); ++openings) {
        text = after_white(text.substr(std::max<std::size_t>(call_length(text), 1)));
    }
    const bool has_content = is_number(leading_word(text)) || is_comment(text) ||
                             text.starts_with("...") || text.starts_with("{\"");
    return has_content && (!round || openings > 1);
}

void read_list(Source& source, JsonPoints& points, const std::function<void()>& read_json_value) {
    ListReader(source, points, read_json_value).value(0, 0);
    const std::string_view next = source.peek(2);
    if (next.starts_with('\'') || next.starts_with(".'") || next.starts_with(".T")) {
        throw InputError(source.line(),
                         "this array is transposed after it is written; print the result, so "
                         "that each row is a point");
    }
}

}  // namespace hullbook::io
