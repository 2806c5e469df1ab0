#include "hullbook/io/read.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "hullbook/io/geometry/arrays.hpp"
#include "hullbook/io/geometry/collector.hpp"
#include "hullbook/io/geometry/json.hpp"
#include "hullbook/io/geometry/tuples.hpp"
#include "hullbook/io/geometry/wkt.hpp"
#include "hullbook/io/meshes/counted.hpp"
#include "hullbook/io/meshes/mesh.hpp"
#include "hullbook/io/meshes/obj.hpp"
#include "hullbook/io/meshes/pcd.hpp"
#include "hullbook/io/meshes/ply.hpp"
#include "hullbook/io/meshes/stl.hpp"
#include "hullbook/io/programs/cdd.hpp"
#include "hullbook/io/programs/cplex_tokens.hpp"
#include "hullbook/io/programs/mps.hpp"
#include "hullbook/io/source.hpp"
#include "hullbook/io/tables/npy.hpp"
#include "hullbook/io/tables/qhull.hpp"
#include "hullbook/io/tables/rbox.hpp"
#include "hullbook/io/tables/rows.hpp"
#include "hullbook/io/tables/table.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/foreign.hpp"
#include "hullbook/io/text/lookahead.hpp"

namespace hullbook::io {
namespace {

/// How much of the input decides its format.
constexpr std::size_t head_size = 4096;
constexpr std::size_t long_head_size = 1 << 16;

std::string_view head_of(Source& source) {
    return source.peek(head_size).substr(0, head_size);
}

/// Passes over blank lines and comments, and returns the last of those comments.
std::optional<Row> skip_preamble(Source& source) {
    std::optional<Row> comment;
    while (!source.peek().empty()) {
        const std::string_view line = trim(first_line(head_of(source)));
        if (is_comment(line)) {
            const std::size_t number = source.line();
            const std::string_view whole = source.take_line().value_or("");
            comment = Row{std::string(whole), number};
        } else if (!line.empty() && is_digit(line.front()) && line.ends_with("}:")) {
            source.take_line();  // Julia's `3-element Vector{Tuple{Int64, Int64}}:`
        } else if (line.empty()) {
            source.skip(std::max<std::size_t>(first_line(head_of(source)).size(), 1));
        } else {
            break;
        }
    }
    return comment;
}

void refuse_markup(std::string_view head, std::size_t line) {
    if (head.size() > 1 && head[0] == '<' &&
        (head[1] == '?' || head[1] == '!' || head.starts_with("<svg") ||
         head.starts_with("<html") || head.starts_with("<table"))) {
        throw InputError(line, "this is XML or HTML; convert it to CSV, WKT or GeoJSON");
    }
}

std::string_view without_indent(std::string_view text) {
    return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

/// Refuses a file that is for the other command, and would be misread as a table by this one.
void refuse_other_subject(Source& source, const Subject& subject) {
    const std::string_view text = source.peek(long_head_size).substr(0, long_head_size);
    const std::string_view head = without_indent(text.substr(0, head_size));
    const CddKind cdd = cdd_kind(text);
    std::string_view cause;
    if (subject.geometric) {
        const bool is_cplex =
            keyword_at(head).kind != LpToken::Kind::nothing || head.starts_with('\\');
        if (cdd == CddKind::inequalities || starts_mps(text) || qhalf_header(head) ||
            (is_cplex && lower(head).find("subject to") != std::string::npos)) {
            cause =
                "this file (CPLEX LP, MPS, cdd's H-representation, or input for qhalf) holds "
                "inequalities, not points; 'hullbook lp' reads it";
        }
    } else if (cdd == CddKind::vertices || starts_wkt(head) || mesh_reader_for(head) != nullptr) {
        cause =
            "this file (WKT, a mesh, or cdd's V-representation) holds points, not the rows of a "
            "program; 'hullbook hull' reads it";
    } else if (starts_rbox(head) && !qhalf_header(head)) {
        cause =
            "a dimension and a count stand above these rows, as in a file for Qhull; remove them. "
            "A row here means a.x <= b, so if these are Qhull's half-spaces, which mean "
            "a.x + b <= 0, also change the sign of each row's last number";
    }
    if (!cause.empty()) {
        throw InputError(source.line(), std::string(cause));
    }
}

/// Whether a first line like `2 4` is Qhull's dimension and count, and not a point.
std::optional<QhullHeader> header_like_point(Source& source, const std::optional<Row>& comment) {
    const std::optional<QhullHeader> header = qhull_header(head_of(source));
    if (!header) {
        return std::nullopt;
    }
    const std::string above = comment ? comment->text : "";
    const auto words = tokens(above, " \t#%,");
    const bool named = has_axes({words.begin(), words.end()});
    return !named && count_matches(source, *header) ? header : std::nullopt;
}

/// Reads the text if it is of a format in which lines of their own stand above the rows.
bool read_counted_format(Source& source, const std::optional<Row>& comment, Collector& collector) {
    const std::string_view head = head_of(source);
    if (const auto header = qhalf_header(head)) {
        collector.note("format", "read the rows as qhalf does: each means a.x + b <= 0");
        read_qhull_rows(source, *header, collector);
        return true;
    }
    if (!collector.subject().geometric) {
        return false;
    }
    if (cdd_kind(source.peek().substr(0, long_head_size)) == CddKind::vertices) {
        read_cdd_vertices(source, collector);
    } else if (starts_counted_points(without_indent(head))) {
        read_counted_points(source, collector);
    } else if (starts_rbox(head)) {
        read_rbox(source, collector);
    } else if (const auto counts = header_like_point(source, comment)) {
        collector.note("format",
                       fmt::format("took the first line for Qhull's header, of {} points in 2D; if "
                                   "it is a point, write one of its numbers with a decimal point",
                                   counts->count));
        read_qhull_rows(source, *counts, collector);
    } else {
        return false;
    }
    return true;
}

MeshReader mesh_reader_in(Source& source) {
    // Any amount of comments, groups and normals may stand above the first vertex of OBJ.
    constexpr std::size_t obj_head_size = 4 << 20;
    const auto first = tokens(first_line(head_of(source)), " \t");
    const std::size_t size =
        !first.empty() && is_obj_statement(first[0]) ? obj_head_size : head_size;
    return mesh_reader_for(without_indent(source.peek(size).substr(0, size)));
}

void read_text(Source& source, Collector& collector) {
    if (const std::string_view description = foreign_text(head_of(source)); !description.empty()) {
        throw InputError(source.line(), fmt::format("this is {}", description));
    }
    const std::optional<Row> comment = skip_preamble(source);
    refuse_markup(without_indent(head_of(source)), source.line());
    refuse_other_subject(source, collector.subject());
    if (const MeshReader read_mesh = mesh_reader_in(source)) {
        // The points of PCD and of Qhull's OFF may be planar.
        const std::string_view head = without_indent(head_of(source));
        if (collector.subject().most < 3 && collector.columns().empty() && !starts_pcd(head) &&
            !is_digit(head.front())) {
            throw InputError(source.line(),
                             "this is a 3D mesh (OFF, OBJ, PLY or STL), which cannot be used here; "
                             "--columns 1,2 projects it");
        }
        read_mesh(source, collector);
        return;
    }
    if (read_counted_format(source, comment, collector)) {
        return;
    }
    const std::string_view head = without_indent(head_of(source));
    if (head.starts_with("[,1]")) {  // R's printout of a matrix
        source.take_line();
        read_table(source, std::nullopt, collector);
    } else if (starts_tuples(head)) {
        read_tuples(source, collector);
    } else if (head.find_first_of("{[\x1E") == 0 || starts_pasted_array(head)) {
        read_json(source, collector);
    } else if (starts_wkt(head)) {
        read_wkt(source, collector);
    } else {
        read_table(source, comment, collector);
    }
}

using BinaryReader = void (*)(std::istream&, const Limits&, Collector&);

/// Binary STL has no mark, so it is what is left.
BinaryReader binary_reader_for(std::string_view start) {
    return starts_binary_ply(start)                                      ? read_binary_ply
           : starts_binary_pcd(start)                                    ? read_binary_pcd
           : starts_npy(start)                                           ? read_npy
           : start.size() >= stl_header_size && is_unknown_binary(start) ? read_binary_stl
                                                                         : nullptr;
}

}  // namespace

void read_records(Source& source, const ReadOptions& options, const Subject& subject,
                  const RecordSink& sink) {
    Collector collector(source, options, subject, sink);
    read_text(source, collector);
    collector.finish();
}

void read_coordinates(std::istream& input, const ReadOptions& options, const Subject& subject,
                      const RecordSink& sink) {
    Lookahead buffer(input);
    std::istream whole(&buffer);
    if (const BinaryReader read_binary = binary_reader_for(buffer.start())) {
        Source no_text("", 1, options.limits);
        Collector collector(no_text, options, subject, sink);
        read_binary(whole, options.limits, collector);
        collector.finish();
    } else {
        Source source(whole, options.limits);
        read_records(source, options, subject, sink);
    }
}

void read_points(std::istream& input, const ReadOptions& options, const PointSink& sink) {
    read_coordinates(input, options, planar_points, [&](std::span<const double> xy, std::size_t) {
        sink({xy[0], xy[1]});
    });
}

PointCloud read_cloud(std::istream& input, const ReadOptions& options, const Subject& subject) {
    std::vector<double> coordinates;
    std::size_t dimension = 2;
    read_coordinates(input, options, subject, [&](std::span<const double> point, std::size_t) {
        dimension = point.size();
        coordinates.insert(coordinates.end(), point.begin(), point.end());
    });
    return {dimension, std::move(coordinates)};
}

std::vector<Point2> read_points(std::istream& input, const ReadOptions& options) {
    std::vector<Point2> points;
    read_points(input, options, [&](const Point2& point) { points.push_back(point); });
    return points;
}

}  // namespace hullbook::io
