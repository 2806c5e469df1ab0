/// \file
/// The forms of Qhull's input that rbox does not write: a header on one line, and half-spaces.
#pragma once

#include <optional>
#include <string_view>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// What a header of Qhull's says of the rows under it.
struct QhullHeader {
    std::size_t width = 0;    ///< The numbers in a row.
    std::size_t count = 0;    ///< The rows.
    std::size_t length = 0;   ///< Of the header in the text, without its last line end.
    bool may_be_row = false;  ///< Whether it could as well be the first row, like `2 4`.
};

/// The dimension and the count, in either order, on one line or two, if the text starts with them.
std::optional<QhullHeader> qhull_header(std::string_view text);

/// The same, if they come after the point inside that qhalf reads first.
std::optional<QhullHeader> qhalf_header(std::string_view text);

/// Whether just so many rows follow the header, which is next in the source. Nothing is taken.
/// \throws InputError if that cannot be told within 256 MiB.
bool count_matches(Source& source, const QhullHeader& header);

/// Takes the header and collects its rows. For a program, each means a.x + b <= 0.
/// \throws InputError if the count is wrong, or there are too many coordinates.
void read_qhull_rows(Source& source, const QhullHeader& header, Collector& collector);

}  // namespace hullbook::io
