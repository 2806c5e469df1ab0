/// \file
/// Qhull's format, as its generator rbox writes it: the dimension, the count, then the points.
#pragma once

#include <string_view>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Whether the text begins with a dimension and a count that cannot be a point.
bool starts_rbox(std::string_view text);

/// Collects the points of a source for which starts_rbox holds.
/// \throws InputError if the count is wrong, or there are too many coordinates.
void read_rbox(Source& source, Collector& collector);

}  // namespace hullbook::io
