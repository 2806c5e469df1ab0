/// \file
/// PCD, the format of the Point Cloud Library, as text and binary.
#pragma once

#include <istream>
#include <string_view>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Whether the text, after any comments, starts a PCD header.
bool starts_pcd(std::string_view head);

/// Whether the bytes start one that announces binary data.
bool starts_binary_pcd(std::string_view start);

/// Collects the fields x, y and, if it is there, z of each point.
/// \throws InputError if the file is malformed, is cut short, or does not match its header.
void read_text_pcd(Source& source, Collector& collector);

/// The same for a binary file, which must not be compressed.
void read_binary_pcd(std::istream& input, const Limits& limits, Collector& collector);

}  // namespace hullbook::io
