// What the final project is raced on.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "hullbook/kernel/point.hpp"

namespace race {

using Points = std::vector<hullbook::Point2>;

/// The sets that are timed together, a call for each.
using Sets = std::vector<Points>;

/// `count` sets of `size` points. The kind is "grid", "hostile", or a distribution of the library.
/// Hostile sets are of every size up to `size`, and full of ties and near ties.
Sets make_sets(std::string_view kind, std::size_t count, std::size_t size, std::uint64_t seed);

}  // namespace race
