#include "hullbook/kernel/counting.hpp"
#include "points.hpp"
#include "support/grading/labs/constraints.hpp"
#include "support/grading/labs/shuffles.hpp"

namespace {

using namespace constraints;
using exercise::Point;
using hullbook::LpKernel;
using seidel_lab::FirstTest;
using Answer = std::optional<Point>;

constexpr StudentStage<0, Answer(Numbers)> student_line;
constexpr StudentStage<1, Answer(Numbers)> student_incremental;
constexpr StudentStage<2, std::vector<FirstTest>(Numbers)> student_seidel;

/// The point (x + drift M, M) if it is on the symbolic bound, and otherwise (x, y).
struct Coordinates {
    Fraction x;
    Fraction drift;
    std::optional<Fraction> y;
};

Coordinates coordinates(const LinearProgram& program, const Point& v) {
    if (!v.line) {
        return {};
    }
    const HalfPlane line = program.row(v.line->index());
    if (v.other) {
        const HalfPlane other = program.row(v.other->index());
        return {hullbook::crossing_x(line, other), {}, hullbook::crossing_y(line, other)};
    }
    if (line[0] == 0) {
        return {{}, {}, hullbook::ratio(line[2], line[1])};
    }
    return {hullbook::ratio(line[2], line[0]), hullbook::ratio(-line[1], line[0]), std::nullopt};
}

bool coincide(const Coordinates& p, const Coordinates& q) {
    return compare_fractions(p.x, q.x) == 0 && compare_fractions(p.drift, q.drift) == 0 &&
           (p.y && q.y ? compare_fractions(*p.y, *q.y) == 0 : !p.y && !q.y);
}

std::string spelled(const Coordinates& p) {
    if (p.y) {
        return "(" + number_text(p.x) + ", " + number_text(*p.y) + ")";
    }
    const std::string size = number_text({p.drift.numerator * p.drift.sign(), p.drift.denominator});
    const std::string term = (p.drift.sign() < 0 ? " - " : " + ") + (size == "1" ? "" : size + " ");
    return "(" + number_text(p.x) + (p.drift.sign() == 0 ? "" : term + "M") + ", M)";
}

std::vector<Part> marked(const std::string& name, const Coordinates& p) {
    return p.y ? std::vector{point(name, {p.x.to_double(), p.y->to_double()})}
               : std::vector<Part>{};
}

/// The point at which the constraints of a basis are tight.
Answer point_of(const hullbook::Outcome& outcome, Rows tight) {
    tight.insert(tight.end(), outcome.witness.begin(), outcome.witness.end());
    Point v;
    for (const Index row : tight) {
        (v.line ? v.other : v.line) = Handle(row);
    }
    return outcome.optimum ? Answer{v} : std::nullopt;
}

/// `where` is empty, or says where the point was to be sought.
Verdict judge_point(const LinearProgram& program, const Rows& rows, const Answer& yours,
                    const Answer& truth, const std::string& where) {
    if (!yours && !truth) {
        return std::nullopt;
    }
    Mistake mistake{"You returned \"infeasible\"."};
    if (yours) {
        if (!seidel_lab::names_a_point(program, *yours)) {
            return Mistake{
                "You returned a Point that did not come from `top`, `best_on` or `crossing`."};
        }
        const Coordinates p = coordinates(program, *yours);
        if (truth && coincide(p, coordinates(program, *truth))) {
            return std::nullopt;
        }
        mistake = {"You returned " + spelled(p), marked("your point", p)};
        const auto violated = std::ranges::find_if(rows, [&](Index row) {
            return seidel_lab::side(program, *yours, program.row(row)) > 0;
        });
        if (violated != rows.end()) {
            mistake.words += ", which violates " + text_of(program, {*violated});
            mistake.evidence = {part_of("violated", program, {*violated})};
        }
        mistake.words += ".";
    }
    if (!truth) {
        mistake.words += " No point" + where + " satisfies all the constraints.";
        return mistake;
    }
    const Coordinates best = coordinates(program, *truth);
    mistake.words += " The best feasible point" + where + " is " + spelled(best) + ".";
    mistake.expected = marked("the best point", best);
    return mistake;
}

Verdict judge_optimum(const LinearProgram& program, const Answer& yours) {
    Random random(1);
    const Rows rows = all_rows(program);
    const Answer truth = point_of(hullbook::seidel(LpKernel<>(program), rows, random), {});
    return judge_point(program, rows, yours, truth, "");
}

/// General position as the statement has it, in which not even vertical boundaries are parallel.
bool has_no_ties(const Case& input) {
    const Numbers& all = input.parts[0].values;
    Index vertical = 0;
    for (Index i = 1; i < all.size(); i += 3) {
        vertical += all[i] == 0 ? 1 : 0;
    }
    return vertical < 2 && constraints::in_general_position(input);
}

// Stage 1. The line is the boundary of the last constraint.

Rows all_but_last(const LinearProgram& program) {
    Rows rows = all_rows(program);
    rows.pop_back();
    return rows;
}

Verdict judge_line(const Case& input) {
    const LinearProgram program = program_of(input);
    const Rows rows = all_but_last(program);
    const LpKernel<> kernel(program);
    const hullbook::Flat line = kernel.pin(kernel.space(), rows.size()).value_or(kernel.space());
    const Answer truth = point_of(hullbook::solve_on_line(kernel, line, rows), {rows.size()});
    return judge_point(program, rows, student_line(program.numbers), truth,
                       " on the line of " + text_of(program, {rows.size()}));
}

const Stage line_stage{
    "solve_on_line",
    {[](const Case& input) { return well_formed(input) && count_in(input) > 0; }, judge_line,
     [](const Case& input) {
         const LinearProgram program = program_of(input);
         return std::vector{part_of("line", program, {program.size() - 1}),
                            part_of("constraints", program, all_but_last(program))};
     }},
    [](const Case& input) { return tests(4 * static_cast<double>(count_in(input))); },
    has_no_ties};

// Stage 2.

/// Adds up the steps, counted from 1, at which the library's solver makes a repair.
struct Repairs {
    double* sum;

