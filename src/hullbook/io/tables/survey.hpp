/// \file
/// What the first rows of a table show about its shape.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "hullbook/io/tables/rows.hpp"

namespace hullbook::io {

/// What a column holds. A later kind in this list outweighs an earlier one.
enum class Content { nothing, labels, numbers, geometries };

/// The shape that most rows of data have. A row of data has two numbers, or a geometry.
struct Survey {
    char separator = ' ';        ///< One of `separators`, or what the file declared.
    std::size_t first_data = 0;  ///< The first row of that shape; past the end if there is none.
    std::vector<Content> columns{};  ///< Their columns, without empty ones at the end.
    bool first_distinct = false;     ///< Whether no two of them have the same first field.
    bool first_counts = false;       ///< Whether that counts three rows or more, from 0 or from 1.
};

/// Finds the separator under which most rows are data of one width, unless it is `declared`.
/// \throws InputError if commas could be either separators or decimal marks.
Survey survey_rows(std::span<const Row> rows, std::optional<char> declared);

}  // namespace hullbook::io
