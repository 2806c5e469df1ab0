// Right, but turns about the heaviest town, and a random one only if the weights are equal.
// Caught by: budget
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

struct Share {
    std::vector<Town> towns;
    Index rank;
};

static bool settle(Share& share, const auto& side_of) {
    std::array<std::vector<Town>, 3> sides;
    std::array<Index, 3> weights{};
    for (const Town& town : share.towns) {
        const int side = side_of(town.place) + 1;
        sides[side].push_back(town);
        weights[side] += town.weight;
    }
    if (share.rank < weights[0]) {
        share.towns = sides[0];
    } else if (share.rank >= weights[0] + weights[1]) {
        share = {sides[2], share.rank - weights[0] - weights[1]};
    } else {
        return true;
    }
    return false;
}

static Share half_of(const std::vector<Town>& towns) {
    Index total = 0;
    for (const Town& town : towns) {
        total += town.weight;
    }
    return {towns, total / 2};
}

Line weighted_cut(const Oracle& kernel, const std::vector<Town>& west,
                  const std::vector<Town>& east) {
    hullbook::Random random(1);
    std::array<Share, 2> banks{half_of(west), half_of(east)};
    const auto any_of = [&](const Share& share) {
        return share.towns[random.below(share.towns.size())].place;
    };
    Line line;
    const auto side_of = [&](Handle p) { return kernel.orientation(line[0], line[1], p); };
    for (;;) {
        const Index larger = banks[0].towns.size() >= banks[1].towns.size() ? 0 : 1;
        Share heaviest = banks[larger];
        const Index most = std::ranges::max(heaviest.towns, {}, &Town::weight).weight;
        std::erase_if(heaviest.towns, [&](const Town& town) { return town.weight < most; });
        line[larger] = any_of(heaviest);
        Share other = banks[1 - larger];
        do {
            line[1 - larger] = any_of(other);
        } while (!settle(other, side_of));
        if (settle(banks[larger], side_of)) {
            return line;
        }
    }
}

}  // namespace exercise
