#include "hullbook/io/tables/table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/tables/body.hpp"
#include "hullbook/io/tables/columns.hpp"
#include "hullbook/io/tables/doubts.hpp"
#include "hullbook/io/tables/header.hpp"
#include "hullbook/io/tables/survey.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/foreign.hpp"

namespace hullbook::io {
namespace {

/// Takes Excel's line `sep=;` if it is next, and returns its separator.
std::optional<char> take_declared_separator(Source& source) {
    const std::string line = lower(first_line(source.peek(64).substr(0, 64)));
    const std::size_t start = line.starts_with('"') ? 1 : 0;
    if (line.compare(start, 4, "sep=") != 0 || line.size() < start + 5) {
        return std::nullopt;
    }
    source.take_line();
    return line[start + 4];
}

/// The rows that decide the layout: 200 that are not comments, or fewer if they are very long.
/// If the input ends there, `end` is what take_row gave for its end.
std::vector<Row> take_first_rows(Source& source, const std::optional<Row>& comment, Row& end) {
    constexpr std::size_t enough_rows = 200;
    constexpr std::size_t enough_bytes = 1 << 20;
    std::vector<Row> rows;
    if (comment) {
        rows.push_back(*comment);
    }
    std::size_t count = 0;
    std::size_t bytes = 0;
    while (count < enough_rows && bytes < enough_bytes && take_row(source, end)) {
        const Row& row = rows.emplace_back(std::exchange(end, {}));
        count += is_comment(trim(row.text)) ? 0 : 1;
        bytes += sizeof(Row) + row.text.size();
    }
    return rows;
}

/// Explains a table in which no row has two numbers, by the first row that tries to.
[[noreturn]] void fail_without_data(std::span<const Row> rows, const Header& header, char separator,
                                    const Subject& subject) {
    const auto is_content = [](const Row& row) { return !is_comment(trim(row.text)); };
    auto row = std::find_if(rows.begin() + std::ptrdiff_t(header.body), rows.end(), is_content);
    if (row == rows.end()) {
        row = std::ranges::find_if(rows, is_content);
    }
    const Row& culprit = row == rows.end() ? rows.back() : *row;
    for (const Row& any : rows) {
        for (const std::string_view word : tokens(any.text, "\t;|, \"")) {
            if (word.size() > 3 && advice_on_text(word).find("WKB") != std::string_view::npos) {
                throw InputError(any.line, fault_in_number(word));
            }
        }
    }
    if (Fields fields; split_row(culprit.text, separator, fields) && fields.size() == 2 &&
                       std::ranges::any_of(fields, resembles_number)) {
        parse_finite(fields[is_number(fields[0]) ? 1 : 0], culprit.line);
    }
    if (!subject.geometric) {
        throw InputError(culprit.line,
                         fmt::format("{} is not a row, and none follows soon; write a1 ... ad b on "
                                     "each line, or use the CPLEX LP format",
                                     excerpt(culprit.text)));
    }
    throw InputError(culprit.line,
                     fmt::format("{} is not a point, and none follows soon; write two numbers a "
                                 "line, or use CSV, rbox, WKT, GeoJSON or a JSON array",
                                 excerpt(culprit.text)));
}

/// Whether all that there is, apart from comments, is one row like `a1,a2,b`.
bool is_only_header_of_program(std::span<const Row> rows, char separator) {
    const auto is_content = [](const Row& row) { return !is_comment(trim(row.text)); };
    const auto is_name = [](std::string_view field) {
        return !field.empty() && is_letter(field.front());
    };
    Fields fields;
    return std::ranges::count_if(rows, is_content) == 1 &&
           split_row(std::ranges::find_if(rows, is_content)->text, separator, fields) &&
           fields.size() > 1 && std::ranges::all_of(fields, is_name) &&
           (lower(fields.back()) == "b" || lower(fields.back()) == "rhs");
}

/// In `G1 X0 Y0` or `x: 1, y: 1` the words can pass for names. Such a row is no header if it holds
/// a number, or if a row above it differs only in its numbers.
bool is_labelled_point(std::span<const Row> rows, std::size_t row) {
    const auto form = [](std::string text) {
        std::erase_if(text, [](char c) { return is_digit(c) || c == '.' || c == '-'; });
        return text;
    };
    const std::string& text = rows[row].text;
    const std::string own = form(text);
    return !is_comment(trim(text)) && ((text.find_first_of(":=") != std::string::npos &&
                                        std::ranges::any_of(tokens(text, " \t,;="), is_number)) ||
                                       std::ranges::any_of(rows.first(row), [&](const Row& above) {
                                           return above.text != text && form(above.text) == own;
                                       }));
}

/// What the columns hold, once one that only numbers the points, by its name and its content, is
/// put among the labels. R calls such a column X.
std::vector<Content> contents_of(const Survey& survey, const Names& names) {
    std::vector<Content> contents = survey.columns;
    contents.resize(std::min(names.size(), contents.size()));
    if (survey.first_counts && std::ranges::count(contents, Content::numbers) > 2 &&
        may_name_counter(names[0]) && names[0] != "x") {
        contents[0] = Content::labels;
    }
    return contents;
}

/// Says which columns were taken, if the user did not choose and there was a choice. Taking a
/// program's <= or >= for what it is, or passing over an empty column, is none.
void report_choice(std::span<const Row> rows, const Survey& survey, const Names& names,
                   const Columns& taken, Collector& collector) {
    Fields first;
    if (survey.first_data < rows.size()) {
        split_row(rows[survey.first_data].text, survey.separator, first);
    }
    Columns unremarkable;
    for (std::size_t column = 0; column < std::min(first.size(), survey.columns.size()); ++column) {
        const bool is_relation = !collector.subject().geometric &&
                                 (first[column].find_first_of("<=>") == 0 ||
                                  first[column] == "\u2264" || first[column] == "\u2265");
        if (column < names.size() && (is_relation || (survey.columns[column] == Content::nothing &&
                                                      names[column].empty()))) {
            unremarkable.push_back(column);
        }
    }
    if (taken.size() + unremarkable.size() < names.size() || !std::ranges::is_sorted(taken)) {
        collector.note("columns", describe_choice(names, taken, collector.subject()));
    }
}

/// Beyond the plane, to take every column is a guess too: if their names do not say that they are
/// coordinates, as x1, x2, x3 would, or if the first counts the rows. Three bare rows may by
/// chance.
void report_guess(std::span<const Row> rows, const Survey& survey, const Names& names,
                  const Columns& taken, Collector& collector) {
    if (!collector.subject().geometric || taken.size() < 3 || has_axes(names) ||
        has_qualified_axes(names)) {
        return;
    }
    const bool counts = survey.first_counts && taken[0] == 0 &&
                        (survey.first_data > 0 || rows.size() > 3 || rows[0].text.starts_with('"'));
    const auto stem = [&](std::size_t column) {
        return names[column].substr(0, names[column].find_last_not_of("0123456789") + 1);
    };
    const bool in_series = std::ranges::all_of(taken, [&](std::size_t column) {
        return names[column].empty() ||
               (is_digit(names[column].back()) && stem(column) == stem(taken[0]));
    });
    if (counts || !in_series) {
        collector.note(
            "columns",
            fmt::format("took all of the columns {} as coordinates{}; --columns chooses others",
                        list_columns(names, taken),
                        counts ? ", though the first counts the rows" : ""));
    }
}

Layout layout_of(std::span<const Row> rows, const Survey& survey, const Header& header,
                 Collector& collector) {
    const std::span<const std::string> wanted = collector.columns();
    const Subject& subject = collector.subject();
    Names names = header.names;
    if (!header.row) {
        names.resize(survey.columns.size());
    }
    const std::size_t line = rows[header.row.value_or(survey.first_data)].line;
    Layout layout{survey.separator, names.size(),
                  choose_columns(names, contents_of(survey, names), wanted, subject, line)};
    if (header.row) {
        layout.header = rows[*header.row].text;
    } else if (!wanted.empty() && survey.separator == ' ') {
        // The user has said where to look, so a label of several words may follow.
        layout.ragged = true;
        layout.width = std::ranges::max(layout.columns) + 1;
    }
    constexpr std::string_view relations[] = {"sense", "dir", "direction", "relation", "operator"};
    for (std::size_t column = 0; column < names.size(); ++column) {
        layout.relation = is_among(lower(names[column]), relations) ? column : layout.relation;
    }
    collector.watch_longitude(names, layout.columns);
    if (wanted.empty()) {
        report_choice(rows, survey, names, layout.columns, collector);
        report_guess(rows, survey, names, layout.columns, collector);
    }
    report_doubts(rows.subspan(header.body), names, layout, collector);
    return layout;
}

/// A printout may leave out columns, or put a factor above them, and would read as another table.
void refuse_printout(std::span<const Row> rows, const Survey& survey) {
    for (std::size_t i = 0; i < rows.size() && i <= survey.first_data; ++i) {
        const std::string_view text = trim(rows[i].text);
        const bool may_trail_off = i < survey.first_data && text.find("..") != text.npos;
        if (const std::string_view advice = advice_on_text(text);
            survey.separator == ' ' && !advice.empty() && !is_comment(text) && !may_trail_off) {
            throw InputError(rows[i].line, fmt::format("{} {}", excerpt(text), advice));
        }
    }
}

}  // namespace

void read_table(Source& source, const std::optional<Row>& comment, Collector& collector) {
    const std::optional<char> declared = take_declared_separator(source);
    Row end;
    const std::vector<Row> rows = take_first_rows(source, comment, end);
    if (std::ranges::all_of(rows, [](const Row& row) { return is_comment(trim(row.text)); }) &&
        source.peek().empty()) {
        return;
    }
    Survey survey = survey_rows(rows, declared);
    // A program's first coefficients may well be 1, 2, 3.
    survey.first_counts = survey.first_counts && collector.subject().geometric;
    refuse_printout(rows, survey);
    const Header header = find_header(rows, survey, collector.columns());
    if (survey.columns.empty() && !collector.subject().geometric &&
        is_only_header_of_program(rows, survey.separator)) {
        return;
    }
    if (survey.columns.empty() && header.row && collector.subject().geometric &&
        is_labelled_point(rows, *header.row)) {
        throw InputError(rows[*header.row].line,
                         fmt::format("{} has names among its numbers; write only the numbers, one "
                                     "point a line",
                                     excerpt(rows[*header.row].text)));
    }
    if (survey.columns.empty() && (!header.row || !collector.subject().geometric)) {
        fail_without_data(rows, header, survey.separator, collector.subject());
    }

    BodyReader body(layout_of(rows, survey, header, collector), source.limits(), collector);
    for (std::size_t i = header.body; i < rows.size(); ++i) {
        if (header.row && i == *header.row + 1 && body.is_units(rows[i])) {
            continue;
        }
        try {
            body.read(rows[i]);
        } catch (const InputError& error) {
            const std::string_view cause = error.what();
            if (cause.find("write it like") != cause.npos && survey.columns.size() > 2 &&
                collector.columns().empty() && i >= survey.first_data) {
                throw InputError(error.line(),
                                 fmt::format("{}, or if its column holds labels, name "
                                             "the others with --columns",
                                             cause));
            }
            if (header.row || i >= survey.first_data || cause.find(" # ") != cause.npos) {
                throw;
            }
            throw InputError(error.line(),
                             fmt::format("{}, or start the line with # if it is a title", cause));
        }
    }
    body.count_empty_rows(end);
    body.read_rest(source);
}

}  // namespace hullbook::io
