/// \file
/// What each command of the program does, once its arguments are known to be valid.
#pragma once

#include <algorithm>
#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "cli/input.hpp"

namespace hullbook::cli {

/// The arguments of `hullbook hull`.
struct HullArguments {
    std::string file = "-";            ///< `-` is standard input.
    std::vector<std::string> columns;  ///< As in io::ReadOptions.
    std::string algorithm = "auto";    ///< A name for some dimension.
    std::string format = "text";       ///< A name from io::output_formats().
    bool boundary = false;             ///< List the points on edges too.
    bool triangulate = false;          ///< Cut the faces of a mesh into triangles.
    bool stats = false;                ///< Count operations.
    std::uint64_t seed = 0;            ///< For random choices.
    std::uint64_t max_facets = 0;      ///< As in HullOptions.
    std::uint64_t threads = 1;         ///< As in HullOptions.
    ReadArguments reading{};           ///< What numbers and gaps mean.
};

/// The arguments of `hullbook generate`.
struct GenerateArguments {
    std::string distribution;  ///< A name from planar_ or spatial_distributions().
    std::uint64_t count = 0;   ///< How many points.
    std::uint64_t seed = 0;    ///< Which points.
};

/// Whether a list of algorithms or distributions has one of this name.
bool has_name(const auto& list, std::string_view name) {
    return std::ranges::any_of(list, [&](const auto& item) { return item.name == name; });
}

/// Reads points and writes their hull. Remarks, and counts that the format has no room for, go to
/// `notes`.
/// \throws UsageError if the algorithm or the format does not suit the points.
/// \throws std::runtime_error with a whole message, if the input is bad.
void run_hull(const HullArguments& arguments, std::ostream& out, std::ostream& notes);

/// Writes random points.
void run_generate(const GenerateArguments& arguments, std::ostream& out);

/// Writes the table of algorithms.
void run_algorithms(std::ostream& out);

}  // namespace hullbook::cli
