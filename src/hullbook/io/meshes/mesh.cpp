#include "hullbook/io/meshes/mesh.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/obj.hpp"
#include "hullbook/io/meshes/pcd.hpp"
#include "hullbook/io/meshes/ply.hpp"
#include "hullbook/io/meshes/stl.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {
namespace {

/// The letters before OFF say what else a vertex has: texture, colour, a normal, or n coordinates.
/// ModelNet's files run the first count on after it. Returns the length of the mark, or 0.
std::size_t off_mark_length(std::span<const std::string_view> words) {
    const std::string_view mark = words[0].substr(0, words[0].find_last_not_of("0123456789") + 1);
    const bool has_counts = words.size() == 3 && parse_count(words[1]) && parse_count(words[2]);
    const bool is_mark = mark.ends_with("OFF") &&
                         mark.find_first_not_of("STCNn") == mark.size() - 3 &&
                         (mark == words[0] || has_counts);
    return is_mark || (words.size() == 1 && lower(words[0]) == "off") ? mark.size() : 0;
}

void read_off_body(MeshLines& lines, const std::array<std::size_t, 3>& sizes, bool has_extras,
                   const Limits& limits, Collector& collector) {
    const auto [dimension, vertices, faces] = sizes;
    check_promised(vertices, limits, lines.line);
    for (std::size_t i = 0; i < vertices; ++i) {
        lines.require_next(i, vertices, "vertices");
        if (!has_extras && lines.words.size() > dimension) {
            lines.fail("has too many numbers for a vertex; check the count of vertices");
        }
        lines.collect(0, dimension, collector);
    }
    for (std::size_t i = 0; i < faces; ++i) {
        lines.require_next(i, faces, "faces");
        for (std::size_t word = 1, size = lines.count(0); word <= size; ++word) {
            if (lines.count(word) >= vertices) {
                lines.fail("names a vertex that is not there; check the count of vertices");
            }
        }
    }
    lines.require_end();
}

void read_off(Source& source, Collector& collector) {
    MeshLines lines(source);
    lines.next();
    const std::string_view mark = lines.words[0].substr(0, off_mark_length(lines.words));
    const bool has_dimension = mark.ends_with("nOFF");
    const bool has_extras = mark.size() > (has_dimension ? 4U : 3U);
    if (lines.words.back() == "BINARY") {
        lines.fail("cannot be read; save the mesh as text OFF, or as PLY or STL");
    }
    lines.words[0].remove_prefix(mark.size());
    std::vector<std::size_t> header;  // the dimension, and the counts of vertices and faces
    header.resize(has_dimension ? 0 : 1, 3);
    for (std::size_t word = lines.words[0].empty() ? 1 : 0; header.size() < 3; ++word) {
        if (word == lines.words.size()) {
            lines.require_next(0, 2, "counts");
            word = 0;
        }
        header.push_back(lines.count(word));
    }
    read_off_body(lines, {header[0], header[1], header[2]}, has_extras, source.limits(), collector);
}

/// Qhull's option `o` writes the dimension in place of the word OFF. So many lines and no more
/// would be a count and its points.
bool starts_qhull_off(std::string_view head) {
    const auto dimension = parse_count(trim(first_line(head)));
    if (!dimension || *dimension < 2) {
        return false;
    }
    std::vector<std::string_view> lines = tokens(head, "\n");
    std::erase_if(
        lines, [](std::string_view line) { return trim(line).empty() || is_comment(trim(line)); });
    if (lines.size() - 1 <= *dimension) {
        return false;
    }
    const auto counts = tokens(lines[1], " \t");
    return counts.size() == 3 && parse_count(counts[0]) > dimension && parse_count(counts[1]) &&
           parse_count(counts[2]) && tokens(lines[2], " \t").size() == *dimension;
}

void read_qhull_off(Source& source, Collector& collector) {
    MeshLines lines(source);
    lines.next();
    const std::size_t dimension = lines.count(0);
    lines.require_next(0, 3, "counts");
    const std::array<std::size_t, 3> sizes{dimension, lines.count(0), lines.count(1)};
    const auto first = tokens(first_line(source.peek(64)), " \t");
    if (first.size() > 1 && first[0] == "-10.101" && first[1] == first[0]) {
        throw InputError(source.line(),
                         "this is a Voronoi diagram from qvoronoi, and -10.101 stands for "
                         "infinity; 'qvoronoi p' lists only the finite vertices");
    }
    read_off_body(lines, sizes, false, source.limits(), collector);
}

}  // namespace

