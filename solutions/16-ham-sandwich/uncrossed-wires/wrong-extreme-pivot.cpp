// Right, but cuts through the leftmost pin, which may split nothing off.
// Caught by: budget
#include "task.hpp"

namespace exercise {

using Handles = std::vector<Handle>;

/// The points below the line, on it, and above it.
static std::array<Handles, 3> sides_of(const Oracle& kernel, Wire line, const Handles& points) {
    std::array<Handles, 3> sides;
    for (const Handle p : points) {
        sides[kernel.orientation(line.pin, line.pad, p) + 1].push_back(p);
    }
    return sides;
}

static Wire halve(const Oracle& kernel, const std::array<Handles, 2>& sets) {
    const Handle pin =
        std::ranges::min(sets[0], [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<std::pair<Handle, int>> others;
    for (const int kind : {0, 1}) {
        for (const Handle p : sets[kind]) {
            if (p.index() != pin.index()) {
                others.emplace_back(p, 2 * kind - 1);
            }
        }
    }
    std::ranges::stable_sort(others, [&](const auto& p, const auto& q) {
        return kernel.turns_left(pin, p.first, q.first);
    });
    Wire best{};
    Index best_size = 0;
    int balance = 0;
    for (Index i = 0; i < others.size(); balance += others[i++].second) {
        const Index size = std::min(i + 1, others.size() - i);
        if (balance == 0 && others[i].second > 0 && size > best_size) {
            best = {pin, others[i].first};
            best_size = size;
        }
    }
    return best;
}

std::vector<Wire> uncrossed_wires(const Oracle& kernel, const std::vector<Handle>& pins,
                                  const std::vector<Handle>& pads) {
    if (pins.empty()) {
        return {};
    }
    const Wire cut = halve(kernel, {pins, pads});
    const auto pin_sides = sides_of(kernel, cut, pins);
    const auto pad_sides = sides_of(kernel, cut, pads);
    std::vector<Wire> wires{cut};
    for (const int side : {0, 2}) {
        const std::vector<Wire> more =
            exercise::uncrossed_wires(kernel, pin_sides[side], pad_sides[side]);
        wires.insert(wires.end(), more.begin(), more.end());
    }
    return wires;
}

}  // namespace exercise
