/// \file
/// Reading a linear program, as rows of numbers or in the format of CPLEX LP, MPS or cdd.
#pragma once

#include <istream>
#include <string>
#include <vector>

#include "hullbook/io/options.hpp"
#include "hullbook/io/typed.hpp"
#include "hullbook/lp/program.hpp"

namespace hullbook::io {

/// A program, and what its file calls the parts of it.
struct ProgramFile {
    /// From a file of rows, the objective is all zeros; if there are no rows either, it is empty.
    LinearProgram program{};
    /// Whether the file is more than rows of numbers, and so has names.
    bool named = false;
    /// The line of the first row, or of the objective.
    std::size_t line = 1;
    /// If named, the variables, in the order in which they first appear.
    std::vector<std::string> variables{};
    /// If named, a name for each row. An equality is two rows, and bounds come last.
    std::vector<std::string> rows{};
    /// Whether the file gives the objective.
    bool has_objective = false;
    /// Whether the numbers are meant as typed. Then `program` has only their nearest doubles, and
    /// solve_as_typed gives the answer.
    bool decimal = false;
    /// The numerals of each row of `program`. A file of rows keeps them only if it is `decimal`,
    /// or if notes are wanted.
    TypedRows typed{};
    /// The numerals of the objective, and then of its offset.
    std::vector<std::string> typed_objective{};
};

/// Tells the format from the content.
/// \throws InputError if the input is malformed, ambiguous or over a limit.
ProgramFile read_program(std::istream& input, const ReadOptions& options = {});

}  // namespace hullbook::io
