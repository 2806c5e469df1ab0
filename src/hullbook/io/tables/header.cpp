#include "hullbook/io/tables/header.hpp"

#include <algorithm>

#include "hullbook/io/geometry/wkt.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

bool is_value(std::string_view text) {
    return resembles_number(text) || marks_missing(text) || starts_wkt(text);
}

bool is_joining_word(std::string_view word) {
    constexpr std::string_view words[] = {"and", "of", "vs", "vs.", "versus", "against", "then"};
    return is_among(word, words);
}

std::vector<std::string_view> words_in(std::string_view text) {
    return tokens(text, " \t\n,;|\"()");
}

/// The row read as names. Between spaces, a unit in brackets is not a column of its own.
Names names_in(std::string_view text, char separator) {
    if (is_comment(trim(text))) {
        text.remove_prefix(std::min(text.find_first_not_of(" #%/"), text.size()));
    }
    Fields fields;
    if (!split_row(text, separator, fields)) {
        return {};
    }
    fields.resize(filled_width(fields));
    if (separator == ' ') {
        std::erase_if(fields, [](std::string_view field) {
            return is_unit(field) && (field.front() == '(' || field.front() == '[');
        });
    }
    return {fields.begin(), fields.end()};
}

class HeaderSearch {
public:
    HeaderSearch(std::span<const Row> rows, const Survey& survey,
                 std::span<const std::string> wanted)
        : rows_(rows), survey_(survey), wanted_(wanted) {}

    /// R's write.table, and a printout of R or pandas, have no name over the names of the rows.
    [[nodiscard]] std::optional<Header> over_row_names() const {
        if (survey_.first_data == 0 || survey_.columns.size() < 3 || !survey_.first_distinct ||
            is_comment_row(survey_.first_data - 1)) {
            return std::nullopt;
        }
        const std::size_t row = survey_.first_data - 1;
        const std::string& text = rows_[row].text;
        const std::string& data = rows_[row + 1].text;
        Names names = names_in(text, survey_.separator);
        const bool aligned = survey_.separator == ' ' && text.starts_with(' ') &&
                             !data.starts_with(' ') && text.size() == data.size();
        const bool quoted = text.starts_with('"') && data.starts_with('"');
        const bool labelled = survey_.columns[0] == Content::labels && has_axes(names);
        const bool counted =
            survey_.first_counts && (has_axes(names) || trim(data).starts_with('1'));
        const bool numbered = aligned && names.size() > 1 && names[0] == "0" && names[1] == "1";
        if (names.size() + 1 != survey_.columns.size() ||
            !(aligned || quoted || labelled || counted) ||
            (std::ranges::any_of(names, is_value) && !numbered) ||
            std::ranges::any_of(names, is_joining_word) || is_among("=", names) ||
            is_among("", names) || (row > 0 && (follows_header(row) || after_titles() < row))) {
            return std::nullopt;
        }
        names.insert(names.begin(), "");
        return Header{std::move(names), row, row + 1};
    }

    /// The last row above the data that names the coordinates. Since data belongs under its
    /// header, the titles above may say anything that is not plainly a point.
    [[nodiscard]] std::optional<Header> by_names() const {
        for (std::size_t last = survey_.first_data; last-- > 0;) {
            Names names = known_names(rows_[last].text);
            if (names.empty() || (is_comment_row(last) && follows_header(last))) {
                continue;
            }
            std::size_t row = 0;  // its first occurrence
            bool under_data = false;
            for (; rows_[row].text != rows_[last].text; ++row) {
                under_data = under_data || (!is_comment_row(row) && is_like_data(rows_[row].text));
            }
            const bool strict = under_data || is_comment_row(row);
            return Header{std::move(names), row, strict ? after_titles() : row + 1};
        }
        return std::nullopt;
    }

    /// Without known names, the header is the first row with a word for every column. Above it,
    /// a row with no numbers is a title even if a spreadsheet has padded it with separators.
    [[nodiscard]] Header by_shape() const {
        for (std::size_t row = 0; row < survey_.first_data; ++row) {
            if (is_comment_row(row)) {
                continue;
            }
            if (is_plain_header(rows_[row].text)) {
                return {names_in(rows_[row].text, survey_.separator), row, row + 1};
            }
            if (!is_title(rows_[row].text) &&
                std::ranges::any_of(words_in(rows_[row].text), resembles_number)) {
                break;
            }
        }
        return {.body = after_titles()};
    }

private:
    [[nodiscard]] bool is_comment_row(std::size_t row) const {
        return is_comment(trim(rows_[row].text));
    }

