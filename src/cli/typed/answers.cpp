#include "cli/typed/answers.hpp"

#include <algorithm>

#include "cli/input.hpp"
#include "cli/typed/measures.hpp"
#include "hullbook/spatial/hull.hpp"
#include "hullbook/spatial/measure.hpp"

namespace hullbook::cli {
namespace {

std::optional<PointCloud> for_library(const TypedPoints& points, const OperationCounts* counts) {
    std::optional<PointCloud> stretched = points.stretched();
    if (!stretched && counts != nullptr) {
        throw UsageError(
            "as typed, these coordinates need more than 15 digits, and the algorithms that --stats "
            "counts take only doubles; leave out --stats, or pass --numbers double");
    }
    return stretched;
}

}  // namespace

Hull2 typed_planar_hull(const TypedPoints& points, const HullOptions& options) {
    const std::optional<PointCloud> stretched = for_library(points, options.counts);
    return stretched ? convex_hull(stretched->in_plane(), options)
                     : long_planar_hull(points, points.rounded().size(), options.boundary);
}

LongPolytope typed_spatial_hull(const TypedPoints& points, const HullOptions& options,
                                bool measured) {
    const std::optional<PointCloud> stretched = for_library(points, options.counts);
    LongPolytope result = stretched ? LongPolytope{convex_hull(*stretched, options)}
                                    : long_spatial_hull(points, options);
    if (measured && points.rounded().dimension() == 3) {
        result.volume = stretched_volume(points, result.hull);
    } else if (measured && stretched) {
        result.volume = {volume(*stretched, result.hull)};
    }
    return result;
}

std::vector<Bridge> typed_bridges(const TypedPoints& points, Index count,
                                  const BridgeOptions& options) {
    if (const std::optional<PointCloud> stretched = for_library(points, options.counts)) {
        const std::vector<Point2> all = stretched->in_plane();
        std::vector<double> xs(all.size() - count);
        std::ranges::transform(std::span(all).subspan(count), xs.begin(), &Point2::x);
        return upper_bridges(std::span(all).first(count), xs, options);
    }
    // Counter-clockwise, the edges of the upper hull are those that run leftwards.
    const Indices ring = long_planar_hull(points, count, false).vertices;
    std::vector<std::array<Index, 2>> edges;
    for (Index i = 0; i < ring.size(); ++i) {
        if (const Index next = ring[(i + 1) % ring.size()];
            points.compare_on(0, next, ring[i]) < 0) {
            edges.push_back({next, ring[i]});
        }
    }
    std::vector<Bridge> bridges;
    for (Index query = count; query < points.rounded().size(); ++query) {
        const auto edge = std::ranges::partition_point(
            edges, [&](const auto& ends) { return points.compare_on(0, query, ends[0]) < 0; });
        const bool found = edge != edges.end() && points.compare_on(0, query, (*edge)[1]) < 0;
        bridges.push_back(found ? Bridge(*edge) : std::nullopt);
    }
    return bridges;
}

}  // namespace hullbook::cli
