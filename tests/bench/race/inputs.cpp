#include "inputs.hpp"

#include <algorithm>

#include "hullbook/generate/distributions.hpp"
#include "hullbook/kernel/random.hpp"
#include "support/grading/inputs/ties.hpp"

namespace race {

Sets make_sets(std::string_view kind, std::size_t count, std::size_t size, std::uint64_t seed) {
    hullbook::Random random(seed);
    Sets sets;
    if (kind == "hostile") {
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t halvings = (count - 1 - i) * 12 / count;
            const std::size_t most = std::max<std::size_t>(size >> halvings, 1);
            sets.push_back(hostile::near_ties(random, most - random.below(most / 2 + 1)));
        }
        return sets;
    }
    Points all = kind == "grid" ? samples::on_grid(random, count * size, 999)
                                : hullbook::generate_points(kind, count * size, seed);
    if (count == 1) {
        sets.push_back(std::move(all));
        return sets;
    }
    for (std::size_t i = 0; i < count; ++i) {
        sets.emplace_back(all.data() + i * size, all.data() + (i + 1) * size);
    }
    return sets;
}

}  // namespace race
