/// \file
/// Reading the points of `hullbook hull`: into memory, or through a stream that keeps the corners.
#pragma once

#include <ostream>

#include "cli/commands.hpp"
#include "hullbook/fast/stream.hpp"
#include "hullbook/io/typed.hpp"
#include "hullbook/kernel/cloud.hpp"

namespace hullbook::cli {

/// Passes the points to `stream` if they are planar and the arguments need only their corners.
/// Otherwise returns them. If standard error is a terminal, a long read shows progress on `notes`.
/// If they are meant as typed, their numerals go to `numerals`, unless that is null.
/// \throws std::runtime_error with a whole message, if the input is bad.
PointCloud read_hull_input(const HullArguments& arguments, HullStream& stream, std::ostream& notes,
                           io::TypedRows* numerals = nullptr);

}  // namespace hullbook::cli
