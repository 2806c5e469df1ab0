// From the monotone chain to the tuned path, one change at a time.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "hullbook/fast/chains.hpp"
#include "hullbook/fast/plane.hpp"
#include "hullbook/fast/sample.hpp"
#include "hullbook/fast/scan.hpp"
#include "hullbook/hullbook.hpp"

namespace bench {

using Plane = std::span<const hullbook::Point2>;

/// The tuned path with its sieve applied to a point at a time. Counts the points that it sorts.
inline hullbook::Indices with_plain_sieve(Plane points, hullbook::Index& sorted) {
    namespace fast = hullbook::fast;
    const auto sieve = points.size() < 400 ? std::nullopt : fast::sieve_for(points);
    if (!sieve) {
        return fast::keyed_chains(points);
    }
    hullbook::Indices kept;
    fast::sift_plainly(*sieve, points.data(), 0, points.size(), kept);
    sorted = kept.size();
    hullbook::Indices corners = fast::keyed_chains(fast::gather(points, kept));
    fast::renumber(corners, kept);
    return corners;
}

/// One way to find a hull. It may set `sorted`, as above.
struct Step {
    std::string_view name;
    hullbook::Indices (*hull)(Plane points, hullbook::Index& sorted);
};

/// The steps of chapter 23, in its order. The fourth is the tuned path.
constexpr std::array<Step, 5> all_steps{{
    {"monotone chain",
     [](Plane points, hullbook::Index&) {
         return hullbook::convex_hull(points, {"monotone-chain"}).vertices;
     }},
    {"keys", [](Plane points, hullbook::Index&) { return hullbook::fast::keyed_chains(points); }},
    {"sieve", with_plain_sieve},
    {"vectors",
     [](Plane points, hullbook::Index&) { return hullbook::convex_hull(points).vertices; }},
    {"two threads",
     [](Plane points, hullbook::Index&) {
         return hullbook::convex_hull(points, {.threads = 2}).vertices;
     }},
}};

}  // namespace bench
