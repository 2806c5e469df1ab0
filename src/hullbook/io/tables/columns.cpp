#include "hullbook/io/tables/columns.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

Columns columns_with(Content content, std::span<const Content> contents) {
    Columns columns;
    for (std::size_t column = 0; column < contents.size(); ++column) {
        if (contents[column] == content) {
            columns.push_back(column);
        }
    }
    return columns;
}

Columns chosen_by_user(const Names& names, const Columns& geometries,
                       std::span<const std::string> wanted, const Subject& subject,
                       std::size_t line) {
    const std::size_t first = find_column(names, wanted.front(), line);
    if (subject.geometric && std::ranges::count(geometries, first) > 0) {
        return {first};
    }
    return find_columns(names, wanted, subject, line);
}

/// The bound of a row comes last, wherever the header puts it. After `a`, `b` is a coefficient.
void move_bound_last(const Names& names, Columns& numbers) {
    constexpr std::string_view bounds[] = {"rhs", "bound", "limit"};
    std::ranges::sort(numbers, {}, [&](std::size_t column) {
        const std::string name = lower(names[column]);
        return std::pair(is_among(name, bounds) || (name == "b" && !has_name(names, "a")), column);
    });
}

Columns chosen_by_content(const Names& names, Columns numbers, const Subject& subject,
                          std::size_t line) {
    // pandas and R leave the index column, and only that, without a name.
    const bool has_index = names.size() > 2 && names[0].empty() && !names[1].empty();
    std::erase_if(numbers, [&](std::size_t column) {
        return names_identifier(names[column]) || (column == 0 && has_index);
    });
    numbers.resize(subject.extras ? std::min<std::size_t>(numbers.size(), 3) : numbers.size());
    if (numbers.size() > subject.most) {
        const std::string example = fmt::format("{},{}", numbers[0] + 1, numbers[1] + 1);
        throw InputError(line, fmt::format("{} columns hold numbers ({}), and {}{}", numbers.size(),
                                           list_columns(names, numbers), subject.limit,
                                           advice_on_width(subject, numbers.size(), example)));
    }
    if (numbers.size() < 2) {
        throw InputError(
            line, fmt::format("there are not two columns of {} among {}; choose them "
                              "with --columns",
                              subject.geometric ? "coordinates" : "numbers", list_names(names)));
    }
    if (!subject.geometric) {
        move_bound_last(names, numbers);
    } else if (hints_y_first(names[numbers[0]], names[numbers[1]])) {
        std::swap(numbers[0], numbers[1]);
    }
    return numbers;
}

}  // namespace

Columns choose_columns(const Names& names, std::span<const Content> contents,
                       std::span<const std::string> wanted, const Subject& subject,
                       std::size_t line) {
    Columns geometries = columns_with(Content::geometries, contents);
    if (const auto named = std::ranges::find_if(names, names_geometry);
        contents.empty() && named != names.end()) {
        geometries.push_back(static_cast<std::size_t>(named - names.begin()));  // no rows to go by
    }
    if (!wanted.empty()) {
        return chosen_by_user(names, geometries, wanted, subject, line);
    }
    if (!subject.geometric) {
        return chosen_by_content(names, columns_with(Content::numbers, contents), subject, line);
    }
    Columns axes = find_axes(names, subject, line);
    if (geometries.size() + (axes.empty() ? 0 : 1) > 1) {
        axes.insert(axes.end(), geometries.begin(), geometries.end());
        throw InputError(line, fmt::format("the points are ambiguous among {}; choose one column "
                                           "of WKT, or x and y, with --columns",
                                           list_columns(names, axes)));
    }
    if (!axes.empty()) {
        return axes;
    }
    if (!geometries.empty()) {
        return geometries;
    }
    Names of_numbers = names;
    for (std::size_t column = 0; column < contents.size(); ++column) {
        if (contents[column] != Content::numbers) {
            of_numbers[column].clear();
        }
    }
    if (axes = find_qualified_axes(of_numbers, subject, line); !axes.empty()) {
        return axes;
    }
    return chosen_by_content(names, columns_with(Content::numbers, contents), subject, line);
}

}  // namespace hullbook::io
