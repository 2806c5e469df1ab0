#include "hullbook/io/write.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>
#include <numeric>
#include <string>
#include <vector>

#include "hullbook/io/writers/svg.hpp"

namespace hullbook::io {
namespace {

void write_pair(std::ostream& out, const Point2& point, std::string_view between) {
    out << to_text(point.x) << between << to_text(point.y);
}

void write_corner(std::ostream& out, const HullReport& hull, Index i, std::string_view between) {
    if (hull.spelling) {
        out << (*hull.spelling)(hull.vertices[i], 0) << between
            << (*hull.spelling)(hull.vertices[i], 1);
    } else {
        write_pair(out, hull.corner(i), between);
    }
}

void write_rows(std::ostream& out, const HullReport& hull, std::string_view separator) {
    for (Index i = 0; i < hull.vertices.size(); ++i) {
        out << hull.vertices[i] << separator;
        write_corner(out, hull, i, separator);
        out << '\n';
    }
}

void write_text(std::ostream& out, const HullReport& hull) {
    out << fmt::format("# points: {}\n# vertices: {}\n# dimension: {}\n",
                       hull.streamed.value_or(hull.points.size()), hull.vertices.size(),
                       hull.dimension)
        << fmt::format("# perimeter: {}\n# area: {}\n", measure_text(hull.perimeter),
                       measure_text(hull.area));
    if (hull.counts != nullptr) {
        write_counts(out, *hull.counts);
    }
    out << "# index x y\n";
    write_rows(out, hull, " ");
}

void write_csv(std::ostream& out, const HullReport& hull) {
    out << "index,x,y\n";
    write_rows(out, hull, ",");
}

/// JSON has no infinity, and nlohmann writes null in its place.
nlohmann::ordered_json summary_of(const HullReport& hull) {
    nlohmann::ordered_json summary;
    summary["dimension"] = hull.dimension;
    summary["vertices"] = std::vector<Index>(hull.vertices.begin(), hull.vertices.end());
    summary["perimeter"] = hull.perimeter;
    summary["area"] = hull.area;
    if (hull.counts != nullptr) {
        for (const auto& [name, count] : named_counts(*hull.counts, true)) {
            summary["operations"][name] = count;
        }
    }
    return summary;
}

void write_json(std::ostream& out, const HullReport& hull) {
    out << summary_of(hull) << '\n';
}

/// The vertices in order. A polygon's ring ends with its first vertex again.
void write_path(std::ostream& out, const HullReport& hull, std::string_view between_numbers,
                std::string_view between_points) {
    const std::size_t size = hull.vertices.size();
    for (std::size_t i = 0; i < size + (hull.dimension == 2 ? 1 : 0); ++i) {
        out << (i > 0 ? between_points : "");
        write_corner(out, hull, i % size, between_numbers);
    }
}

/// The text before and after the path.
struct Wrapping {
    std::string_view before;
    std::string_view after;
};

void write_wkt(std::ostream& out, const HullReport& hull) {
    constexpr Wrapping by_dimension[] = {{"GEOMETRYCOLLECTION EMPTY", ""},
                                         {"POINT (", ")"},
                                         {"LINESTRING (", ")"},
                                         {"POLYGON ((", "))"}};
    const auto& [before, after] = by_dimension[hull.dimension + 1];
    out << before;
    write_path(out, hull, " ", ", ");
    out << after << '\n';
}

void write_geojson(std::ostream& out, const HullReport& hull) {
    constexpr Wrapping by_dimension[] = {{R"({"type":"GeometryCollection","geometries":[)", "]}"},
                                         {R"({"type":"Point","coordinates":[)", "]}"},
                                         {R"({"type":"LineString","coordinates":[[)", "]]}"},
                                         {R"({"type":"Polygon","coordinates":[[[)", "]]]}"}};
    const auto& [before, after] = by_dimension[hull.dimension + 1];
    out << R"({"type":"Feature","geometry":)" << before;
    write_path(out, hull, ",", "],[");
    out << after << R"(,"properties":)" << summary_of(hull) << "}\n";
}

/// The corners of a face, as positions in the hull's list of vertices.
using Face = std::vector<std::size_t>;

Face all_vertices(const HullReport& hull) {
    Face face(hull.vertices.size());
    std::iota(face.begin(), face.end(), 0);
    return face;
}

std::vector<Face> faces_of(const HullReport& hull) {
    if (hull.dimension < 2) {
        return {};
    }
    if (!hull.triangulate) {
        return {all_vertices(hull)};
    }
    std::vector<Face> fan;
    for (std::size_t i = 1; i + 1 < hull.vertices.size(); ++i) {
        fan.push_back({0, i, i + 1});
    }
    return fan;
}

void write_mesh_vertices(std::ostream& out, const HullReport& hull, std::string_view prefix) {
    for (Index i = 0; i < hull.vertices.size(); ++i) {
        out << prefix;
        write_corner(out, hull, i, " ");
        out << " 0\n";
    }
}

void write_face(std::ostream& out, std::string_view prefix, const Face& face, std::size_t origin) {
    out << prefix;
    for (const std::size_t corner : face) {
        out << ' ' << corner + origin;
    }
    out << '\n';
}

void write_off(std::ostream& out, const HullReport& hull) {
    const std::vector<Face> faces = faces_of(hull);
    out << "OFF\n" << hull.vertices.size() << ' ' << faces.size() << " 0\n";
    write_mesh_vertices(out, hull, "");
    for (const Face& face : faces) {
        write_face(out, std::to_string(face.size()), face, 0);
    }
}

void write_obj(std::ostream& out, const HullReport& hull) {
    write_mesh_vertices(out, hull, "v ");
    if (hull.dimension == 0 || hull.dimension == 1) {
        write_face(out, hull.dimension == 0 ? "p" : "l", all_vertices(hull), 1);
    }
    for (const Face& face : faces_of(hull)) {
        write_face(out, "f", face, 1);
    }
}

constexpr OutputFormat formats[] = {
    {"text", write_text, true}, {"json", write_json, true},       {"csv", write_csv, false},
    {"wkt", write_wkt, false},  {"geojson", write_geojson, true}, {"off", write_off, false},
    {"obj", write_obj, false},  {"svg", write_svg, false},
};

}  // namespace

std::string measure_text(double value) {
    return std::isfinite(value) ? to_text(value) : "too large for a double";
}

std::span<const OutputFormat> output_formats() {
    return formats;
}

void write_points(std::ostream& out, std::span<const Point2> points) {
    for (const Point2& point : points) {
        write_pair(out, point, " ");
        out << '\n';
    }
}

std::vector<std::pair<std::string, std::uint64_t>> named_counts(const OperationCounts& counts,
                                                                bool planar) {
    std::vector<std::pair<std::string, std::uint64_t>> named;
    for (std::size_t i = 0; i < predicate_names.size(); ++i) {
        if (counts.by_predicate[i] > 0 || (planar && Predicate(i) <= Predicate::cross)) {
            named.emplace_back(predicate_names[i], counts.by_predicate[i]);
        }
    }
    named.emplace_back("total", counts.total());
    return named;
}

void write_counts(std::ostream& out, const OperationCounts& counts, bool planar) {
    out << "# operations:";
    for (const auto& [name, count] : named_counts(counts, planar)) {
        out << ' ' << name << ' ' << count << (name == "total" ? '\n' : ',');
    }
}

}  // namespace hullbook::io
