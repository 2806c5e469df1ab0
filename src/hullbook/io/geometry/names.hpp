/// \file
/// What the names of columns, or the keys of a JSON object, say about them.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/options.hpp"

namespace hullbook::io {

/// The names of a table's columns. A column without a name has an empty one.
using Names = std::vector<std::string>;

/// Places among the columns, counted from 0.
using Columns = std::vector<std::size_t>;

/// Whether the names include x and y, lon and lat, or easting and northing.
bool has_axes(const Names& names);

/// The columns that the names call x, y and perhaps z, or the like. Empty if there are none.
/// \throws InputError on the given line if there are several such pairs, or an unwanted z.
Columns find_axes(const Names& names, const Subject& subject, std::size_t line);

/// The columns of one pair like `depot_lon` and `depot_lat`, and of its z. Empty if there is none.
/// \throws InputError on the given line if there are several such pairs, or an unwanted z.
Columns find_qualified_axes(const Names& names, const Subject& subject, std::size_t line);

/// Whether the names include such a pair.
bool has_qualified_axes(const Names& names);

/// Whether a column of this name holds longitudes.
bool names_longitude(std::string_view name);

/// Whether a first column of this name numbers the rows, given that it counts up in ones.
bool may_name_counter(std::string_view name);

/// Whether two names hint that y comes first, as `stop_lat` and `stop_lon` do.
bool hints_y_first(std::string_view first, std::string_view second);

/// Whether a column of this name identifies rows, and so holds no coordinates.
bool names_identifier(std::string_view name);

/// Whether this is a usual name for a column of WKT.
bool names_geometry(std::string_view name);

/// Whether the text is a unit of length or angle, or any note in brackets.
bool is_unit(std::string_view text);

/// Whether one of the names is `wanted`, in any case.
bool has_name(const Names& names, std::string_view wanted);

/// The column that the user means by `wanted`, a name or a number from 1.
/// \throws InputError on the given line unless there is exactly one.
std::size_t find_column(const Names& names, std::string_view wanted, std::size_t line);

/// The columns that the user means by `wanted`.
/// \throws InputError on the given line unless those are different, and as many as will do.
Columns find_columns(const Names& names, std::span<const std::string> wanted,
                     const Subject& subject, std::size_t line);

/// The first few names, for use in a message.
std::string list_names(const Names& names);

/// The same for some of the columns. One without a name is given by its number.
std::string list_columns(const Names& names, const Columns& columns);

/// Says which columns were taken, and which were not. Empty if all were, in their order.
std::string describe_choice(const Names& names, const Columns& taken, const Subject& subject);

/// What to do about records of so many numbers, which is too many. `example` is for --columns.
std::string advice_on_width(const Subject& subject, std::size_t width, std::string_view example);

}  // namespace hullbook::io
