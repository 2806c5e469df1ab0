// The worker's side of a lab whose handles stand for constraints.
#pragma once

#include <stdexcept>

#include "hullbook/lp/program.hpp"
#include "support/worker/stages.hpp"

namespace worker {

/// The program of the present call, which maximises its last variable.
inline hullbook::LinearProgram& hidden_program() {
    static hullbook::LinearProgram program;
    return program;
}

/// Hides the constraints a1, ..., ad, b, and returns a handle for each.
inline std::vector<exercise::Handle> hide_constraints(const std::vector<double>& numbers,
                                                      hullbook::Index d = 2) {
    hullbook::LinearProgram& program = hidden_program();
    program = {std::vector<double>(d), numbers};
    program.objective.back() = 1;
    std::vector<exercise::Handle> handles;
    std::vector<hullbook::Point3> for_debugger;
    for (hullbook::Index i = 0, n = program.size(); i < n; ++i) {
        handles.emplace_back(i);
        if (d == 2) {
            for_debugger.push_back({numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]});
        }
    }
    hide(std::move(for_debugger));
    return handles;
}

/// The numbers behind a handle. A false handle ends the call.
inline std::span<const double> constraint(exercise::Handle handle) {
    const hullbook::LinearProgram& program = hidden_program();
    if (handle.index() >= program.size()) {
        throw std::invalid_argument("you used a Handle that stands for no constraint");
    }
    return program.row(handle.index());
}

}  // namespace worker
