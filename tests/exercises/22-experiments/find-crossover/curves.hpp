// The true times of the simulated machines. The worker adds noise, and a failure quotes them.
#pragma once

#include <cmath>
#include <cstdint>

namespace simulated {

struct Times {
    double champion;
    double challenger;
};

/// A number from 0 to 999 that jumps about as n grows.
inline double jumble(std::uint64_t n, std::uint64_t machine) {
    const std::uint64_t mixed = (n + (machine << 32)) * 0x9e3779b97f4a7c15;
    return static_cast<double>(((mixed ^ mixed >> 31) * 0xbf58476d1ce4e5b9 >> 40) % 1000);
}

/// How many kinds of curves there are, and how many units of time.
inline constexpr std::uint64_t kinds = 7;
inline constexpr std::uint64_t units = 4;

/// The times for n points. The challenger is strictly faster if and only if n >= `first_win`.
/// Machine 0 has the curves of the statement's example.
inline Times true_times(std::uint64_t machine, std::uint64_t first_win, std::uint64_t n) {
    const auto size = static_cast<double>(n);
    const bool wins = n >= first_win;
    double champion = size * size;
    double challenger = 0;
    switch (machine % kinds) {
        case 0:
            challenger = static_cast<double>(first_win - 1) * size;
            break;
        case 1:  // always as close as two doubles can be
            challenger = std::nextafter(champion, wins ? 0 : HUGE_VAL);
            break;
        case 2:  // a tie at every size below
            challenger = wins ? champion / 2 : champion;
            break;
        case 3:  // a huge loss, and then a bare win
            challenger = wins ? std::nextafter(champion, 0) : champion * 1e6;
            break;
        case 4:  // a bare loss, and then a huge win
            challenger = wins ? champion / 1e6 : std::nextafter(champion, HUGE_VAL);
            break;
        case 5:  // neither time grows steadily, and ties come and go
            champion = 2000 + jumble(n, machine);
            challenger = champion + (wins ? -1 - jumble(n, machine + 1)
                                          : std::floor(jumble(n, machine + 1) / 400));
            break;
        default:  // a clock too coarse for the small runs
            champion = wins ? size : std::floor(size / 4);
            challenger = wins ? size - 1 : champion;
    }
    constexpr int exponents[units] = {0, -40, 200, -200};
    const int exponent = exponents[machine / kinds % units];
    return {std::ldexp(champion, exponent), std::ldexp(challenger, exponent)};
}

}  // namespace simulated
