/// \file
/// GeoJSON, and arrays of points: in JSON, or as arrays.hpp reads them.
#pragma once

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Collects the points of any number of JSON arrays and objects.
/// \throws InputError for bad syntax, and for values that are neither GeoJSON nor points.
void read_json(Source& source, Collector& collector);

}  // namespace hullbook::io