    void asked(const auto&...) const {}
    void stepped(std::string_view /*name*/, hullbook::RowTag row) const {
        *sum += static_cast<double>(row.index + 1);
    }
};

const Stage incremental_stage{"incremental",
                              {well_formed,
                               [](const Case& input) {
                                   return judge_optimum(program_of(input),
                                                        student_incremental(input.parts[0].values));
                               }},
                              [](const Case& input) {
                                  const LinearProgram program = program_of(input);
                                  double steps = 0;
                                  const LpKernel<Repairs> kernel(program, {&steps});
                                  solve_on_flat(kernel, kernel.space(), all_rows(program));
                                  return tests(2 * static_cast<double>(program.size()) + 4 * steps);
                              },
                              has_no_ties};

// Stage 3.

bool same_handles(const Point& v, const Point& w) {
    const auto place = [](const std::optional<Handle>& h) { return h.value_or(Handle()).index(); };
    return place(v.line) == place(w.line) && place(v.other) == place(w.other);
}

/// A few lapses are forgiven, for answers that treat their first steps specially.
void require_increments(const LinearProgram& program, const std::vector<FirstTest>& work,
                        const Rows& order) {
    Point v;
    Index satisfied = 0;  // v satisfies this many, from the start of the order
    for (Index i = 0, lapses = 0; i < order.size(); ++i) {
        const Point next = work[i].point.value_or(Point{});
        if (!same_handles(v, next) && seidel_lab::names_a_point(program, next)) {
            v = next;
            satisfied = 0;
        }
        while (satisfied < i && seidel_lab::side(program, v, program.row(order[satisfied])) <= 0) {
            ++satisfied;
        }
        if (satisfied < i && ++lapses > 3) {
            wrong_method("Your optimum is right. But you first tested " +
                         text_of(program, {order[i]}) + " against the point " +
                         spelled(coordinates(program, v)) + ", which violates " +
                         text_of(program, {order[satisfied]}) +
                         ", a constraint that you had tested before. In Seidel's algorithm, v is "
                         "the optimum of all the constraints so far when the next one arrives.");
        }
    }
}

Verdict judge_seidel(const Case& input) {
    const LinearProgram program = program_of(input);
    std::vector<FirstTest> work = student_seidel(program.numbers);
    if (work.empty()) {
        throw wire::Garbled();
    }
    Verdict verdict = judge_optimum(program, work.back().point);
    work.pop_back();
    if (!verdict && program.size() >= 100) {
        Handles tested(work.size());
        std::ranges::transform(work, tested.begin(), &FirstTest::constraint);
        const Rows order = rows_of(program, tested);
        require_increments(program, work, order);
        shuffles::require_shuffle(order, "Your optimum is right. But you took the constraints");
    }
    return verdict;
}

const Stage seidel_stage{
    "seidel",
    {well_formed, judge_seidel},
    [](const Case& input) { return tests(50 * static_cast<double>(count_in(input))); },
    has_no_ties};

Cases general_cases(const Stage& stage, Index count) {
    return random_cases(stage.task, count, 14, [](Random& random, Index n) {
        return given(general_planes(random, n, {}));
    });
}

Cases crowded_cases(const Stage& stage, Index count) {
    return random_cases(stage.task, count, 10, [](Random& random, Index n) {
        return given(crowded_planes(random, n + 1, {.vertical = true}));
    });
}

/// Upper constraints of any slope and height. A repair often ends on one that was not in the basis.
Planes scattered(Random& random, Index count) {
    Planes planes(count);
    for (auto& plane : planes) {
        plane = {2 * random.unit() - 1, 1, random.unit()};
    }
    return planes;
}

constexpr std::array<double, 3> a{-2, 1, 3};
constexpr std::array<double, 3> b{2, 1, 11};
constexpr std::array<double, 3> c{-1, 1, 2};
constexpr std::array<double, 3> d{1, 1, 6};
constexpr std::array<double, 3> e{1, -2, 0};

/// A lower constraint that passes above the top of `closing_in`, and is parallel to none of it.
constexpr std::array<double, 3> too_high{0.001, -1, -3.3};

}  // namespace

