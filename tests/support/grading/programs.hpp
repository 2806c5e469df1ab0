// For exercises about half-planes and linear programs.
#pragma once

#include <algorithm>
#include <cmath>

#include "hullbook/lp/solve.hpp"
#include "support/grading/grading.hpp"

namespace grading {

using hullbook::Exact;
using hullbook::Fraction;
using hullbook::LinearProgram;
using hullbook::LpResult;
using hullbook::LpStatus;

/// Whether every number of the case is whole, and at most `reach` in size.
inline bool all_whole(const Case& input, double reach) {
    for (const Part& part : input.parts) {
        for (const double x : part.values) {
            if (x != std::round(x) || std::abs(x) > reach) {
                return false;
            }
        }
    }
    return true;
}

/// The half-planes to the left of the edges of a polygon with small whole coordinates.
inline LinearProgram inside_edges(const Points& corners) {
    LinearProgram program{{0, 0}};
    for (Index i = 0; i < corners.size(); ++i) {
        const Point2& p = corners[i];
        const Point2& q = corners[(i + 1) % corners.size()];
        program.add_row({q.y - p.y, p.x - q.x, p.x * q.y - p.y * q.x});
    }
    return program;
}

/// Solves a student's Model, which must have at least `least` variables.
inline LpResult solve_model(const std::vector<std::vector<double>>& model, Index least) {
    if (model.empty() || model[0].size() < least) {
        throw Failure{"wrong", (model.empty() ? "Your model is empty"
                                              : "Your objective has " +
                                                    std::to_string(model[0].size()) + " numbers") +
                                   ". The first entry of a model is its objective, which needs a "
                                   "number for each of at least " +
                                   std::to_string(least) + " variables."};
    }
    LinearProgram program{model[0]};
    for (Index i = 1; i < model.size(); ++i) {
        if (model[i].size() != model[0].size() + 1) {
            throw Failure{"wrong",
                          "Entry " + std::to_string(i) + " of your model has " +
                              std::to_string(model[i].size()) +
                              " numbers. A constraint needs one for each variable, and a bound."};
        }
        program.numbers.insert(program.numbers.end(), model[i].begin(), model[i].end());
    }
    if (program.variables() == 0 || program.variables() > hullbook::max_lp_variables) {
        throw Failure{"wrong", "Your model has " + std::to_string(program.variables()) +
                                   " variables. It may have from 1 to " +
                                   std::to_string(hullbook::max_lp_variables) + "."};
    }
    for (Index i = 0; i < model.size(); ++i) {
        if (!std::ranges::all_of(model[i], [](double x) { return std::isfinite(x); })) {
            throw Failure{"wrong", "Entry " + std::to_string(i) +
                                       " of your model has a number that is not finite."};
        }
    }
    return hullbook::solve_lp(program);
}

/// The optimum of a student's Model, which must have one. Its coordinates share a denominator.
inline std::vector<Fraction> model_optimum(const std::vector<std::vector<double>>& model,
                                           Index least) {
    const LpResult result = solve_model(model, least);
    if (result.status != LpStatus::optimal) {
        throw Failure{"wrong", result.status == LpStatus::infeasible
                                   ? "No point satisfies all the constraints of your model."
                                   : "Your model is unbounded: its objective can grow for ever."};
    }
    return result.point;
}

}  // namespace grading
