// Inputs on which a long chain loses a few vertices again and again, so that a method is over
// budget if it searches or rebuilds the chain whenever it removes one.
#pragma once

#include <vector>

#include "support/samples.hpp"

namespace hostile {

/// Points in order of x. The upper hull of those so far grows long, and keeps losing vertices.
inline std::vector<samples::Points> bitten_arches() {
    std::vector<samples::Points> all;
    // Each vertex that stays hides the one, two or four before it.
    for (const int period : {2, 3, 5}) {
        samples::Points& arch = all.emplace_back();
        for (int x = 0; x <= 900; ++x) {
            const int dent = x % period;
            arch.push_back({1.0 * x, 0.0 - x * x - period * dent * dent});
        }
    }
    // A thousand vertices stay, and after them each point hides just the one before it.
    samples::Points& arch = all.emplace_back();
    for (int x = 0; x < 1000; ++x) {
        arch.push_back({1.0 * x, 0.0 - x * x});
    }
    for (int step = 1; step <= 4000; ++step) {
        arch.push_back({999.0 + step, -999.0 * 999 - step * (6000.0 - step)});
    }
    return all;
}

/// Points below parabola(count), each of which hides 2 * reach - 1 vertices of its own.
inline samples::Points bites(int count, int reach) {
    samples::Points all;
    for (int x = reach; x + reach < count; x += 2 * reach + 1) {
        all.push_back({1.0 * x, 1.0 * x * x - reach * reach + 0.5});
    }
    return all;
}

}  // namespace hostile
