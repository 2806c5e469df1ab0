// The part of names.hpp that finds the user's columns, and words a choice of columns.
#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "hullbook/io/error.hpp"
#include "hullbook/io/geometry/names.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {

bool has_name(const Names& names, std::string_view wanted) {
    return std::ranges::any_of(
        names, [&](const std::string& name) { return lower(name) == lower(wanted); });
}

std::size_t find_column(const Names& names, std::string_view wanted, std::size_t line) {
    if (const auto number = parse_count(wanted)) {
        if (*number < 1 || *number > names.size()) {
            throw InputError(line, fmt::format("there is no column {}; give --columns numbers "
                                               "from 1 to {}",
                                               *number, names.size()));
        }
        return *number - 1;
    }
    const bool exact = is_among(wanted, names);
    const auto matches = [&](const std::string& name) {
        return exact ? name == wanted : lower(name) == lower(wanted);
    };
    const auto count = std::ranges::count_if(names, matches);
    if (count != 1) {
        throw InputError(line, fmt::format("{} column is called {}; give --columns numbers, or "
                                           "names from: {}",
                                           count == 0 ? "no" : "more than one", excerpt(wanted),
                                           list_names(names)));
    }
    return static_cast<std::size_t>(std::ranges::find_if(names, matches) - names.begin());
}

Columns find_columns(const Names& names, std::span<const std::string> wanted,
                     const Subject& subject, std::size_t line) {
    if (wanted.size() < 2 || wanted.size() > subject.most) {
        throw InputError(line,
                         fmt::format("--columns needs 2{} columns, not {}",
                                     subject.most > 2 ? fmt::format(" to {}", subject.most) : "",
                                     wanted.size()));
    }
    Columns columns;
    for (const std::string& name : wanted) {
        columns.push_back(find_column(names, name, line));
        if (std::ranges::count(columns, columns.back()) > 1) {
            throw InputError(line, "--columns names one column twice; choose different ones");
        }
    }
    return columns;
}

std::string list_names(const Names& names) {
    Columns all(names.size());
    std::iota(all.begin(), all.end(), 0);
    return list_columns(names, all);
}

std::string list_columns(const Names& names, const Columns& columns) {
    const std::size_t most = columns.size() == 9 && !names[columns[0]].empty() ? 9 : 8;
    std::string list;
    for (std::size_t i = 0; i < std::min(columns.size(), most); ++i) {
        list += i > 0 ? ", " : "";
        list +=
            names[columns[i]].empty() ? std::to_string(columns[i] + 1) : excerpt(names[columns[i]]);
    }
    return list + (columns.size() > most ? ", ..." : "");
}

std::string describe_choice(const Names& names, const Columns& taken, const Subject& subject) {
    Columns others;
    for (std::size_t column = 0; column < names.size(); ++column) {
        if (std::ranges::count(taken, column) == 0) {
            others.push_back(column);
        }
    }
    if (others.empty() && std::ranges::is_sorted(taken)) {
        return "";
    }
    return fmt::format("took {} {} as {}{}; --columns chooses others",
                       taken.size() == 1 ? "column" : "columns", list_columns(names, taken),
                       taken.size() == 1    ? "the geometry"
                       : !subject.geometric ? "the coefficients and then the bound"
                       : taken.size() == 2  ? "x, y"
                       : taken.size() == 3  ? "x, y, z"
                                            : "the coordinates",
                       others.empty() ? "" : ", and left out " + list_columns(names, others));
}

std::string advice_on_width(const Subject& subject, std::size_t width, std::string_view example) {
    if (!subject.geometric) {
        return "";  // to drop a variable is to solve another program
    }
    return fmt::format("; to project the points, name coordinates as in --columns {}{}", example,
                       width > any_points.most
                           ? ". If this is one coordinate of many points, transpose the data"
                           : "");
}

}  // namespace hullbook::io
