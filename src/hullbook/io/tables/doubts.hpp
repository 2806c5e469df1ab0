/// \file
/// Signs that a table which reads without fault means something else.
#pragma once

#include <span>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/tables/body.hpp"
#include "hullbook/io/tables/rows.hpp"

namespace hullbook::io {

/// Warns of what the first rows under the header suggest. It changes no reading.
/// \throws InputError if the blanks that were taken to separate numbers group their thousands.
void report_doubts(std::span<const Row> body, const Names& names, const Layout& layout,
                   Collector& collector);

}  // namespace hullbook::io
