/// \file
/// Arrays of numbers, in JSON or pasted from NumPy, Python, MATLAB, Julia, Mathematica or C.
#pragma once

#include <functional>
#include <string_view>

#include "hullbook/io/geometry/json_points.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// The length of the `points =` with which the text starts, or 0.
std::size_t assignment_length(std::string_view text);

/// Whether the text starts with a list in brackets, or with a call such as `np.array(`.
bool starts_list(std::string_view text);

/// Whether it starts with such a list, perhaps after an assignment, and not with a table's title.
bool starts_pasted_array(std::string_view text);

/// Tells `points` the parts of the list that comes next. `read_json_value` is called to take each
/// string or object in it.
/// \throws InputError for bad syntax, and for a printout that leaves numbers out.
void read_list(Source& source, JsonPoints& points, const std::function<void()>& read_json_value);

}  // namespace hullbook::io
