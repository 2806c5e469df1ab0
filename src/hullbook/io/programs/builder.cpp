#include "hullbook/io/programs/builder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"

namespace hullbook::io {
namespace {

constexpr Index terms_size = std::tuple_size_v<Terms>;

/// CPLEX, Gurobi and HiGHS take a bound of this size for an infinity.
constexpr double solvers_infinity = 1e20;

void require_reachable(char relation, const Amount& bound, std::size_t line) {
    if (std::isinf(bound.value) && relation != (bound.value > 0 ? '<' : '>')) {
        throw InputError(line,
                         "no number is that large, since here a bound of 1e20 or more is "
                         "infinite; check its sign, or use larger units");
    }
}

Terms opposite(Terms terms) {
    std::ranges::transform(terms, terms.begin(), [](const Amount& x) { return -x; });
    return terms;
}

}  // namespace

ProgramBuilder::ProgramBuilder(Source& source, const ReadOptions& options, bool decimal)
    : source_(source),
      options_(options),
      file_{.named = true, .has_objective = true, .decimal = decimal} {}

Index ProgramBuilder::variable(std::string_view name, std::size_t line) {
    const auto known = std::ranges::find(file_.variables, name);
    const auto place = static_cast<Index>(known - file_.variables.begin());
    if (place == max_lp_variables) {
        throw InputError(line, fmt::format("{} is variable number {}, and the limit is {}; use a "
                                           "general solver, such as GLPK or HiGHS",
                                           excerpt(name), place + 1, place));
    }
    if (known == file_.variables.end()) {
        file_.variables.emplace_back(name);
        lower_.emplace_back();
        upper_.push_back({HUGE_VAL});
    }
    return place;
}

Amount ProgramBuilder::amount(std::string_view text, std::size_t line) const {
    const bool is_fraction = text.find('/') != std::string_view::npos;
    const double value = is_fraction ? parse_fraction(text, line) : parse_finite(text, line);
    if (file_.decimal) {
        require_few_places(text, value, line);
    }
    return {value + 0.0, has_few_places(text, value) ? std::string(text) : Fraction{value}.text()};
}

Amount ProgramBuilder::limit(std::string_view text, std::size_t line) const {
    const double value = parse_number(text).value_or(0);
    return std::abs(value) >= solvers_infinity
               ? Amount{std::copysign(HUGE_VAL, value), std::string(std::isinf(value) ? "" : text)}
               : amount(text, line);
}

void ProgramBuilder::add(Amount& sum, const Amount& term, std::size_t line) const {
    if (sum.numeral.empty() || term.numeral.empty()) {
        sum = sum.numeral.empty() ? term : sum;
        return;
    }
    const Fraction a = file_.decimal ? exact_value(sum.numeral) : Fraction{sum.value};
    const Fraction b = file_.decimal ? exact_value(term.numeral) : Fraction{term.value};
    const Fraction exact{a.numerator * b.denominator + b.numerator * a.denominator,
                         a.denominator * b.denominator};
    const double rounded = exact.to_double();
    if (!std::isfinite(rounded) || (!file_.decimal && compare_fractions(exact, {rounded}) != 0)) {
        throw InputError(line,
                         "two like terms have a sum that would be rounded; write them as one");
    }
    sum = {rounded, exact.text()};
}

void ProgramBuilder::add_rows(Terms terms, char relation, Amount bound, const std::string& name,
                              std::size_t line) {
    const bool is_huge = std::isinf(bound.value) && !bound.numeral.empty();
    if (is_huge && relation != (bound.value > 0 ? '<' : '>')) {
        bound = amount(bound.numeral, line);
    }
    require_reachable(relation, bound, line);
    if (std::isinf(bound.value)) {
        if (is_huge && options_.on_note && !std::exchange(told_of_infinity_, true)) {
            options_.on_note(
                fmt::format("left out the constraint {}, and any like it, since in this format a "
                            "bound of 1e20 or more is infinite",
                            excerpt(name)));
        }
        return;
    }
    add(bound, -terms.back(), line);
    terms.back() = std::move(bound);
    if (relation != '>') {
        add_row(terms, relation == '=' ? name + " (<=)" : name, line);
    }
    if (relation != '<') {
        add_row(opposite(std::move(terms)), relation == '=' ? name + " (>=)" : name, line);
    }
}

void ProgramBuilder::add_row(const Terms& terms, std::string name, std::size_t line) {
    if (file_.rows.size() == source_.limits().named_rows) {
        throw InputError(line, fmt::format("there are more rows than the limit of {}; a table of "
                                           "numbers may have more",
                                           source_.limits().named_rows));
    }
    std::array<std::string, terms_size> numerals;
    for (Index j = 0; j < terms_size; ++j) {
        rows_.push_back(terms[j].value);
        numerals[j] = terms[j].numeral;
    }
    typed_.add(numerals);
    file_.rows.push_back(std::move(name));
    source_.mark_progress();
}

void ProgramBuilder::add_opposite(Index row, std::size_t line) {
    Terms terms;
    const std::vector<std::string_view> numerals = typed_[row];
    for (Index j = 0; j < terms_size; ++j) {
        terms[j] = {rows_[row * terms_size + j], std::string(numerals[j])};
    }
    add_row(opposite(std::move(terms)), file_.rows[row] + " (reversed)", line);
}

void ProgramBuilder::set_bound(Index variable, char relation, const Amount& bound,
                               std::size_t line) {
    require_reachable(relation, bound, line);
    const Amount kept = std::isinf(bound.value) ? Amount{bound.value} : bound;
    lower_[variable] = relation == '<' ? lower_[variable] : kept;
    upper_[variable] = relation == '>' ? upper_[variable] : kept;
}

void ProgramBuilder::set_free(Index variable) {
    lower_[variable] = {-HUGE_VAL};
    upper_[variable] = {HUGE_VAL};
}

ProgramFile ProgramBuilder::finish(const Terms& objective, bool minimize, std::size_t line) {
    const Index d = file_.variables.size();
    if (d == 0) {
        throw InputError(line, "the program has no variables");
    }
    LinearProgram& program = file_.program;
    for (Index j = 0; j < d; ++j) {
        Terms alone{};
        alone[j] = {1, "1"};
        const std::string& name = file_.variables[j];
        add_rows(alone, '>', lower_[j], name + " >= " + to_text(lower_[j].value), line);
        add_rows(alone, '<', upper_[j], name + " <= " + to_text(upper_[j].value), line);
        program.objective.push_back(objective[j].value);
        file_.typed_objective.push_back(objective[j].numeral);
    }
    program.offset = objective.back().value;
    file_.typed_objective.push_back(objective.back().numeral);
    program.minimize = minimize;
    file_.line = line;
    std::vector<std::string> numerals(d + 1);
    for (Index row = 0; row < typed_.size(); ++row) {
        const std::vector<std::string_view> all = typed_[row];
        for (Index j = 0; j <= d; ++j) {
            const Index place = j < d ? j : terms_size - 1;
            program.numbers.push_back(rows_[row * terms_size + place]);
            numerals[j] = all[place];
        }
        file_.typed.add(numerals);
    }
    return std::move(file_);
}

}  // namespace hullbook::io