    /// A comment serves as the header only if no other row does.
    [[nodiscard]] bool follows_header(std::size_t row) const {
        return std::ranges::any_of(rows_.first(row), [&](const Row& above) {
            return !is_comment(trim(above.text)) && !known_names(above.text).empty();
        });
    }

    /// The names in the row, if they include those of the coordinates; otherwise none.
    [[nodiscard]] Names known_names(std::string_view text) const {
        const bool may_have_wkt =
            survey_.columns.empty() || std::ranges::count(survey_.columns, Content::geometries) > 0;
        const auto are_known = [&](const Names& names) {
            return has_axes(names) || has_qualified_axes(names) ||
                   (may_have_wkt && std::ranges::any_of(names, names_geometry)) ||
                   std::ranges::any_of(wanted_, [&](const std::string& name) {
                       return !parse_count(name) && has_name(names, name);
                   });
        };
        // A sentence can mention x and y too, so it has to have a word for each column.
        const bool may_be_prose = survey_.separator == ' ' || is_comment(trim(text));
        Names names = names_in(text, survey_.separator);
        if (are_known(names) && (!may_be_prose || survey_.columns.empty())) {
            return names;
        }
        for (const char separator : separators) {
            names = names_in(text, separator);
            if (are_known(names) && names.size() == survey_.columns.size() &&
                std::ranges::none_of(names, is_joining_word)) {
                return names;
            }
        }
        return {};
    }

    [[nodiscard]] bool is_like_data(std::string_view text) const {
        const auto words = words_in(text);
        const Names fields = names_in(text, survey_.separator);
        return (words.size() > 1 && std::ranges::all_of(words, is_value)) ||
               (fields.size() > 1 && fields.size() == survey_.columns.size() &&
                is_number(fields.front()));
    }

    [[nodiscard]] bool is_plain_header(std::string_view text) const {
        const Names names = names_in(text, survey_.separator);
        if (names.size() < survey_.columns.size() ||
            (names.size() > survey_.columns.size() && survey_.separator == ' ') ||
            survey_.columns.empty()) {
            return false;
        }
        if (names.size() >= 3 && names[0].empty() && names[1] == "0" && names[2] == "1") {
            return true;  // pandas, for columns without names
        }
        for (std::size_t i = 1; i < survey_.columns.size(); ++i) {
            if (names[i].empty() && survey_.columns[i] >= Content::numbers) {
                return false;
            }
        }
        const bool has_empty_coordinate = names[0].empty() && survey_.columns.size() == 2 &&
                                          survey_.columns[1] != Content::geometries;
        return !has_empty_coordinate && std::ranges::none_of(names, is_value);
    }

    /// Whether the row is surely not data. With a number in it, it takes several more words than
    /// a row of data has to show that: `Survey of 2024` is a title, but `abc 2024` may be a typo.
    [[nodiscard]] bool is_title(std::string_view text) const {
        Fields fields;
        const bool delimited = survey_.separator != ' ' &&
                               split_row(text, survey_.separator, fields) && fields.size() > 1;
        const auto words = words_in(text);
        const auto values = std::ranges::count_if(words, is_value);
        const auto labels = std::ranges::count(survey_.columns, Content::labels);
        if (delimited &&
            (std::ranges::any_of(fields, is_value) ||
             (labels > 0 && fields.size() >= survey_.columns.size()) || fields.front().empty())) {
            return false;
        }
        return values == 0 ||
               (values == 1 && !is_value(words.front()) && std::ssize(words) >= labels + 3);
    }

    /// The row after the last of the titles that open the table.
    [[nodiscard]] std::size_t after_titles() const {
        std::size_t body = 0;
        for (std::size_t row = 0; row < survey_.first_data; ++row) {
            if (is_comment_row(row)) {
                continue;
            }
            if (!is_title(rows_[row].text)) {
                break;
            }
            body = row + 1;
        }
        return body;
    }

    std::span<const Row> rows_;
    const Survey& survey_;
    std::span<const std::string> wanted_;
};

}  // namespace

Header find_header(std::span<const Row> rows, const Survey& survey,
                   std::span<const std::string> wanted) {
    const HeaderSearch search(rows, survey, wanted);
    if (std::optional<Header> short_by_one = search.over_row_names()) {
        return std::move(*short_by_one);
    }
    const std::optional<Header> named = search.by_names();
    return named ? *named : search.by_shape();
}

}  // namespace hullbook::io
