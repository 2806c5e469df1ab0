/// \file
/// The arrays that numpy.save writes.
#pragma once

#include <istream>
#include <string_view>

#include "hullbook/io/geometry/collector.hpp"

namespace hullbook::io {

/// Whether the bytes start an npy file.
bool starts_npy(std::string_view start);

/// Collects the rows of an array of integers or floating-point numbers.
/// \throws InputError for another type or shape, or if the file is not as long as its header says.
void read_npy(std::istream& input, const Limits& limits, Collector& collector);

}  // namespace hullbook::io
