/// \file
/// Writing the answer to a linear program, and bridges.
#pragma once

#include <array>
#include <optional>
#include <ostream>
#include <span>
#include <string>

#include "hullbook/io/program_file.hpp"
#include "hullbook/io/writers/report.hpp"
#include "hullbook/kernel/predicate.hpp"

namespace hullbook::io {

/// The word for a status.
std::string status_name(LpStatus status);

/// Writes the answer and its certificate in words, and the counts unless they are null.
void write_lp_text(std::ostream& out, const ProgramFile& file, const LpResult& result,
                   const OperationCounts* counts);

/// The same as one JSON object.
void write_lp_json(std::ostream& out, const ProgramFile& file, const LpResult& result,
                   const OperationCounts* counts);

/// Some values of x, and the edges over them.
struct BridgeReport {
    std::span<const Point2> points;                                ///< The whole input.
    std::span<const double> xs;                                    ///< The queries.
    std::span<const std::optional<std::array<Index, 2>>> bridges;  ///< One for each.
    const OperationCounts* counts;                                 ///< Written too, unless null.
    const Spelling* spelling =
        nullptr;  ///< As in HullReport. After the points come the queries, with only an x.
};

/// Writes a line for each query.
void write_bridges_text(std::ostream& out, const BridgeReport& report);

/// Writes one JSON object.
void write_bridges_json(std::ostream& out, const BridgeReport& report);

}  // namespace hullbook::io
