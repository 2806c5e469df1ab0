/// \file
/// The linear part of the CPLEX LP format.
#pragma once

#include "hullbook/io/program_file.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Whether the unread text is an LP file. Nothing is taken.
bool starts_cplex(Source& source);

/// Reads the objective, the constraints and the bounds. A variable is at least 0 unless a bound
/// says otherwise.
/// \throws InputError for bad syntax, too many variables, or a section for discrete variables.
ProgramFile read_cplex(Source& source);

/// The same, with a choice of what its numbers mean.
ProgramFile read_cplex(Source& source, const ReadOptions& options);

}  // namespace hullbook::io
