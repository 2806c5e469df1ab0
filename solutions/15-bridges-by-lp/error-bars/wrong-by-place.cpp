// Tells the high end of a bar by its place, which fails if the two ends coincide.
// Caught by: degenerate
#include "hullbook/kernel/random.hpp"
#include "task.hpp"

namespace exercise {

std::optional<Line> error_bars(const Oracle& kernel, std::vector<Bar> bars) {
    std::span<Bar> rest = std::span(bars).subspan(2);
    hullbook::Random(1).shuffle(rest);
    const auto missed = [&](const Line& line, const Bar& bar) -> std::optional<Handle> {
        if (kernel.orientation(line[0], line[1], bar.low) > 0) {
            return bar.low;
        }
        return kernel.orientation(line[0], line[1], bar.high) < 0 ? std::optional(bar.high)
                                                                  : std::nullopt;
    };
    // The steepest line through the pivot that meets a bar at another x, from left to right.
    const auto steepest = [&](Handle pivot, const Bar& bar) {
        return kernel.compare_x(pivot, bar.low) < 0 ? Line{pivot, bar.high} : Line{bar.low, pivot};
    };
    const Index first = kernel.compare_x(bars[0].low, bars[1].low) < 0 ? 0 : 1;
    Line line{bars[first].low, bars[1 - first].high};
    for (Index i = 2; i < bars.size(); ++i) {
        const std::optional<Handle> pivot = missed(line, bars[i]);
        if (!pivot) {
            continue;
        }
        line = steepest(*pivot, bars[kernel.compare_x(*pivot, bars[0].low) != 0 ? 0 : 1]);
        for (Index step = 0; step < 2 * i; ++step) {
            const Bar& bar = bars[step % i];
            if (const std::optional<Handle> end = missed(line, bar)) {
                const Sign side = kernel.compare_x(*end, *pivot);
                if (side != (kernel.same(*end, bar.high) ? 1 : -1)) {
                    return std::nullopt;
                }
                line = steepest(*pivot, bar);
            }
        }
    }
    return line;
}

}  // namespace exercise