MeshReader mesh_reader_for(std::string_view head) {
    const auto words = tokens(first_line(head.substr(0, head.find('#'))), " \t");
    if (words.empty()) {
        return nullptr;
    }
    return off_mark_length(words) > 0               ? read_off
           : words[0] == "ply" && words.size() == 1 ? read_text_ply
           : starts_text_stl(head)                  ? read_text_stl
           : starts_pcd(head)                       ? read_text_pcd
           : starts_qhull_off(head)                 ? read_qhull_off
           : starts_obj(head)                       ? read_obj
                                                    : nullptr;
}

bool MeshLines::next() {
    for (std::size_t number = source_.line(); const auto text = source_.take_line();
         number = source_.line()) {
        words = tokens(text->substr(0, text->find('#')), " \t\x1A");
        if (!words.empty()) {
            line = number;
            text_ = *text;
            source_.mark_progress();
            return true;
        }
    }
    return false;
}

void MeshLines::join_continued() {
    if (!words.back().ends_with('\\')) {
        return;
    }
    const std::size_t first = line;
    std::string joined;
    for (bool more = true; more;) {
        more = words.back().ends_with('\\');
        words.back().remove_suffix(more ? 1 : 0);
        for (const std::string_view word : words) {
            joined.append(word).push_back(' ');
        }
        if (joined.size() > source_.limits().row_bytes || (more && !next())) {
            throw InputError(
                first,
                "this line is continued with \\ and does not end; check that the file is whole");
        }
    }
    joined_ = std::move(joined);
    text_ = joined_;
    words = tokens(text_, " ");
    line = first;
    if (words.empty()) {
        fail("continues nothing");
    }
}

void MeshLines::require_next(std::size_t done, std::size_t promised, std::string_view items) {
    if (!next()) {
        throw InputError(
            line, fmt::format("the file ends after {} of the {} {} that its header promises; check "
                              "that it is whole, and that the counts are right",
                              done, promised, items));
    }
}

void MeshLines::require_end() {
    if (next()) {
        fail("comes after all that the header promises; check its counts");
    }
}

std::size_t MeshLines::count(std::size_t i) const {
    const auto number = i < words.size() ? parse_count(words[i]) : std::nullopt;
    if (!number) {
        fail(
            fmt::format("needs a whole number in place {}; check that the file is whole, and that "
                        "its counts are right",
                        i + 1));
    }
    return *number;
}

void MeshLines::collect(std::size_t first, std::size_t coordinates, Collector& collector) {
    if (words.size() - std::min(first, words.size()) < coordinates) {
        fail(fmt::format("has fewer than {} coordinates; check that the file is whole",
                         coordinates));
    }
    numbers_.clear();
    for (std::size_t i = first; i < first + coordinates; ++i) {
        numbers_.push_back(collector.number(words[i], line));
    }
    collector.add_position(numbers_, coordinates, line);
}

void MeshLines::fail(std::string_view cause) const {
    throw InputError(line, fmt::format("{} {}", excerpt(trim(text_)), cause));
}

void check_promised(std::size_t points, const Limits& limits, std::size_t line) {
    if (points > limits.points) {
        throw InputError(
            line, fmt::format("the header promises {} points, and the limit is {}; check the count",
                              points, limits.points));
    }
}

}  // namespace hullbook::io
