/// \file
/// Solving a program whose numbers are not doubles, by mending the answer for the nearest doubles.
#pragma once

#include "hullbook/io/program_file.hpp"

namespace hullbook::io {

/// Whether the file has a numeral for every number, so that the functions below can take it.
bool has_numerals(const ProgramFile& file);

/// The exact answer to the program as typed, with a certificate for the rows as typed. `rounded`
/// is what solve_lp gives for `file.program`. If its certificate still holds, as it usually does,
/// this takes one pass over the rows.
LpResult solve_as_typed(const ProgramFile& file, const LpResult& rounded);

/// The status of that answer alone, which is quicker to find.
LpStatus status_as_typed(const ProgramFile& file, const LpResult& rounded);

}  // namespace hullbook::io
