// Right, but shuffles only if there are more than 200 walls.
// Caught by: budget
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

std::optional<Crossing> top_corner(const Oracle& kernel, std::vector<Handle> walls) {
    std::span<Handle> rest = std::span(walls).subspan(2);
    if (walls.size() > 200) {
        hullbook::Random(1).shuffle(rest);
    }
    Crossing top{walls[0], walls[1]};
    for (Index i = 2; i < walls.size(); ++i) {
        const Handle h = walls[i];
        if (allows(h, top[0], top[1])) {
            continue;
        }
        const Sign way = heading(h);
        const auto stops = [&](Handle g) { return way * turn(h, g) > 0; };
        top = {h, stops(walls[0]) ? walls[0] : walls[1]};
        for (Index step = 0; step < 2 * i; ++step) {
            const Handle g = walls[step % i];
            if (!allows(g, h, top[1])) {
                if (!stops(g)) {
                    return std::nullopt;
                }
                top[1] = g;
            }
        }
    }
    return top;
}

}  // namespace exercise
