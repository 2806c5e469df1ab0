#include "hullbook/io/write_polytope.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>

#include "hullbook/io/typed.hpp"
#include "hullbook/io/write.hpp"
#include "hullbook/kernel/orientation.hpp"

namespace hullbook::io {
namespace {

void write_vertex(std::ostream& out, const PolytopeReport& report, Index v, char separator) {
    if (!report.spelling) {
        write_coordinates(out, report.points[v], separator);
        return;
    }
    for (Index j = 0; j < report.points.dimension(); ++j) {
        out << std::string_view(&separator, j > 0 ? 1 : 0) << (*report.spelling)(v, j);
    }
}

void write_table(std::ostream& out, const PolytopeReport& report, char separator) {
    const Index d = report.points.dimension();
    out << "index";
    for (Index j = 0; j < d; ++j) {
        out << separator << (d <= 4 ? std::string(1, "xyzw"[j]) : fmt::format("x{}", j + 1));
    }
    out << '\n';
    for (const Index v : report.hull.vertices) {
        out << v << separator;
        write_vertex(out, report, v, separator);
        out << '\n';
    }
}

void write_text(std::ostream& out, const PolytopeReport& report) {
    out << fmt::format("# points: {}\n# vertices: {}\n# facets: {}\n# dimension: {}\n",
                       report.points.size(), report.hull.vertices.size(), report.hull.facets.size(),
                       report.hull.dimension);
    if (report.surface_area) {
        out << "# surface area: " << measure_text(*report.surface_area) << '\n';
    }
    out << "# volume: " << measure_text(report.volume) << '\n';
    if (report.counts != nullptr) {
        write_counts(out, *report.counts, false);
    }
    // A comment can be read back as the header only if it has names that the reader knows.
    out << (report.points.dimension() <= 4 ? "# " : "");
    write_table(out, report, ' ');
    for (const Indices& facet : report.hull.facets) {
        out << fmt::format("# facet: {}\n", fmt::join(facet, " "));
    }
}

void write_csv(std::ostream& out, const PolytopeReport& report) {
    write_table(out, report, ',');
}

void write_json(std::ostream& out, const PolytopeReport& report) {
    nlohmann::ordered_json summary{{"dimension", report.hull.dimension},
                                   {"vertices", report.hull.vertices}};
    summary["facets"] = report.hull.facets;
    if (report.surface_area) {
        summary["surface_area"] = *report.surface_area;
    }
    summary["volume"] = report.volume;
    if (report.counts != nullptr) {
        for (const auto& [name, count] : named_counts(*report.counts, false)) {
            summary["operations"][name] = count;
        }
    }
    out << summary << '\n';
}

/// Writes the vertices, and then the faces by their positions among those.
void write_mesh(std::ostream& out, const PolytopeReport& report, bool is_obj) {
    const Indices& vertices = report.hull.vertices;
    for (const Index v : vertices) {
        out << (is_obj ? "v " : "");
        write_vertex(out, report, v, ' ');
        out << '\n';
    }
    for (const Indices& facet : report.hull.facets) {
        out << (is_obj ? "f" : std::to_string(facet.size()));
        for (const Index v : facet) {
            out << ' '
                << std::ranges::lower_bound(vertices, v) - vertices.begin() + (is_obj ? 1 : 0);
        }
        out << '\n';
    }
}

void write_off(std::ostream& out, const PolytopeReport& report) {
    out << "OFF\n" << report.hull.vertices.size() << ' ' << report.hull.facets.size() << " 0\n";
    write_mesh(out, report, false);
}

/// The positions, among the vertices, of the ends of a segment or of a single point twice.
std::array<Index, 2> ends_of(const PolytopeReport& report) {
    const Indices& vertices = report.hull.vertices;
    const auto [first, last] = std::ranges::minmax_element(vertices, [&](Index p, Index q) {
        Sign order = 0;
        for (Index j = 0; j < report.points.dimension() && order == 0; ++j) {
            order = compare(report.points[p][j], report.points[q][j]);
            if (order == 0 && report.spelling != nullptr) {  // two decimals may share a double
                order = compare_fractions(exact_value((*report.spelling)(p, j)),
                                          exact_value((*report.spelling)(q, j)));
            }
        }
        return order < 0;
    });
    return {static_cast<Index>(first - vertices.begin()),
            static_cast<Index>(last - vertices.begin())};
}

void write_obj(std::ostream& out, const PolytopeReport& report) {
    write_mesh(out, report, true);
    if (report.hull.dimension == 0) {
        out << "p 1\n";
    } else if (report.hull.dimension == 1) {
        out << "l " << ends_of(report)[0] + 1 << ' ' << ends_of(report)[1] + 1 << '\n';
    }
}

void write_wkt(std::ostream& out, const PolytopeReport& report) {
    const auto write_list = [&](const Indices& list) {
        for (Index i = 0; i < list.size(); ++i) {
            out << (i == 0 ? "(" : ", ");
            write_vertex(out, report, list[i], ' ');
        }
        out << ')';
    };
    const Polytope& hull = report.hull;
    if (hull.dimension < 0) {
        out << "GEOMETRYCOLLECTION Z EMPTY";
    } else if (hull.dimension < 2) {
        const auto [first, last] = ends_of(report);
        out << (first == last ? "POINT Z " : "LINESTRING Z ");
        write_list(first == last ? hull.vertices
                                 : Indices{hull.vertices[first], hull.vertices[last]});
    } else {
        out << "POLYHEDRALSURFACE Z (";
        for (Index i = 0; i < hull.facets.size(); ++i) {
            Indices ring = hull.facets[i];
            ring.push_back(ring.front());
            out << (i == 0 ? "(" : ", (");
            write_list(ring);
            out << ')';
        }
        out << ')';
    }
    out << '\n';
}

}  // namespace

PolytopeWriter polytope_writer(std::string_view format, Index dimension) {
    struct Entry {
        std::string_view name;
        PolytopeWriter write;
        bool any_dimension;
    };
    constexpr Entry entries[] = {{"text", write_text, true}, {"json", write_json, true},
                                 {"csv", write_csv, true},   {"wkt", write_wkt, false},
                                 {"off", write_off, false},  {"obj", write_obj, false}};
    const auto* entry = std::ranges::find(entries, format, &Entry::name);
    return entry != std::end(entries) && (dimension == 3 || entry->any_dimension) ? entry->write
                                                                                  : nullptr;
}

void write_coordinates(std::ostream& out, std::span<const double> point, char separator) {
    for (Index j = 0; j < point.size(); ++j) {
        if (j > 0) {
            out << separator;
        }
        out << to_text(point[j]);
    }
}

}  // namespace hullbook::io
