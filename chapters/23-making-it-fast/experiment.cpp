// The sieve that the tuned path makes, what it lets by, and a sieve that is not safe.
#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>

#include "../program.hpp"
#include "hullbook/fast/plane.hpp"
#include "hullbook/fast/sample.hpp"
#include "hullbook/fast/scan.hpp"
#include "hullbook/generate/distributions.hpp"

namespace {

using namespace hullbook;
using namespace hullbook::fast;
using nlohmann::json;

/// The heights at which the vertical line through x crosses a convex polygon.
Gap heights_at(std::span<const Point2> polygon, double x) {
    Gap gap;
    Point2 p = polygon.back();
    for (const Point2& q : polygon) {
        if (std::min(p.x, q.x) < x && x < std::max(p.x, q.x)) {
            (p.x < q.x ? gap.low : gap.high) = p.y + (x - p.x) / (q.x - p.x) * (q.y - p.y);
        }
        p = q;
    }
    return gap;
}

// region: from-middles
PlanarSieve sieve_from_middles(std::span<const Point2> polygon, const Ruler& ruler) {
    std::vector<Gap> gaps(ruler.count + 1);
    for (Index k = 0; k < ruler.count; ++k) {
        gaps[k] = heights_at(polygon, ruler.post(k) + ruler.width / 2);
    }
    return {ruler, gaps};
}
// endregion: from-middles

PlanarSieve true_sieve(std::span<const Point2> points) {
    const auto sieve = sieve_for(points);
    if (!sieve) {
        throw std::invalid_argument("these points get no sieve");
    }
    return *sieve;
}

json sifted(const std::vector<Point2>& points) {
    const PlanarSieve sieve = true_sieve(points);
    Indices kept;
    sift(sieve, points.data(), 0, points.size(), kept);
    json rectangles = json::array();
    for (Index k = 0; k < sieve.across.count; ++k) {
        if (const auto [low, high] = sieve.gaps[k]; low < high) {
            rectangles.push_back({sieve.across.post(k), low, sieve.across.post(k + 1), high});
        }
    }
    return {{"kept", kept}, {"rectangles", rectangles}};
}

/// On how many inputs the faulty sieve drops a corner, given the true one's sample and slabs.
json losses(const std::string& family, Index n, Index trials) {
    Index failures = 0;
    for (Index seed = 1; seed <= trials; ++seed) {
        const std::vector<Point2> points = generate_points(family, n, seed);
        const std::vector<Point2> sample = sample_of<Point2>(points, planar_sample_size(n));
        const PlanarSieve sieve = sieve_from_middles(gather<Point2>(sample, planar_corners(sample)),
                                                     true_sieve(points).across);
        failures += static_cast<Index>(std::ranges::any_of(
            planar_corners(points), [&](Index i) { return sieve.drops(points[i]); }));
    }
    return failures;
}

json run(const std::vector<std::string>& words) {
    if (words.size() == 2) {
        return sifted(generate_points(words[0], std::stoul(words[1]), 1));
    }
    if (words.size() == 4 && words[0] == "losses") {
        return losses(words[1], std::stoul(words[2]), std::stoul(words[3]));
    }
    throw std::invalid_argument("expected: FAMILY N | losses FAMILY N TRIALS");
}

}  // namespace

int main(int argc, char** argv) {
    return print_result(run, {argv + 1, argv + argc});
}
