// Believes two readings that agree, though both may be too high.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

static double true_time(Runner runner, Index n) {
    const double first = time_run(runner, n);
    const double second = time_run(runner, n);
    return first == second ? first : std::min({first, second, time_run(runner, n)});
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
        (faster(middle) ? wins : loses) = middle;
    }
    return wins;
}

}  // namespace exercise
