#include "hullbook/io/tables/body.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/geometry/wkt.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/foreign.hpp"

namespace hullbook::io {

BodyReader::BodyReader(Layout layout, const Limits& limits, Collector& collector)
    : layout_(std::move(layout)),
      limits_(limits),
      collector_(collector),
      decimals_(layout_.separator == ';'),
      cells_(layout_.width),
      // A program's columns are checked row by row, and a header of numbers may come again.
      may_be_plain_(layout_.columns.size() > 1 &&
                    std::ranges::max(layout_.columns) < layout_.width &&
                    collector.subject().geometric && !collector.wants_typed() &&
                    separators.find(layout_.separator) != separators.npos &&
                    parse_plain_line(layout_.header + '\n', layout_.separator, cells_) == 0) {
    if (layout_.columns.size() == 1) {
        collector_.enter_column(layout_.columns.front());
    }
}

void BodyReader::count_empty_rows(const Row& below) {
    for (std::size_t i = 0; i < below.empty_above && collector_.skips_missing(); ++i) {
        collector_.add_missing(below.line);
    }
}

void BodyReader::read(const Row& row) {
    count_empty_rows(row);
    if (is_comment(trim(row.text))) {
        refuse_label_like_comment(row);
        if (row.text == "# type: matrix" && collector_.count() > 0) {
            collector_.note("matrices",
                            fmt::format("warning: a second matrix of Octave starts on line {}, and "
                                        "its rows are read too; save only one",
                                        row.line));
        }
        return;
    }
    if (row.text == layout_.header) {
        return;
    }
    if (!fits(row)) {
        fail_shape(row);
    }
    if (collector_.subject().geometric) {  // a row of a program may well be called "total"
        refuse_summary(row);
    }
    const std::string_view first = fields_[layout_.columns.front()];
    if (layout_.columns.size() == 1) {
        if (is_missing(first) && collector_.skips_missing()) {
            collector_.add_missing(row.line);
            return;
        }
        if (!starts_wkt(first)) {
            if (!advice_on_text(first).empty()) {
                throw InputError(row.line, fault_in_number(first));
            }
            throw InputError(row.line,
                             fmt::format("{} is not a WKT geometry; write one{}", excerpt(first),
                                         is_missing(first) ? ", or pass --skip-missing" : ""));
        }
        Source cell(first, row.line, limits_);
        read_wkt(cell, collector_);
        return;
    }
    const bool flipped = !collector_.subject().geometric && says_at_least(row);
    // Between spaces a comma is never a decimal mark; see survey_rows.
    const bool may_have_commas = layout_.separator != ' ';
    numbers_.clear();
    for (const std::size_t column : layout_.columns) {
        const std::string_view text = fields_[column];
        const bool has_comma = may_have_commas && text.find(',') != std::string_view::npos;
        numbers_.push_back(collector_.number(text, row.line, has_comma ? ',' : '.'));
        if (may_have_commas) {
            decimals_.check_mark(text, row.line);
        }
        if (flipped != (layout_.ends_in_offset && numbers_.size() == layout_.columns.size())) {
            collector_.negate(numbers_, numbers_.size() - 1);
        }
    }
    collector_.add(numbers_, row.line);
}

/// Whether a row of a program has the relation >=. Text that stands among its numbers must be a
/// relation, since to pass over it might turn the row round.
bool BodyReader::says_at_least(const Row& row) const {
    constexpr std::string_view at_most[] = {"<=", "=<", "\u2264"};
    constexpr std::string_view at_least[] = {">=", "=>", "\u2265"};
    constexpr std::string_view others[] = {"=", "==", "<", ">", "!="};
    bool flipped = false;
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const std::string_view field = fields_[i];
        const bool among_numbers = (i == layout_.relation ||
                                    (collector_.columns().empty() && i > layout_.columns.front() &&
                                     i < layout_.columns.back())) &&
                                   !field.empty() && std::ranges::count(layout_.columns, i) == 0;
        if (is_among(field, at_least)) {
            flipped = true;
        } else if (is_among(field, others) || (among_numbers && !is_among(field, at_most))) {
            throw InputError(row.line,
                             fmt::format("{} is not <= or >=; write each relation as one of "
                                         "those, an equality as two rows, and labels first or last",
                                         excerpt(field)));
        }
    }
    return flipped;
}

