#include "hullbook/io/typed_program.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "hullbook/lp/clarkson.hpp"

namespace hullbook::io {
namespace {

/// Some numerals, times the least number that makes them all whole.
struct WholeRow {
    ExactVector numbers{};
    Exact scale = 1;
};

WholeRow whole_row(const auto& numerals) {
    WholeRow row;
    std::vector<Fraction> values;
    values.reserve(numerals.size());
    for (const std::string_view numeral : numerals) {
        values.push_back(exact_value(numeral));
        row.scale = common_multiple(row.scale, values.back().denominator);
    }
    row.numbers.reserve(values.size());
    for (const Fraction& value : values) {
        row.numbers.push_back(value.numerator * row.scale.divided_by(value.denominator));
    }
    return row;
}

/// Answers a solver's tests as LpKernel does, but for the rows as typed. Their doubles are the
/// filter, so only a row that is tight or nearly so is ever converted.
class TypedKernel {
public:
    TypedKernel(const ProgramFile& file, ExactVector goal) : file_(file), goal_(std::move(goal)) {}

    [[nodiscard]] const LinearProgram& program() const { return file_.program; }
    [[nodiscard]] Flat space() const { return whole_space(goal_.size()); }
    [[nodiscard]] Vertex best(const Flat& flat) const { return {flat, goal_}; }

    [[nodiscard]] Sign side(const Vertex& point, Index row) const {
        const Sign quick = point.certain_side(program().row(row));
        return quick != 0 ? quick : point.side_exactly(whole(row).numbers);
    }

    [[nodiscard]] bool violates(const Vertex& point, Index row) const {
        return side(point, row) > 0;
    }

    [[nodiscard]] std::optional<Flat> pin(const Flat& flat, Index row) const {
        return cut_exactly(flat, whole(row).numbers);
    }

    static void step(std::string_view /*name*/, Index /*row*/) {}