TEST_CASE("solve_on_line") {
    // Every other one of these pushes the point down the line.
    const Planes pushes = joined(closing_in(600), {{-1, 0.0001, 0.3}});
    grade_stage(line_stage, given({a, b, e, d, c}),
                {{given({{-3, -1, -12}, a, b, e, d, c})},
                 general_cases(line_stage, 200),
                 {given(pushes), given(joined({too_high}, pushes)),
                  given(joined(closing_in(600), {{1, 0.0001, -900.3}}))}});
}

TEST_CASE("incremental") {
    const Planes best_first = hostile::arranged(closing_in(500), hostile::Order::falling);
    grade_stage(incremental_stage, given({a, b, e, d, c}),
                {general_cases(incremental_stage, 120),
                 {given(best_first), given(joined(best_first, {too_high})), given(closing_in(30)),
                  given(shuffled(tier_random(), best_first))}});
}

TEST_CASE("seidel") {
    Cases large{given(joined(closing_in(500), {too_high}))};
    for (const hostile::Order order : hostile::all_orders) {
        large.push_back(given(hostile::arranged(closing_in(600), order)));
    }
    for (Index n = 100; n < 120; ++n) {
        large.push_back(given(scattered(tier_random(), n)));
    }
    grade_stage(seidel_stage, given({a, b, c, d, e}), {general_cases(seidel_stage, 60), large});
}

TEST_CASE("degenerate") {
    Round lines{line_stage, {}};
    Round increments{incremental_stage, {given({})}};
    Round wholes{seidel_stage, {given({})}};
    for (Round* round : {&lines, &increments, &wholes}) {
        for (const Planes& planes :
             std::vector<Planes>{{{0, 1, 2}},
                                 {d, d},
                                 {d, {-1, -1, -7}},
                                 {d, {-1, -1, -6}},
                                 {{1, 1, 5}, d},
                                 {{0, -1, -3}, {0, 1, 2}},
                                 {{1, 0, 1}, {-1, 0, -2}},
                                 {{1, -1, 0}, {-1, -1, -4}, {0, 1, 1}},
                                 {{1, -1, 0}, {-1, -1, -4}, {0, 1, 2}},
                                 {d, c, {1, 0, 5}, {0, 1, 3}, {-1, 0, -2}},
                                 {c, d, {0, 1, 4}, {1, 0, 2}, {0, -1, -4}}}) {
            round->cases.push_back(given(planes));
        }
        const Cases crowded = crowded_cases(round->stage, round == &lines ? 200 : 100);
        round->cases.insert(round->cases.end(), crowded.begin(), crowded.end());
    }
    for (const Planes& planes : large_ties(300)) {
        lines.cases.push_back(given(planes));
        wholes.cases.push_back(given(planes));
    }
    grade_rounds({lines, increments, wholes});
}

TEST_CASE("counts", "[.counts]") {
    // One run says little about an expectation.
    constexpr Index runs = 8;
    Plot by_n{"n", "the mean of 8 runs"};
    for (const Index n : {16, 64, 256, 1024}) {
        std::uint64_t yours = 0;
        hullbook::OperationCounts book;
        for (Index run = 0; run < runs; ++run) {
            const Case input = given(shuffled(tier_random(), closing_in(n)));
            const LinearProgram program = program_of(input);
            yours += cost_of(seidel_stage, input).questions;
            hullbook::seidel(LpKernel<hullbook::Counter>(program, book), all_rows(program),
                             tier_random());
        }
        by_n.counts.push_back(
            {n, yours / runs, book[hullbook::Predicate::violation] / runs, std::uint64_t{50} * n});
    }
    report_counts("violation tests", "50n", {by_n});
}
