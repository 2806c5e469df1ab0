#include "hullbook/io/meshes/obj.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"

namespace hullbook::io {

bool is_obj_statement(std::string_view word) {
    constexpr std::string_view known[] = {
        "v",      "vn",  "vt",    "vp",       "f",        "l",          "p",
        "g",      "o",   "s",     "mg",       "usemtl",   "mtllib",     "usemap",
        "maplib", "lod", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj"};
    return is_among(word, known);
}

bool starts_obj(std::string_view head) {
    constexpr std::string_view sure[] = {"mtllib", "usemtl", "cstype"};
    constexpr std::size_t enough = 20;  // lines, from the first vertex on
    std::size_t since_vertex = 0;
    bool continued = false;
    while (!head.empty() && since_vertex < enough) {
        const std::string_view line = first_line(head);
        head.remove_prefix(std::min(line.size() + 1, head.size()));
        const auto words = tokens(line.substr(0, line.find('#')), " \t");
        if (words.empty() || std::exchange(continued, words.back().ends_with('\\'))) {
            continue;
        }
        if (is_among(words[0], sure)) {
            return true;
        }
        if (!is_obj_statement(words[0])) {
            return since_vertex > 0 && words.size() == 1;  // a line that is cut short
        }
        const bool is_vertex = words[0] == "v" && (words.size() >= 4 || continued);
        since_vertex += since_vertex > 0 || is_vertex ? 1 : 0;
    }
    return since_vertex > 0;
}

void read_obj(Source& source, Collector& collector) {
    std::size_t highest = 0;
    std::size_t line_of_highest = 0;
    for (MeshLines lines(source); lines.next();) {
        if (lines.words[0] != "mtllib") {  // whose path may end in a backslash
            lines.join_continued();
        }
        const std::string_view kind = lines.words[0];
        if (kind == "v") {
            lines.collect(1, 3, collector);
        } else if (!is_obj_statement(kind)) {
            lines.fail(
                "is not a statement of a polygon mesh in OBJ; if the file has curves or surfaces, "
                "export them as polygons");
        } else if (kind == "f" && lines.words.size() < 4) {
            lines.fail("has fewer than three corners; check that the file is whole");
        }
        for (std::size_t i = 1; (kind == "f" || kind == "l") && i < lines.words.size(); ++i) {
            // A negative number counts back from the latest vertex.
            const std::string_view corner = lines.words[i].substr(0, lines.words[i].find('/'));
            const bool is_relative = corner.starts_with('-');
            const std::size_t number = parse_count(corner.substr(is_relative ? 1 : 0)).value_or(0);
            if (is_relative && number > collector.count()) {
                lines.fail("counts back past the first vertex; check that the file is whole");
            }
            if (number > highest) {
                highest = number;
                line_of_highest = lines.line;
            }
        }
    }
    if (highest > collector.count()) {
        throw InputError(
            line_of_highest,
            fmt::format(
                "a face names vertex {}, and there are only {}; check that the file is whole",
                highest, collector.count()));
    }
}

}  // namespace hullbook::io
