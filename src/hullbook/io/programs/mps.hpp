/// \file
/// MPS, fixed or free, as long as no name has a blank in it.
#pragma once

#include <string_view>

#include "hullbook/io/program_file.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Whether the text, after any comments, starts with the sections of an MPS file.
bool starts_mps(std::string_view head);

/// Reads the program, which is minimised unless the file says otherwise.
/// \throws InputError for bad syntax, too many variables, or variables that are not continuous.
ProgramFile read_mps(Source& source, const ReadOptions& options);

}  // namespace hullbook::io
