/// \file
/// Meshes as text. Only their vertices matter to a hull, but their faces must be there too.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Collects the vertices of a mesh.
/// \throws InputError if it is malformed, is cut short, or does not match its own counts.
using MeshReader = void (*)(Source&, Collector&);

/// The reader for a file that starts so, if it is OFF, OBJ, PLY, STL or PCD; otherwise null.
MeshReader mesh_reader_for(std::string_view head);

/// The lines of a mesh, as words, without blank lines and # comments.
class MeshLines {
public:
    /// Reads from `source`, which must outlive this object.
    explicit MeshLines(Source& source) : source_(source) {}

    /// Moves to the next line. Returns whether there was one.
    bool next();

    /// While the current line ends in a backslash, adds the words of the next to it.
    /// \throws InputError if the file ends first.
    void join_continued();

    /// The same as next(), for item `done` of `promised`.
    /// \throws InputError if the file ends.
    void require_next(std::size_t done, std::size_t promised, std::string_view items);

    /// \throws InputError if there is another line.
    void require_end();

    /// Word i as a count.
    /// \throws InputError if it is missing or is not one.
    [[nodiscard]] std::size_t count(std::size_t i) const;

    /// Collects the words from `first` on, of which the first `coordinates` make the point.
    /// \throws InputError if there are too few, or one is not a finite number.
    void collect(std::size_t first, std::size_t coordinates, Collector& collector);

    /// \throws InputError on this line, quoting it before the cause.
    [[noreturn]] void fail(std::string_view cause) const;

    std::vector<std::string_view> words;  ///< Those of the current line; never none.
    std::size_t line = 1;                 ///< Its number.

private:
    Source& source_;
    std::string_view text_;
    std::string joined_;
    std::vector<double> numbers_;
};

/// Refuses a count in a header at once, if so many points would pass the limit.
/// \throws InputError on the given line.
void check_promised(std::size_t points, const Limits& limits, std::size_t line);

}  // namespace hullbook::io
