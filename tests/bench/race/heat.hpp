// One timed run, in a process of its own.
//
// So nothing that a hull function remembers reaches its next run, every runner starts with the same
// heap, and a crash or an endless loop ends only the run.
#pragma once

#include <functional>
#include <string>

#include "inputs.hpp"

namespace race {

using Hull = std::vector<hullbook::Index>;
using Runner = std::function<Hull(const Points&)>;

/// How a run went. The outcome is "timed", "wrong", "threw", "hang", "idle", "signal" or "exit".
struct Heat {
    std::string outcome;
    std::string detail{};  // what was wrong or thrown, or the number of the signal or exit status
    double processor_ms = 0;
    double clock_ms = 0;
};

/// Runs `runner` on each set, for at most `seconds` of processor time, and checks its answers
/// against `hulls`. Any copy of a vertex will do.
Heat run_heat(const Runner& runner, const Sets& sets, const std::vector<Hull>& hulls, int seconds);

}  // namespace race
