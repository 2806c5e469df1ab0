// The worker, with this exercise's own questions.
#include <map>
#include <stdexcept>

#include "curves.hpp"
#include "hullbook/kernel/random.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

namespace {

/// How the readings for one runner and one size are disturbed.
struct Noise {
    std::uint64_t in_a_row;  // disturbed readings since the last true one
    bool relentless;         // whether only every third reading is true
    bool steady;             // whether the disturbed readings all agree
    double strength;         // the delay, as a share of the slower runner's time
};

struct Machine {
    Index number = 0;
    Index first_win = 0;
    Index limit = 0;
    hullbook::Random random{0};
    std::map<std::pair<Runner, Index>, Noise> noises{};
};

Noise any_noise(hullbook::Random& random) {
    constexpr double strengths[] = {0x1p-50, 1e-4, 0.04, 4, 4, 4, 1e9};
    return {random.below(3), random.below(3) != 0, random.below(3) == 0,
            strengths[random.below(std::size(strengths))]};
}

Machine& machine() {
    static Machine only;
    return only;
}

std::optional<Index> hold_contest(Index limit, Index first_win, Index number) {
    machine() = {number, first_win, limit,
                 hullbook::Random(number + std::uint64_t{1000} * first_win)};
    return find_crossover(limit);
}

}  // namespace

double time_run(Runner runner, Index n) {
    auto& [number, first_win, limit, random, noises] = machine();
    if (n < 1 || n > limit) {
        throw std::invalid_argument("`time_run` was asked for " + std::to_string(n) +
                                    " points, which is not from 1 to the limit");
    }
    worker::count_question(n);
    const auto [champion, challenger] = simulated::true_times(number, first_win, n);
    const double time = runner == Runner::champion ? champion : challenger;
    Noise& noise = noises.try_emplace({runner, n}, any_noise(random)).first->second;
    const bool disturbed = noise.in_a_row < 2 && (noise.relentless || random.below(3) != 0);
    noise.in_a_row = disturbed ? noise.in_a_row + 1 : 0;
    if (!disturbed) {
        return time;
    }
    const double slower = std::max(champion, challenger);
    return time +
           (slower > 0 ? slower : 1) * noise.strength * (noise.steady ? 1 : 1 + random.unit());
}

}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::hold_contest, bytes); });
}
