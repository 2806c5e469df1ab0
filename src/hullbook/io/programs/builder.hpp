/// \file
/// Putting a program together from named variables, constraints and bounds.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/program_file.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// A number of a program, both ways.
struct Amount {
    double value = 0;       ///< The nearest double, or an infinity.
    std::string numeral{};  ///< As typed. Empty for 0, and for an infinity in words.

    /// The number with the other sign.
    Amount operator-() const { return {0 - value, negated(numeral)}; }
};

/// A coefficient for each variable that there may be, and then a constant.
using Terms = std::array<Amount, max_lp_variables + 1>;

/// What the readers of CPLEX LP, MPS and cdd's files share. A relation is `<`, `>` or `=`, and the
/// first two include equality. Each call that takes a line throws InputError on it.
class ProgramBuilder {
public:
    /// For a program in `source`. That and `options` must outlive this object. It is `decimal` if
    /// its numbers are meant as typed. A variable is at least 0 until it is given another bound.
    ProgramBuilder(Source& source, const ReadOptions& options, bool decimal);

    /// The place of a variable, which is added if this is its first mention.
    Index variable(std::string_view name, std::size_t line);

    /// The finite number that the text spells.
    [[nodiscard]] Amount amount(std::string_view text, std::size_t line) const;

    /// The same for a bound, which is infinite if it says so or is 1e20 or more in size.
    [[nodiscard]] Amount limit(std::string_view text, std::size_t line) const;

    /// Adds without rounding: to a sum of doubles that must be one, or to a sum as typed.
    void add(Amount& sum, const Amount& term, std::size_t line) const;

    /// Adds the rows for `terms relation bound`, where `terms` may hold a constant. A huge bound is
    /// infinite only on the side where that lifts the constraint.
    void add_rows(Terms terms, char relation, Amount bound, const std::string& name,
                  std::size_t line);

    /// Adds the opposite of an earlier row, which makes that an equality.
    void add_opposite(Index row, std::size_t line);

    /// Sets the lower bound of a variable, the upper, or both.
    void set_bound(Index variable, char relation, const Amount& bound, std::size_t line);

    /// Takes both bounds from a variable.
    void set_free(Index variable);

    /// The whole program. `line` is that of the objective.
    ProgramFile finish(const Terms& objective, bool minimize, std::size_t line);

private:
    void add_row(const Terms& terms, std::string name, std::size_t line);

    Source& source_;
    const ReadOptions& options_;
    bool told_of_infinity_ = false;
    ProgramFile file_;
    std::vector<double> rows_;  // each as long as Terms
    TypedRows typed_;           // likewise
    std::vector<Amount> lower_;
    std::vector<Amount> upper_;
};

}  // namespace hullbook::io
