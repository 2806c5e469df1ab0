#include "hullbook/fast/space.hpp"

#include <cmath>

#include "hullbook/fast/mesh.hpp"
#include "hullbook/fast/sample.hpp"
#include "hullbook/fast/scan.hpp"

namespace hullbook::fast {
namespace {

/// If some of the points are not finite, blames the first of all that is not.
void require_finite_among(std::span<const Point3> some, std::span<const Point3> all) {
    const bool finite = std::ranges::all_of(some, [](const Point3& p) {
        return std::isfinite(p.x) && std::isfinite(p.y) && std::isfinite(p.z);
    });
    for (Index i = 0; !finite && i < all.size(); ++i) {
        require_finite_point(std::array{all[i].x, all[i].y, all[i].z}, i);
    }
}

Polytope hull_of_all(std::span<const Point3> points, const HullOptions& options) {
    const Index limit = options.max_facets != 0 ? options.max_facets : default_max_facets(3);
    const auto mesh = points.size() < Index{1} << 30 ? quick_mesh(points, limit) : std::nullopt;
    return mesh ? whole_faces(points, *mesh) : listed_hull(PointCloud(points), options);
}

}  // namespace

std::optional<SpatialSieve> sieve_for(std::span<const Point3> points) {
    if (points.size() < 4096) {
        return std::nullopt;
    }
    // On a sphere the sample's hull is wasted, so a much smaller one is tried first.
    const auto n = static_cast<double>(points.size());
    std::vector<Point3> sample;
    std::optional<std::vector<MeshFace>> mesh;
    for (const double size : {200.0, 1.5 * std::pow(n, 2.0 / 3)}) {
        sample = sample_of(points, static_cast<Index>(size));
        require_finite_among(sample, points);
        mesh = quick_mesh(sample, 2 * sample.size());
        if (!mesh || mesh->size() > sample.size() * 3 / 2) {
            return std::nullopt;
        }
    }
    std::vector<Triangle> triangles;
    for (const MeshFace& face : *mesh) {
        triangles.push_back({face.corners[0], face.corners[1], face.corners[2]});
    }
    return sieve_within(sample, triangles, static_cast<Index>(0.8 * std::cbrt(n)));
}

Polytope spatial_hull(std::span<const Point3> points, const HullOptions& options) {
    const std::optional<SpatialSieve> sieve = sieve_for(points);
    if (!sieve) {
        require_finite_among(points, points);
        return hull_of_all(points, options);
    }
    const auto share = [&](Index begin, Index end, Indices& kept) {
        sift_plainly(*sieve, points.data(), begin, end, kept);
    };
    const Indices kept = in_shares(points.size(), options.threads, share);
    const std::vector<Point3> survivors = gather(points, kept);
    require_finite_among(survivors, points);
    Polytope hull = hull_of_all(survivors, options);
    renumber(hull.vertices, kept);
    for (Indices& face : hull.facets) {
        renumber(face, kept);
    }
    return hull;
}

}  // namespace hullbook::fast
