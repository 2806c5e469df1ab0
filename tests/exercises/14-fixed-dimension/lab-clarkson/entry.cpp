// The worker, with this lab's small solver and its violation test.
#include <map>

#include "hullbook/lp/pivoting.hpp"
#include "support/worker/constraints.hpp"
#include "task.hpp"

namespace {

using exercise::Constraints;
using exercise::Handle;
using exercise::Index;
using exercise::Point;
using hullbook::Rows;
using Numbers = std::vector<double>;

/// An answer travels as lists: a flag for "feasible", the basis, and then whatever its stage adds.
using Lists = std::vector<Constraints>;

/// What the solver has done in the present call.
struct Solved {
    std::map<Rows, hullbook::Vertex> optima;  // by basis
    Lists history;                            // each program, and then its basis or its witness
    Constraints last_basis;                   // of the point that was tested last
    const hullbook::Vertex* last = nullptr;
};

Solved& solved() {
    static Solved only;
    return only;
}

Rows places_of(const Constraints& constraints) {
    Rows rows;
    for (const Handle h : constraints) {
        worker::constraint(h);
        rows.push_back(h.index());
    }
    return rows;
}

std::optional<Point> optimum_of(const Constraints& constraints) {
    hullbook::Random random(1);
    const auto [optimum, witness] =
        pivoting(hullbook::LpKernel<>(worker::hidden_program()), places_of(constraints), random);
    const Constraints basis(witness.begin(), witness.end());
    solved().history.insert(solved().history.end(), {constraints, basis});
    if (!optimum) {
        return std::nullopt;
    }
    solved().optima.emplace(witness, *optimum);
    return Point{basis};
}

/// A scan tests one point many times, so the last is remembered.
const hullbook::Vertex& vertex_of(const Point& v) {
    Solved& known = solved();
    const Index size = v.basis.size();
    if (known.last == nullptr || size != known.last_basis.size() ||
        (size > 0 &&
         std::memcmp(v.basis.data(), known.last_basis.data(), size * sizeof(Handle)) != 0)) {
        const auto found = known.optima.find(places_of(v.basis));
        if (found == known.optima.end()) {
            throw std::invalid_argument(
                "`violates` was given a Point that did not come from `solve_small`");
        }
        known.last = &found->second;
        known.last_basis = v.basis;
    }
    return *known.last;
}

Constraints begin_call(const Numbers& numbers, Index d) {
    solved() = {};
    return worker::hide_constraints(numbers, d);
}

/// One handle for true, and none for false.
Constraints flag(bool value) {
    return Constraints(value ? 1 : 0);
}

Constraints serve_violators(const Numbers& numbers, Index d, const Constraints& basis) {
    const Constraints all = begin_call(numbers, d);
    return exercise::violators(optimum_of(basis).value_or(Point{}), all);
}

Lists serve_round(const Numbers& numbers, Index d, const Constraints& kept,
                  const Constraints& drawn, Index r) {
    const exercise::Ending ending = exercise::play_round(begin_call(numbers, d), kept, drawn, r);
    worker::returned(ending);
    return {flag(ending.answer.has_value()), ending.answer.value_or(Point{}).basis,
            flag(ending.finished), ending.kept};
}

Lists serve_clarkson(const Numbers& numbers, Index d) {
    const std::optional<Point> answer = exercise::clarkson(begin_call(numbers, d), d);
    worker::returned(answer);
    Lists lists{flag(answer.has_value()), answer.value_or(Point{}).basis};
    lists.insert(lists.end(), solved().history.begin(), solved().history.end());
    return lists;
}

}  // namespace

namespace exercise {

std::optional<Point> solve_small(const Constraints& constraints) {
    worker::count_question(constraints.size());
    std::optional<Point> v = optimum_of(constraints);
    if (worker::tracing()) {
        const Constraints& witness = solved().history.back();
        std::string words = "the program of " + std::to_string(constraints.size()) +
                            (v ? " constraints has the basis" : " constraints is infeasible, by");
        for (Index i = 0; i < witness.size(); ++i) {
            words += " {" + std::to_string(i) + "}";
        }
        worker::record("solve_small", witness, v, words + (witness.empty() ? " of none" : ""));
    }
    return v;
}

bool violates(const Point& v, Handle h) {
    worker::count_question();
    const bool answer = vertex_of(v).side(worker::constraint(h)) > 0;
    if (worker::tracing()) {
        Constraints shown{h};
        std::string words = v.basis.empty() ? "the optimum of no constraints" : "the optimum of";
        for (const Handle tight : v.basis) {
            words += " {" + std::to_string(shown.size()) + "}";
            shown.push_back(tight);
        }
        worker::record("violates", shown, answer,
                       words + (answer ? " violates {0}" : " satisfies {0}"));
    }
    return answer;
}

}  // namespace exercise

int main() {
    return worker::serve_stages<serve_violators, serve_round, serve_clarkson>();
}
