/// \file
/// What a caller can tell a reader.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/kernel/point.hpp"

namespace hullbook::io {

/// Input beyond any of these bounds is refused, so that no stream can keep a reader busy for ever.
struct Limits {
    std::uint64_t bytes = std::uint64_t{2} << 30;  ///< The size of the input.
    std::size_t points = 25'000'000;               ///< The number of points.
    std::size_t row_bytes = 16 << 20;    ///< One row of a table. WKT and JSON lines may be longer.
    std::size_t gap_bytes = 32 << 20;    ///< A stretch of input without any point.
    std::size_t nesting = 64;            ///< Brackets within brackets.
    std::size_t named_rows = 4'000'000;  ///< The rows of a CPLEX LP file, which take more memory.
};

/// What the text of a number means.
enum class Numbers {
    doubles,    ///< The nearest double.
    decimal,    ///< Just what is typed, so that 0.1 is one tenth.
    by_format,  ///< As typed in CPLEX LP, MPS and cdd's exact files; elsewhere the nearest double.
};

/// Choices for read_points.
struct ReadOptions {
    /// Where the numbers are, each by name or by number from 1. In a table the list may instead
    /// name a column of WKT, and then, if need be, some of its coordinates. Empty lets the file
    /// decide.
    std::vector<std::string> columns{};
    /// When to give up.
    Limits limits{};
    /// Readers always give the nearest doubles. If numbers are meant as typed, points also go to
    /// `on_typed`, and a program also has ProgramFile::typed.
    Numbers numbers = Numbers::doubles;
    /// Whether to leave out a record with an empty cell, NaN, NA or null, in place of refusing it.
    bool skip_missing = false;
    /// If set, is told what the user should know of the reading, such as which columns were taken.
    std::function<void(const std::string&)> on_note{};
    /// If set, gets the numerals of each point that is meant as typed, just before the sink gets
    /// its doubles. Binary floating-point numbers have none.
    std::function<void(std::span<const std::string>)> on_typed{};
};

/// Receives the points, one by one, in the order of the file.
using PointSink = std::function<void(const Point2&)>;

/// What a file is expected to hold. Each record is a list of numbers, all of the same length.
struct Subject {
    std::string_view noun;   ///< What to call a record.
    std::size_t most;        ///< The most numbers in one. The least is 2.
    std::string_view limit;  ///< Says so, to follow "and".
    bool geometric;          ///< Whether names such as x and y pick out columns.
    bool extras =
        false;  ///< Whether, unless names say otherwise, numbers after the third are extras.
};

/// Points of the plane.
inline constexpr Subject planar_points{"point", 2, "only 2D points can be used here", true};
/// Points with 2 to 8 coordinates.
inline constexpr Subject any_points{"point", 8, "the limit is 8 coordinates", true};
/// Points of a scan, whose x, y and z may be followed by colours or normals.
inline constexpr Subject scanned_points{"point", 8, any_points.limit, true, true};
/// Rows a1, ..., ad, b of a linear program.
inline constexpr Subject program_rows{
    "row", 9,
    "the limit is 8 variables and a bound; for more, use a general solver such as GLPK or HiGHS",
    false};

/// Receives the numbers of each record, and its line.
using RecordSink = std::function<void(std::span<const double>, std::size_t)>;

}  // namespace hullbook::io
