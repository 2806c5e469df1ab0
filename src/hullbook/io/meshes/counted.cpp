#include "hullbook/io/meshes/counted.hpp"

#include <algorithm>

#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

std::string_view after_line(std::string_view text) {
    return text.substr(std::min(first_line(text).size() + 1, text.size()));
}

/// Whether the first line has three numbers from place `first` on, and before them a name.
bool has_point(std::string_view text, std::size_t first) {
    const auto words = tokens(first_line(text), " \t");
    return words.size() >= first + 3 && (first == 0 || is_letter(words[0].front())) &&
           std::all_of(words.begin() + std::ptrdiff_t(first),
                       words.begin() + std::ptrdiff_t(first) + 3, is_number);
}

/// A molecule has a title under its count, and then each atom's element before its place.
bool is_molecule(std::string_view head) {
    return has_point(after_line(after_line(head)), 1);
}

}  // namespace

bool starts_counted_points(std::string_view head) {
    return parse_count(trim(first_line(head))) &&
           (is_molecule(head) || has_point(after_line(head), 0));
}

void read_counted_points(Source& source, Collector& collector) {
    const bool molecule = is_molecule(source.peek(4096));
    MeshLines lines(source);
    lines.next();
    const std::size_t count = lines.count(0);
    check_promised(count, source.limits(), lines.line);
    if (molecule) {
        source.take_line();
    }
    bool numbered = !molecule && count > 2 && collector.columns().empty();
    std::size_t first = 0;
    for (std::size_t i = 0; i < count; ++i) {
        lines.require_next(i, count, "points");
        first = i == 0 && lines.words[0] != "0" ? 1 : first;
        numbered = numbered && parse_count(lines.words[0]) == first + i;
        if (lines.words.size() > (molecule ? 4U : 3U) && collector.columns().empty()) {
            collector.note("columns",
                           "took the first three numbers of each line as x, y, z, and left out the "
                           "rest, since the file starts with a count as XYZ and PTS files do");
        }
        lines.collect(molecule ? 1 : 0, 3, collector);
    }
    lines.require_end();
    if (numbered) {
        collector.note("counter",
                       "took the first column for x, though it counts the rows; if it numbers "
                       "them, remove the first line and name the others with --columns");
    }
}

}  // namespace hullbook::io
