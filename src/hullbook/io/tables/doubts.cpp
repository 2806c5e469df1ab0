#include "hullbook/io/tables/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <initializer_list>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

using Words = std::initializer_list<std::string_view>;

/// Whether the text is like 12.345 or 1 234 567, where the mark may group thousands.
bool has_groups_of_three(std::string_view text, std::string_view mark) {
    const auto groups = tokens(text.substr(text.starts_with('-') ? 1 : 0), mark);
    return groups.size() > 1 && groups[0].size() <= 3 && groups[0].front() != '0' &&
           std::ranges::all_of(groups, [](auto group) { return parse_count(group).has_value(); }) &&
           std::all_of(groups.begin() + 1, groups.end(),
                       [](auto group) { return group.size() == 3; });
}

bool has_decimal_point(std::string_view text) {
    return text.find('.') != std::string_view::npos;
}

class Doubts {
public:
    Doubts(std::span<const Row> body, const Names& names, const Layout& layout,
           Collector& collector)
        : names_(names), layout_(layout), collector_(collector) {
        for (const Row& row : body) {
            if (Fields fields; !is_comment(trim(row.text)) &&
                               split_row(row.text, layout.separator, fields) &&
                               fields.size() >= layout.width) {
                rows_.push_back(&row);
                cells_.push_back(std::move(fields));
            }
        }
    }

    void report() {
        if (rows_.size() < 2 || layout_.columns.size() < 2) {
            return;
        }
        thousands();
        if (!collector_.subject().geometric) {
            lower_bounds();
            return;
        }
        hemispheres();
        if (layout_.header.empty()) {
            header_of_numbers();
            colours();
            counter_in_decimals();
        }
        geojson_in_cells();
    }

private:
    void warn(std::string_view topic, const std::string& words) {
        collector_.note(topic, "warning: " + words);
    }

    [[nodiscard]] bool any_cell(const Columns& columns, const auto& test) const {
        return std::ranges::any_of(cells_, [&](const Fields& fields) {
            return std::ranges::any_of(columns, [&](std::size_t i) { return test(fields[i]); });
        });
    }

    /// The first column that has only these words, or none.
    [[nodiscard]] Columns column_of(Words words) const {
        for (std::size_t column = 0; column < layout_.width; ++column) {
            if (!any_cell({column}, [&](auto cell) { return !is_among(lower(cell), words); })) {
                return {column};
            }
        }
        return {};
    }

    [[nodiscard]] bool has_word(const Columns& columns, Words words) const {
        return any_cell(columns, [&](auto cell) { return is_among(lower(cell), words); });
    }

    void thousands() {
        const auto is_spaced = [](const Row* row) {
            const auto fields = tokens(row->text, "\t;");
            const auto is_grouped = [](auto field) { return has_groups_of_three(field, " "); };
            return fields.size() > 1 && std::ranges::any_of(fields, is_grouped) &&
                   std::ranges::all_of(fields, [&](auto field) {
                       return is_grouped(field) || (field.size() <= 3 && parse_count(field));
                   });
        };
        if (layout_.separator == ' ' && collector_.columns().empty() &&
            std::ranges::all_of(rows_, is_spaced)) {
            throw InputError(rows_[0]->line,
                             fmt::format("{} is ambiguous: a space may group thousands or separate "
                                         "numbers; write no thousands separators, and one kind of "
                                         "separator between columns",
                                         excerpt(rows_[0]->text)));
        }
        const auto is_plain_decimal = [](auto cell) {
            return has_decimal_point(cell) && !has_groups_of_three(cell, ".");
        };
        if (layout_.separator == ';' && any_cell(layout_.columns, has_decimal_point) &&
            !any_cell(layout_.columns, is_plain_decimal)) {
            warn("thousands",
                 "took the points in numbers like 1.234 for decimal points; if they group "
                 "thousands, as they often do beside semicolons, remove them");
        }
    }

    /// Loggers and cameras write the size of an angle in one column, and its side in another.
    void hemispheres() {
        Columns sides = column_of({"n", "s", "north", "south"});
        const Columns other = column_of({"e", "w", "east", "west"});
        sides.insert(sides.end(), other.begin(), other.end());
        if (sides.size() == 2 && has_word(sides, {"s", "w", "south", "west"}) &&
            !any_cell(layout_.columns, [](auto cell) { return cell.starts_with('-'); })) {
            warn("hemispheres",
                 fmt::format("the hemispheres in columns {} are not applied; give the coordinates "
                             "in the south and the west a minus sign",
                             list_columns(names_, sides)));
        }
    }

