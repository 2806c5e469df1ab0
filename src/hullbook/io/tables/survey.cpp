#include "hullbook/io/tables/survey.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "hullbook/io/error.hpp"
#include "hullbook/io/geometry/wkt.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

/// The header `,0,1` that pandas writes over an index and columns that have no names.
bool is_numbered_header(const Fields& fields) {
    for (std::size_t i = 1; i < fields.size(); ++i) {
        if (fields[i] != std::to_string(i - 1)) {
            return false;
        }
    }
    return fields.front().empty();
}

Content content_of(std::string_view field) {
    if (starts_wkt(field)) {
        return Content::geometries;
    }
    if (resembles_number(field)) {
        return Content::numbers;
    }
    return field.empty() ? Content::nothing : Content::labels;
}

/// The evidence for one separator.
struct Trial {
    Survey survey;
    std::size_t data_rows = 0;   // of the commonest width
    std::size_t split_rows = 0;  // of any kind, with more than one field
};

/// The rows of data that have one number of fields.
struct Group {
    std::size_t count = 0;
    std::size_t first = 0;
    std::vector<Content> columns;

    void add(std::size_t row, const Fields& fields) {
        if (count++ == 0) {
            first = row;
        }
        columns.resize(std::max(columns.size(), filled_width(fields)), Content::nothing);
        for (std::size_t i = 0; i < columns.size(); ++i) {
            columns[i] = std::max(columns[i], content_of(fields[i]));
        }
    }
};

Trial try_separator(std::span<const Row> rows, char separator) {
    Trial trial{{separator, rows.size()}};
    std::map<std::size_t, Group> by_width;
    Fields fields;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (is_comment(trim(rows[i].text)) || !split_row(rows[i].text, separator, fields)) {
            continue;
        }
        trial.split_rows += fields.size() > 1 ? 1 : 0;
        const bool is_data =
            std::ranges::count_if(fields, is_number) >= 2 ||
            std::ranges::any_of(fields, [](std::string_view field) {
                return starts_wkt(field) && (field.ends_with(')') || is_letter(field.back()));
            });
        if (is_data && !(by_width.empty() && is_numbered_header(fields))) {
            by_width[fields.size()].add(i, fields);
        }
    }
    // Of two equal groups the later wins, since titles come before data.
    const auto largest = std::ranges::max_element(by_width, {}, [](const auto& entry) {
        return std::pair(entry.second.count, entry.second.first);
    });
    if (largest != by_width.end()) {
        const Group& group = largest->second;
        trial.data_rows = group.count;
        trial.survey = {separator, group.first, group.columns};
    }
    return trial;
}

/// `1,5 2,5` is one point with decimal commas, or two points without.
void refuse_commas_among_spaces(const Row& row) {
    Fields fields;
    if (split_row(row.text, ' ', fields) && fields.size() > 1 &&
        std::ranges::all_of(fields, is_number) && row.text.find(',') != std::string::npos) {
        throw InputError(row.line, fmt::format("{} is ambiguous: a comma may mark decimals or "
                                               "separate numbers; write one point a line, with "
                                               "decimal points or with semicolons between columns",
                                               excerpt(row.text)));
    }
}

/// The words after the number in a label like `101-North`. Empty for `12 feet`, `3A` or `1.2.3`.
std::string_view words_after_number(std::string_view field) {
    const std::size_t start = field.find_first_not_of("0123456789-_ ");
    const std::string_view words = field.substr(std::min(start, field.size()));
    const bool spelt = words.size() >= 3 && std::ranges::all_of(words.substr(0, 3), is_letter);
    return spelt && !is_unit(words) && !is_number(words) ? words : "";
}

/// Adds what only whole columns show: which number the rows, and which hold labels that start with
/// digits. The words of such labels differ, and those of a unit do not.
Survey with_columns_studied(Survey survey, std::span<const Row> rows) {
    std::vector<Fields> data;
    for (const Row& row : rows.subspan(survey.first_data)) {
        if (Fields fields; !is_comment(trim(row.text)) && !survey.columns.empty() &&
                           split_row(row.text, survey.separator, fields) &&
                           fields.size() >= survey.columns.size()) {
            data.push_back(std::move(fields));
        }
    }
    for (std::size_t column = 0; column < survey.columns.size(); ++column) {
        std::set<std::string_view> words;
        for (const Fields& fields : data) {
            if (resembles_number(fields[column])) {
                words.insert(words_after_number(fields[column]));
            }
        }
        if (survey.columns[column] == Content::numbers && words.size() > 1 && !words.contains("")) {
            survey.columns[column] = Content::labels;
        }
    }
    std::set<std::string_view> firsts;
    survey.first_counts = data.size() >= 3;
    for (std::size_t i = 0; i < data.size(); ++i) {
        firsts.insert(data[i][0]);
        survey.first_counts =
            survey.first_counts && parse_count(data[i][0]) == i + (data[0][0] == "0" ? 0 : 1);
    }
    survey.first_distinct = firsts.size() == data.size();
    return survey;
}

}  // namespace

Survey survey_rows(std::span<const Row> rows, std::optional<char> declared) {
    if (declared) {
        return with_columns_studied(try_separator(rows, *declared).survey, rows);
    }
    std::vector<Trial> trials;
    for (const char separator : separators) {
        trials.push_back(try_separator(rows, separator));
    }
    // Spaces split titles too, so they win only by their rows of data.
    const Survey& best = std::ranges::max_element(trials, {}, [](const Trial& trial) {
                             const bool spaces = trial.survey.separator == ' ';
                             const bool splits = trial.split_rows > 0;
                             return std::tuple(trial.data_rows, splits && !spaces, splits);
                         })->survey;
    if (best.separator == ',' || best.separator == ' ') {
        for (const Row& row : rows.subspan(best.first_data)) {
            refuse_commas_among_spaces(row);
        }
    }
    return with_columns_studied(best, rows);
}

}  // namespace hullbook::io
