/// \file
/// The commands that solve linear programs.
#pragma once

#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

#include "cli/input.hpp"

namespace hullbook::cli {

/// The arguments of `hullbook lp` and `hullbook bridges`.
struct QueryArguments {
    std::string file = "-";               ///< `-` is standard input.
    std::vector<std::string> columns;     ///< As in io::ReadOptions.
    std::vector<double> numbers;          ///< The objective, if there is one, or the values of x.
    bool minimize = false;                ///< What to do with the objective.
    std::string algorithm;                ///< A name from the command's list.
    std::string format = "text";          ///< Or json.
    bool stats = false;                   ///< Count operations.
    std::uint64_t seed = 0;               ///< For random choices.
    std::vector<std::string> numerals{};  ///< `numbers` as typed.
    ReadArguments reading{};              ///< What numbers and gaps mean.
};

/// Reads a program and writes its answer. Remarks go to standard error.
/// \throws UsageError if the objective or the algorithm does not suit the file.
/// \throws std::runtime_error with a whole message, if the input is bad.
void run_lp(const QueryArguments& arguments, std::ostream& out);

/// Reads points and writes the edges of their upper hull over the values of x.
/// \throws std::runtime_error with a whole message, if the input is bad.
void run_bridges(const QueryArguments& arguments, std::ostream& out);

}  // namespace hullbook::cli
