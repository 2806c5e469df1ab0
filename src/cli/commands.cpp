#include "cli/commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <memory>
#include <stdexcept>
#include <utility>

#include "cli/hull_input.hpp"
#include "cli/input.hpp"
#include "cli/typed/answers.hpp"
#include "cli/typed/measures.hpp"
#include "hullbook/generate/distributions.hpp"
#include "hullbook/io/write.hpp"
#include "hullbook/io/write_polytope.hpp"
#include "hullbook/lp/solve.hpp"
#include "hullbook/planar/hull.hpp"
#include "hullbook/planar/measure.hpp"
#include "hullbook/queries/bridges.hpp"
#include "hullbook/spatial/hull.hpp"
#include "hullbook/spatial/kernel.hpp"
#include "hullbook/spatial/measure.hpp"

namespace hullbook::cli {

namespace {

std::vector<AlgorithmInfo> algorithms_for(Index dimension) {
    return dimension == 2 ? planar_algorithms() : spatial_algorithms(dimension);
}

/// `typed` is null unless the points are meant as typed.
void run_spatial(const PointCloud& points, const TypedPoints* typed, const HullArguments& arguments,
                 const HullOptions& options, std::ostream& out) {
    const Index d = points.dimension();
    const io::PolytopeWriter write = io::polytope_writer(arguments.format, d);
    if (write == nullptr || (arguments.triangulate && d > 3)) {
        throw UsageError(
            fmt::format("these points have {} coordinates, which {} cannot take; to project them, "
                        "pass --columns 1,2{}",
                        d, write == nullptr ? "the format " + arguments.format : "--triangulate",
                        d > 3 ? ",3" : ""));
    }
    const bool measured = arguments.format == "text" || arguments.format == "json";
    auto [hull, stretched] = typed != nullptr ? typed_spatial_hull(*typed, options, measured)
                                              : LongPolytope{convex_hull(points, options)};
    io::PolytopeReport report{.points = points, .hull = hull, .counts = options.counts};
    if (typed != nullptr) {
        report.spelling = typed->spelling();
    }
    if (measured) {
        report.volume = typed != nullptr ? shrunk(*typed, stretched) : volume(points, hull);
    }
    if (measured && d == 3) {
        report.surface_area = typed != nullptr ? typed_surface_area(*typed, hull)
                                               : surface_area(points.in_space(), hull);
    }
    if (arguments.triangulate) {
        for (const Indices& face : std::exchange(hull.facets, {})) {
            for (Index i = 2; i < face.size(); ++i) {
                hull.facets.push_back({face[0], face[i - 1], face[i]});
            }
        }
    }
    write(out, report);
}

void write_planar(io::HullReport report, const Hull2& hull, const TypedPoints* typed,
                  const HullArguments& arguments, std::ostream& out) {
    report.dimension = hull.dimension;
    if (typed != nullptr) {
        report.area = typed_area(*typed, hull.vertices);
        report.perimeter = typed_perimeter(*typed, hull.vertices);
        report.spelling = typed->spelling();
    } else {
        report.area = area(report.points, hull);
        report.perimeter = perimeter(report.points, hull);
    }
    report.triangulate = arguments.triangulate;
    const auto formats = io::output_formats();
    std::ranges::find(formats, arguments.format, &io::OutputFormat::name)->write(out, report);
}

void run_planar(std::span<const Point2> points, const TypedPoints* typed,
                const HullArguments& arguments, const HullOptions& options, std::ostream& out) {
    const Hull2 hull =
        typed != nullptr ? typed_planar_hull(*typed, options) : convex_hull(points, options);
    write_planar({.points = points, .vertices = hull.vertices, .counts = options.counts}, hull,
                 typed, arguments, out);
}

void run_streamed(HullStream& stream, const HullArguments& arguments, std::ostream& out) {
    const Sites corners = stream.corners();
    const std::vector<Point2> places(corners.begin(), corners.end());
    Indices indices(corners.size());
    std::ranges::transform(corners, indices.begin(), &Site::index);
    const Hull2 ring{static_cast<int>(std::min<Index>(corners.size(), 3)) - 1,
                     first_indices(corners.size())};
    write_planar({.points = places, .vertices = indices, .streamed = stream.size()}, ring, nullptr,
                 arguments, out);
}

}  // namespace

void run_hull(const HullArguments& arguments, std::ostream& out, std::ostream& notes) {
    HullStream stream(arguments.threads);
    io::TypedRows numerals;
    const PointCloud points = read_hull_input(arguments, stream, notes, &numerals);
    if (stream.size() > 0) {
        run_streamed(stream, arguments, out);
        return;
    }
    const Index d = points.dimension();
    if (const auto known = algorithms_for(d); !has_name(known, arguments.algorithm)) {
        std::string names;
        for (const AlgorithmInfo& info : known) {
            names.append(names.empty() ? "" : ", ").append(info.name);
        }
        throw UsageError(fmt::format(
            "these points have {} coordinates, and '{}' is not among the algorithms for that: {}",
            d, arguments.algorithm, names));
    }
    OperationCounts counts;
    const HullOptions options{.algorithm = arguments.algorithm,
                              .boundary = arguments.boundary,
                              .seed = arguments.seed,
                              .counts = arguments.stats ? &counts : nullptr,
                              .max_facets = arguments.max_facets,
                              .threads = arguments.threads};
    const std::unique_ptr<const TypedPoints> typed =
        numerals.size() > 0 ? std::make_unique<const TypedPoints>(numerals, points) : nullptr;
    try {
        if (d == 2) {
            run_planar(points.in_plane(), typed.get(), arguments, options, out);
        } else {
            run_spatial(points, typed.get(), arguments, options, out);
        }
    } catch (const std::length_error& error) {
        fail_on(arguments.file,
                fmt::format("{}{}", error.what(), d > 2 ? " with --max-facets" : ""));
    }
    const auto formats = io::output_formats();
    if (arguments.stats &&
        !std::ranges::find(formats, arguments.format, &io::OutputFormat::name)->holds_counts) {
        out.flush();
        io::write_counts(notes, counts, d == 2);
    }
}

void run_generate(const GenerateArguments& arguments, std::ostream& out) {
    if (has_name(planar_distributions(), arguments.distribution)) {
        io::write_points(out,
                         generate_points(arguments.distribution, arguments.count, arguments.seed));
        return;
    }
    for (const Point3& p :
         generate_points_3d(arguments.distribution, arguments.count, arguments.seed)) {
        io::write_coordinates(out, std::array{p.x, p.y, p.z});
        out << '\n';
    }
}

void run_algorithms(std::ostream& out) {
    const auto row = [&](auto name, auto dimensions, auto chapter, std::string_view bound) {
        out << fmt::format("{:<23}{:<12}{:<9}{}\n", name, dimensions, chapter, bound);
    };
    const auto list = [&](const std::vector<AlgorithmInfo>& algorithms,
                          std::string_view dimensions) {
        for (const AlgorithmInfo& algorithm : algorithms) {
            std::string bound(algorithm.bound);
            if (algorithm.max_points != std::numeric_limits<std::size_t>::max()) {
                bound += fmt::format(", for n up to {}", algorithm.max_points);
            }
            row(algorithm.name, algorithm.name == "prune-search" ? "lp:1-2" : dimensions,
                algorithm.chapter, bound);
        }
    };
    row("name", "dimensions", "chapter", "time for n points or rows, h corners and k queries");
    list(planar_algorithms(), "2");
    list(spatial_algorithms(3), "3");
    list(spatial_algorithms(4), "4-8");
    list(lp_algorithms(), "lp:1-8");
    list(bridge_algorithms(), "bridges:2");
}

}  // namespace hullbook::cli
