#include "hullbook/fast/plane.hpp"

#include <cmath>

#include "hullbook/fast/chains.hpp"
#include "hullbook/fast/sample.hpp"
#include "hullbook/fast/scan.hpp"

namespace hullbook::fast {
namespace {

/// If some of the points are not finite, blames the first of all that is not.
void require_finite_among(std::span<const Point2> some, std::span<const Point2> all) {
    if (!std::ranges::all_of(
            some, [](const Point2& p) { return std::isfinite(p.x) && std::isfinite(p.y); })) {
        require_finite(all);
    }
}

}  // namespace

Index planar_sample_size(Index n) {
    return static_cast<Index>(2 * std::pow(static_cast<double>(n), 0.6));
}

std::optional<PlanarSieve> sieve_for(std::span<const Point2> points) {
    if (points.size() < 400) {
        return std::nullopt;
    }
    const auto n = static_cast<double>(points.size());
    const std::vector<Point2> sample = sample_of(points, planar_sample_size(points.size()));
    require_finite_among(sample, points);
    const Indices ring = planar_corners(sample);
    if (ring.size() < 3 || ring.size() > sample.size() / 2) {
        return std::nullopt;
    }
    return sieve_within(gather<Point2>(sample, ring), static_cast<Index>(std::sqrt(n) / 2));
}

// region: driver
Indices planar_corners(std::span<const Point2> points, Index threads) {
    const std::optional<PlanarSieve> sieve = sieve_for(points);
    if (!sieve) {
        require_finite_among(points, points);
        return keyed_chains(points, threads);
    }
    const auto share = [&](Index begin, Index end, Indices& kept) {
        sift(*sieve, points.data(), begin, end, kept);
    };
    const Indices kept = in_shares(points.size(), threads, share);
    const std::vector<Point2> survivors = gather(points, kept);
    require_finite_among(survivors, points);
    Indices corners = keyed_chains(survivors, threads);
    renumber(corners, kept);
    return corners;
}
// endregion: driver

}  // namespace hullbook::fast