    /// pandas calls its columns 0, 1, 2, and a spreadsheet may call them by years.
    void header_of_numbers() {
        const auto at = [&](std::size_t row, std::size_t i) {
            return cells_[row][layout_.columns[i]];
        };
        const auto is_year = [](std::string_view cell) {
            const std::size_t year = parse_count(cell).value_or(0);
            return year >= 1900 && year <= 2100;
        };
        bool numbered = layout_.separator != ' ';
        bool years = layout_.width > layout_.columns.size();
        for (std::size_t i = 0; i < layout_.columns.size(); ++i) {
            numbered = numbered && at(0, i) == std::to_string(i) && has_decimal_point(at(1, i));
            years = years && is_year(at(0, i)) && !is_year(at(1, i));
        }
        if (numbered || years) {
            warn("header", fmt::format("took {} on line {} for a point; if it names the columns, "
                                       "remove it",
                                       excerpt(rows_[0]->text), rows_[0]->line));
        }
    }

    void colours() {
        const Columns& taken = layout_.columns;
        const auto is_no_byte = [](auto cell) { return parse_count(cell).value_or(256) > 255; };
        const auto is_bright = [](auto cell) { return parse_count(cell).value_or(0) >= 128; };
        const auto is_full = [](auto cell) { return cell == "255"; };
        if (taken.size() < 6 || !collector_.columns().empty()) {
            return;
        }
        const Columns first(taken.begin(), taken.begin() + 3);
        const Columns last(taken.end() - 3, taken.end());
        if (!any_cell(last, is_no_byte) &&
            (any_cell(first, has_decimal_point) || any_cell(last, is_full) ||
             (any_cell(last, is_bright) &&
              (any_cell(first, is_no_byte) || !any_cell(first, is_bright))))) {
            warn("colours", fmt::format("took {} columns as coordinates, though the last three may "
                                        "be a colour; --columns {},{},{} takes the first three",
                                        taken.size(), taken[0] + 1, taken[1] + 1, taken[2] + 1));
        }
    }

    /// A list numbers its rows as `1.`, and numpy.savetxt writes an index as `1.000e+00`.
    void counter_in_decimals() {
        bool counts = cells_.size() > 3 && layout_.columns.size() > 2 && layout_.columns[0] == 0 &&
                      collector_.columns().empty() && has_decimal_point(cells_[0][0]);
        const double start = parse_number(cells_[0][0]) == 0.0 ? 0 : 1;
        for (std::size_t i = 0; counts && i < cells_.size(); ++i) {
            counts = parse_number(cells_[i][0]) == start + static_cast<double>(i);
        }
        if (counts) {
            collector_.note("columns",
                            "took every column as a coordinate, though the first counts "
                            "the rows; --columns chooses others");
        }
    }

    /// Earth Engine and ST_AsGeoJSON put the geometry in a cell, beside columns of measurements.
    void geojson_in_cells() {
        if (!collector_.columns().empty() || has_axes(names_) || has_qualified_axes(names_)) {
            return;
        }
        for (std::size_t column = 0; column < layout_.width; ++column) {
            if (const std::string_view cell = cells_[0][column];
                cell.starts_with('{') && cell.find("coordinates") != std::string_view::npos) {
                warn("geojson", fmt::format("the GeoJSON in column {} is not read; if it holds the "
                                            "points, export it as WKT or as a file of GeoJSON",
                                            list_columns(names_, {column})));
            }
        }
    }

    /// Only the sign >= turns a row round, and no word does.
    void lower_bounds() {
        if (any_cell(column_of({"<=", ">=", "=<", "=>", "\u2264", "\u2265"}),
                     [](auto) { return true; })) {
            return;
        }
        Columns found = column_of({"min", "max", "minimum", "maximum", "at least", "at most", "le",
                                   "ge", "eq", "leq", "geq", "l", "g", "e", "lower", "upper"});
        if (!has_word(found, {"min", "minimum", "at least", "ge", "eq", "geq", "g", "lower"})) {
            found.clear();
        }
        const Words least = {"min",      "minimum",  "lb",         "lower",
                             "at least", "required", "requirement"};
        for (const std::size_t column : layout_.columns) {
            if (is_among(lower(names_[column]), least)) {
                found.push_back(column);
            }
        }
        if (!found.empty()) {
            warn("relations",
                 fmt::format("each row is read as a.x <= b, whatever column {} says; for a lower "
                             "bound, put a field >= before it",
                             list_columns(names_, {found[0]})));
        }
    }

    const Names& names_;
    const Layout& layout_;
    Collector& collector_;
    std::vector<const Row*> rows_;
    std::vector<Fields> cells_;
};

}  // namespace

void report_doubts(std::span<const Row> body, const Names& names, const Layout& layout,
                   Collector& collector) {
    Doubts(body, names, layout, collector).report();
}

}  // namespace hullbook::io
