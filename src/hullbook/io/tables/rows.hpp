/// \file
/// The rows and fields of a table, whatever they mean.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// The characters that may separate fields, likeliest first when several fit.
/// A space stands for any run of spaces and tabs.
inline constexpr std::string_view separators = "\t;|, ";

/// A line of a table, or several lines if a quoted field spans them.
struct Row {
    std::string text;             ///< Never blank.
    std::size_t line = 0;         ///< Where it starts.
    std::size_t empty_above = 0;  ///< How many rows of separators alone were passed to reach it.
};

/// The fields of a row, without their quotes and outer blanks. They are views of the row's text.
using Fields = std::vector<std::string_view>;

/// Reads the next row that holds more than separators. Returns whether there was one.
/// \throws InputError if a quote is never closed.
bool take_row(Source& source, Row& row);

/// Replaces `fields` by those of the text. A geometry is one field even without quotes; a comment
/// at the end and round brackets about the whole row are left out.
/// Returns false if a quote is misplaced, or if there are too many fields.
bool split_row(std::string_view text, char separator, Fields& fields);

/// The number of fields, not counting empty ones at the end.
std::size_t filled_width(const Fields& fields);

/// The most fields that a row may have.
inline constexpr std::size_t max_fields = 20'000;

}  // namespace hullbook::io