/// The short cut for rows that hold nothing but numbers. It stops at any other, and blames none.
void BodyReader::read_plain_rows(Source& source) {
    // The first decimal point of a table with separators must be noted, in case commas follow.
    const bool watch_for_point = layout_.separator != ' ' && !decimals_.uses_points();
    numbers_.resize(layout_.columns.size());
    while (true) {
        const std::string_view text = source.peek();
        const std::size_t length = parse_plain_line(text, layout_.separator, cells_);
        if (length == 0 || (watch_for_point && text.substr(0, length).find('.') != text.npos)) {
            return;
        }
        for (std::size_t i = 0; i < numbers_.size(); ++i) {
            numbers_[i] = cells_[layout_.columns[i]];
        }
        collector_.add(numbers_, source.line());
        source.skip_line(length);
    }
}

void BodyReader::read_rest(Source& source) {
    Row row;
    while (take_row(source, row)) {
        read(row);
        if (may_be_plain_) {
            read_plain_rows(source);
        }
    }
    count_empty_rows(row);
    decimals_.finish();
}

bool BodyReader::is_units(const Row& row) {
    return fits(row) && std::ranges::all_of(layout_.columns, [&](std::size_t column) {
               return is_unit(fields_[column]);
           });
}

/// Splits the row. With a field too many or too few, any of the others may be out of place.
bool BodyReader::fits(const Row& row) {
    return split_row(row.text, layout_.separator, fields_) && fields_.size() >= layout_.width &&
           (layout_.ragged || filled_width(fields_) <= layout_.width);
}

void BodyReader::fail_shape(const Row& row) {
    if (const std::string_view advice = advice_on_text(row.text); !advice.empty()) {
        throw InputError(row.line, fmt::format("{} {}", excerpt(trim(row.text)), advice));
    }
    if (!split_row(row.text, layout_.separator, fields_)) {
        throw InputError(row.line,
                         fields_.size() == max_fields
                             ? fmt::format("the row has more fields than the limit of {}; put each "
                                           "{} on a line of its own",
                                           max_fields, collector_.subject().noun)
                             : fmt::format("{} has a misplaced quote; put quotes round a whole "
                                           "field, and double those inside it",
                                           excerpt(row.text)));
    }
    const std::size_t count =
        std::max(filled_width(fields_), std::min(fields_.size(), layout_.width));
    throw InputError(row.line, fmt::format("{} has {} field{} where the table has {}; mend the "
                                           "row, or start it with # if it is not a {}",
                                           excerpt(row.text), count, count == 1 ? "" : "s",
                                           layout_.width, collector_.subject().noun));
}

/// Under `name,x,y` the row `#7,1,2` may be a comment, or the point called #7.
void BodyReader::refuse_label_like_comment(const Row& row) {
    const std::string_view text = trim(row.text);
    if (!text.starts_with('#') || text.starts_with("# ") || !fits(row)) {
        return;
    }
    if (std::ranges::all_of(layout_.columns, [&](std::size_t column) {
            return is_number(fields_[column]) || starts_wkt(fields_[column]);
        })) {
        throw InputError(row.line,
                         fmt::format("{} is ambiguous: put a space after # if it is a "
                                     "comment, or quotes round the label if it is a point",
                                     excerpt(text)));
    }
}

/// The sums at the foot of a spreadsheet would pass for a point far outside the others.
void BodyReader::refuse_summary(const Row& row) const {
    constexpr std::string_view summaries[] = {"total",
                                              "totals",
                                              "subtotal",
                                              "grand total",
                                              "sum",
                                              "mean",
                                              "average",
                                              "avg",
                                              "summe",
                                              "gesamt",
                                              "gesamtergebnis",
                                              "mittelwert",
                                              "moyenne",
                                              "total g\u00E9n\u00E9ral",
                                              "total general",
                                              "promedio",
                                              "totale",
                                              "totaal"};
    for (std::string_view field : fields_) {
        if (field.empty() || !is_letter(field.front())) {
            continue;
        }
        field.remove_suffix(field.ends_with(':') ? 1 : 0);
        if (is_among(lower(field), summaries)) {
            throw InputError(row.line, fmt::format("{} marks a summary of the table; remove the "
                                                   "row, or rename it if it is a point",
                                                   excerpt(field)));
        }
        return;
    }
}

}  // namespace hullbook::io
