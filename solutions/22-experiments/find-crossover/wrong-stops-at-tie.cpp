// Takes a tie for the crossing, though the curves may tie at many sizes.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static double true_time(Runner runner, Index n) {
    return std::min({time_run(runner, n), time_run(runner, n), time_run(runner, n)});
}

std::optional<Index> find_crossover(Index limit) {
    const auto faster = [](Index n) {
        return true_time(Runner::challenger, n) < true_time(Runner::champion, n);
    };
    Index loses = 0;
    Index wins = 1;
    while (!faster(wins)) {
        if (wins == limit) {
            return std::nullopt;
        }
        loses = wins;
        wins = std::min(2 * wins, limit);
    }
    while (wins - loses > 1) {
        const Index middle = loses + (wins - loses) / 2;
        const double gap =
            true_time(Runner::challenger, middle) - true_time(Runner::champion, middle);
        if (gap == 0) {
            return middle + 1;
        }
        (gap < 0 ? wins : loses) = middle;
    }
    return wins;
}

}  // namespace exercise
