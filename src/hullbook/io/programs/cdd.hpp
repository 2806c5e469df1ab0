/// \file
/// The polyhedra of cdd and lrs: vertices in `.ext` files, and inequalities in `.ine` files.
#pragma once

#include <string_view>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/program_file.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// What a file of cdd holds.
enum class CddKind {
    none,          ///< It is not such a file.
    vertices,      ///< A V-representation.
    inequalities,  ///< An H-representation.
};

/// What a text that starts so holds.
CddKind cdd_kind(std::string_view head);

/// Collects the vertices, which are the rows that start with 1.
/// \throws InputError for bad syntax, a false count, and rays or lines.
void read_cdd_vertices(Source& source, Collector& collector);

/// Reads rows b, -a as a.x <= b, with their equalities and any objective.
/// \throws InputError for bad syntax, a false count, or too many variables.
ProgramFile read_cdd_program(Source& source, const ReadOptions& options);

}  // namespace hullbook::io