    /// Valid until the next call.
    [[nodiscard]] const WholeRow& whole(Index row) const {
        constexpr std::size_t most_kept = 4096;
        if (const auto known = kept_.find(row); known != kept_.end()) {
            return known->second;
        }
        if (kept_.size() == most_kept) {
            kept_.clear();
        }
        return kept_.emplace(row, whole_row(file_.typed[row])).first->second;
    }

private:
    const ProgramFile& file_;
    ExactVector goal_;
    mutable std::unordered_map<Index, WholeRow> kept_;
};

/// The objective in whole numbers, signed so that it is to be maximised, and without its offset.
WholeRow goal_of(const ProgramFile& file) {
    WholeRow goal = whole_row(std::span(file.typed_objective).first(file.program.variables()));
    for (Exact& c : goal.numbers) {
        c *= file.program.minimize ? -1 : 1;
    }
    return goal;
}

bool is_all_doubles(const ProgramFile& file) {
    const LinearProgram& program = file.program;
    std::vector<double> objective = program.objective;
    objective.push_back(program.offset);
    bool same = std::ranges::equal(file.typed_objective, objective, is_double);
    for (Index row = 0; same && row < program.size(); ++row) {
        same = std::ranges::equal(file.typed[row], program.row(row), is_double);
    }
    return same;
}

/// The rows that decided the answer for the doubles. Those of a ray are the ones that it runs
/// along.
Rows deciding_rows(const LinearProgram& program, const LpResult& rounded) {
    Rows rows = rounded.status == LpStatus::optimal ? rounded.basis : rounded.conflict;
    std::vector<double> ray(rounded.ray.size());
    std::ranges::transform(rounded.ray, ray.begin(), &Fraction::to_double);
    for (Index row = 0; !ray.empty() && row < program.size() && rows.size() < 100; ++row) {
        double sum = 0;
        double size = 0;
        for (Index j = 0; j < ray.size(); ++j) {
            sum += program.row(row)[j] * ray[j];
            size += std::abs(program.row(row)[j] * ray[j]);
        }
        if (std::abs(sum) <= 0x1p-45 * size) {  // a guess, which only saves time
            rows.push_back(row);
        }
    }
    return rows;
}

/// Solves the suspects, and adds the rows that their optimum violates. If that does not soon
/// settle it, starts afresh with Clarkson's algorithm.
Outcome settle(const TypedKernel& kernel, Rows suspects) {
    const Rows all = all_rows(kernel.program());
    Random fixed(0);
    for (int round = 0; round < 4 && suspects.size() < 1000; ++round) {
        Outcome outcome = clarkson(kernel, suspects, fixed);
        const Rows failed = outcome.optimum ? violators(kernel, *outcome.optimum, all) : Rows();
        if (failed.empty()) {
            return outcome;
        }
        suspects.insert(suspects.end(), failed.begin(), failed.end());
    }
    return clarkson(kernel, all, fixed);
}

/// The weights with which these independent rows, as typed, add up to the target, as typed.
std::vector<Fraction> typed_weights(const TypedKernel& kernel, const Rows& rows,
                                    const WholeRow& target) {
    Flat choices = whole_space(rows.size());
    for (Index j = 0; j < kernel.program().variables(); ++j) {
        ExactVector equation;
        for (const Index row : rows) {
            equation.push_back(kernel.whole(row).numbers[j]);
        }
        equation.push_back(target.numbers[j]);
        choices = cut_exactly(choices, equation).value_or(choices);
    }
    std::vector<Fraction> weights = Vertex(choices, ExactVector(rows.size())).coordinates();
    for (Index i = 0; i < rows.size(); ++i) {
        weights[i].numerator *= kernel.whole(rows[i]).scale;
        weights[i].denominator *= target.scale;
    }
    return weights;
}

/// The first row of a solver's conflict depends on the others, which are independent.
LpResult typed_conflict(const TypedKernel& kernel, const Rows& conflict) {
    WholeRow opposite = kernel.whole(conflict.front());
    std::ranges::transform(opposite.numbers, opposite.numbers.begin(), std::negate());
    std::vector<Fraction> weights =
        typed_weights(kernel, Rows(conflict.begin() + 1, conflict.end()), opposite);
    weights.insert(weights.begin(), Fraction{1});
    Rows ascending = conflict;
    std::ranges::sort(ascending);
    LpResult result{.status = LpStatus::infeasible};
    for (const Index row : ascending) {
        const Fraction& weight = weights[std::ranges::find(conflict, row) - conflict.begin()];
        if (weight.sign() != 0) {
            result.conflict.push_back(row);
            result.weights.push_back(weight);
        }
    }
    return result;
}

/// The basis is chosen among the tight rows just as solve_lp chooses it.
LpResult typed_optimum(const ProgramFile& file, const TypedKernel& kernel, const Vertex& optimum) {
    Rows tight = all_rows(file.program);
    std::erase_if(tight, [&](Index row) { return kernel.side(optimum, row) != 0; });
    Random fixed(0);
    LpResult result{.status = LpStatus::optimal,
                    .point = optimum.coordinates(),
                    .basis = clarkson(kernel, tight, fixed).witness};
    std::ranges::sort(result.basis);
    result.weights = typed_weights(kernel, result.basis, goal_of(file));
    const WholeRow objective = whole_row(file.typed_objective);
    const Exact& denominator = result.point[0].denominator;
    result.value = {objective.numbers.back() * denominator, objective.scale * denominator};
    for (Index j = 0; j < result.point.size(); ++j) {
        result.value.numerator += objective.numbers[j] * result.point[j].numerator;
    }
    return result;
}

LpResult typed_ray(const ProgramFile& file, const ExactVector& ray) {
    // With no objective nothing runs away, so the optimum is a feasible point.
    const Outcome feasible = settle(TypedKernel(file, ExactVector(ray.size())), {});
    LpResult result{.status = LpStatus::unbounded};
    result.point = feasible.optimum ? feasible.optimum->coordinates() : result.point;
    Exact unit;
    for (const Exact& x : ray) {
        unit = unit.common_measure(x);
    }
    int halvings = 0;
    for (const Exact& x : ray) {
        halvings = std::max(halvings, x.sign() == 0 ? 0 : x.divided_by(unit).magnitude() - 52);
    }
    for (const Exact& x : ray) {
        result.ray.push_back({x, unit.scaled(halvings)});
    }
    return result;
}

}  // namespace

bool has_numerals(const ProgramFile& file) {
    return file.typed.size() == file.program.size() &&
           file.typed_objective.size() == file.program.variables() + 1;
}

LpResult solve_as_typed(const ProgramFile& file, const LpResult& rounded) {
    if (is_all_doubles(file)) {
        return rounded;
    }
    const TypedKernel kernel(file, goal_of(file).numbers);
    const Outcome outcome = settle(kernel, deciding_rows(file.program, rounded));
    if (!outcome.optimum) {
        return typed_conflict(kernel, outcome.witness);
    }
    return outcome.optimum->ray().empty() ? typed_optimum(file, kernel, *outcome.optimum)
                                          : typed_ray(file, outcome.optimum->ray());
}

LpStatus status_as_typed(const ProgramFile& file, const LpResult& rounded) {
    if (is_all_doubles(file)) {
        return rounded.status;
    }
    const Outcome outcome =
        settle(TypedKernel(file, goal_of(file).numbers), deciding_rows(file.program, rounded));
    return !outcome.optimum                 ? LpStatus::infeasible
           : outcome.optimum->ray().empty() ? LpStatus::optimal
                                            : LpStatus::unbounded;
}

}  // namespace hullbook::io
