/// \file
/// Wavefront OBJ, as far as it describes polygons.
#pragma once

#include <string_view>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Whether a line that starts with this word is part of a polygon mesh.
bool is_obj_statement(std::string_view word);

/// Whether the text starts as OBJ does. A table may have rows labelled v, but not only rows that
/// OBJ knows.
bool starts_obj(std::string_view head);

/// Collects the first three numbers of each `v` line.
/// \throws InputError for curves, and for a face that names a vertex that is not there.
void read_obj(Source& source, Collector& collector);

}  // namespace hullbook::io
