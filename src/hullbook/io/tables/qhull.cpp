#include "hullbook/io/tables/qhull.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "hullbook/io/error.hpp"
#include "hullbook/io/tables/body.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

/// A line as Qhull sees it: numbers, and then a remark, which rbox fills with its own command.
struct NumberLine {
    std::vector<std::string_view> numbers;
    bool has_remark = false;  // other than a comment
    std::size_t end = 0;      // in the text

    [[nodiscard]] std::optional<std::size_t> count(std::size_t i) const {
        return parse_count(numbers[i]);
    }
};

/// The first line from this place on that is neither blank nor a comment.
NumberLine number_line(std::string_view text, std::size_t from) {
    NumberLine line;
    for (; from < text.size() && line.numbers.empty() && !line.has_remark; from = line.end + 1) {
        const std::string_view whole = first_line(text.substr(from));
        line.end = from + whole.size();
        line.numbers = tokens(whole.substr(0, whole.find('#')), " \t");
        const auto remark = std::ranges::find_if_not(line.numbers, [](std::string_view word) {
            return resembles_number(word) || marks_missing(word);
        });
        line.has_remark = remark != line.numbers.end();
        line.numbers.erase(remark, line.numbers.end());
    }
    return line;
}

Columns qhull_columns(std::size_t width, const Collector& collector, std::size_t line) {
    const Subject& subject = collector.subject();
    if (!collector.columns().empty()) {
        Names names{"x", "y", "z"};
        names.resize(width);
        return find_columns(names, collector.columns(), subject, line);
    }
    if (width > subject.most) {
        throw InputError(
            line, fmt::format("this file for Qhull has {} numbers to a {}, and {}{}", width,
                              subject.noun, subject.limit, advice_on_width(subject, 0, "1,2")));
    }
    Columns all(width);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

}  // namespace

std::optional<QhullHeader> qhull_header(std::string_view text) {
    const NumberLine first = number_line(text, 0);
    const bool one_line = first.numbers.size() == 2;
    if (!one_line && first.numbers.size() != 1) {
        return std::nullopt;
    }
    const NumberLine last = one_line ? first : number_line(text, first.end);
    if (!one_line && (last.numbers.size() != 1 || last.has_remark)) {
        return std::nullopt;
    }
    const auto a = first.count(0);
    const auto b = last.count(one_line ? 1 : 0);
    if (!a || !b) {
        return std::nullopt;
    }
    // Qhull takes the smaller for the dimension. The first row tells more surely.
    const NumberLine row = number_line(text, last.end);
    const std::size_t width = row.numbers.size();
    const bool swapped = width == *b && width != *a && width >= 2;
    const QhullHeader header{swapped ? *b : *a, swapped ? *a : *b, last.end,
                             one_line && width == 2};
    const bool fits =
        !one_line || (width == header.width && !row.has_remark && (width > 2 || header.count > 2));
    return fits && header.width >= 2 && header.width <= max_fields ? std::optional(header)
                                                                   : std::nullopt;
}

std::optional<QhullHeader> qhalf_header(std::string_view text) {
    const NumberLine first = number_line(text, 0);
    if (first.numbers.size() != 2 || first.count(1) != 1U) {
        return std::nullopt;
    }
    const NumberLine inside = number_line(text, first.end);
    if (inside.numbers.empty() || first.count(0) != inside.numbers.size()) {
        return std::nullopt;
    }
    std::optional<QhullHeader> header = qhull_header(text.substr(inside.end));
    if (!header || header->may_be_row || header->width != inside.numbers.size() + 1) {
        return std::nullopt;
    }
    header->length += inside.end;
    return header;
}

bool count_matches(Source& source, const QhullHeader& header) {
    constexpr std::size_t furthest = 256 << 20;
    if (header.count > source.limits().points) {
        return false;
    }
    std::size_t rows = 0;
    for (std::size_t at = header.length + 1, wanted = at + 1; rows <= header.count;) {
        source.mark_progress();
        const std::string_view text = source.peek(wanted);
        const bool is_all = text.size() < wanted;
        for (std::size_t end = 0; at < text.size() && rows <= header.count; at = end + 1) {
            end = std::min(text.find('\n', at), text.size());
            if (end == text.size() && !is_all) {
                break;
            }
            const std::string_view line = trim(text.substr(at, end - at));
            rows += line.empty() || is_comment(line) || line == "\x1A" ? 0 : 1;
        }
        if (is_all) {
            break;
        }
        if (text.size() > furthest) {
            throw InputError(source.line(),
                             "this line is ambiguous: if it is Qhull's header, put its two numbers "
                             "on two lines; if it is a point, write one with a decimal point");
        }
        wanted = text.size() + text.size() / 4 + 1;
    }
    return rows == header.count;
}

void read_qhull_rows(Source& source, const QhullHeader& header, Collector& collector) {
    const Columns columns = qhull_columns(header.width, collector, source.line());
    source.skip(header.length);
    const std::size_t count_line = source.line();
    const Layout layout{.width = header.width,
                        .columns = columns,
                        .ends_in_offset = !collector.subject().geometric};
    BodyReader(layout, source.limits(), collector).read_rest(source);
    if (collector.count() != header.count) {
        throw InputError(count_line,
                         fmt::format("the header for Qhull promises {} {}s, but the file has {}; "
                                     "check that the file is whole, and that the count is right",
                                     header.count, collector.subject().noun, collector.count()));
    }
}

}  // namespace hullbook::io
