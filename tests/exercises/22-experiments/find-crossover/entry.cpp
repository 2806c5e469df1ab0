// The worker, with this exercise's own questions.
#include <map>
#include <stdexcept>

#include "hullbook/kernel/random.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

namespace {

/// The simulated machine. The champion takes n * n. The challenger takes tie * n, or if `close`
/// is within 1 of the champion.
struct Machine {
    Index tie = 0;
    Index limit = 0;
    bool close = false;
    hullbook::Random random{0};
    std::map<std::pair<Runner, Index>, int> disturbed_in_a_row{};
};

Machine& machine() {
    static Machine only;
    return only;
}

std::optional<Index> hold_contest(Index tie, Index limit, Index noise) {
    machine() = {tie, limit, noise % 2 == 0, hullbook::Random(noise)};
    return find_crossover(limit);
}

}  // namespace

double time_run(Runner runner, Index n) {
    auto& [tie, limit, close, random, disturbed_in_a_row] = machine();
    if (n < 1 || n > limit) {
        throw std::invalid_argument("`time_run` was asked for " + std::to_string(n) +
                                    " points, which is not from 1 to the limit");
    }
    worker::count_question(n);
    int& streak = disturbed_in_a_row[{runner, n}];
    streak = streak < 2 && random.below(3) != 0 ? streak + 1 : 0;
    const Index delay = streak == 0 ? 0 : 1 + random.below(4 * n * (n + tie));
    const Index challenger = close ? n * n + (n < tie ? 1 : 0) - (n > tie ? 1 : 0) : tie * n;
    return static_cast<double>((runner == Runner::champion ? n * n : challenger) + delay);
}

}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::hold_contest, bytes); });
}
