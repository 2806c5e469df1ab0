#include <set>
#include <utility>

#include "hullbook/lp/clarkson.hpp"
#include "support/grading/labs/constraints.hpp"

namespace {

using namespace constraints;
using hullbook::LpKernel;
using hullbook::Vertex;
using std::to_string;
using Set = std::set<Index>;

/// A flag for "feasible", the basis, and then whatever the stage adds: see entry.cpp.
using Lists = std::vector<Handles>;

constexpr StudentStage<0, Handles(Numbers, Index, Handles)> student_violators;
constexpr StudentStage<1, Lists(Numbers, Index, Handles, Handles, Index)> student_round;
constexpr StudentStage<2, Lists(Numbers, Index)> student_clarkson;

hullbook::Outcome solve(const LinearProgram& program, const Rows& rows) {
    Random random(1);
    return rows.size() <= program.variables() + 1
               ? solve_on_flat(LpKernel<>(program), hullbook::whole_space(program.variables()),
                               rows)
               : hullbook::clarkson(LpKernel<>(program), rows, random);
}

Rows violated_by(const LinearProgram& program, const Vertex& v) {
    return hullbook::violators(LpKernel<>(program), v, all_rows(program));
}

Rows first_rows(Index count) {
    Rows rows;
    while (rows.size() < count) {
        rows.push_back(rows.size());
    }
    return rows;
}

Rows ascending(Rows rows) {
    std::sort(rows.data(), rows.data() + rows.size());
    return rows;
}

std::string spelled(const Vertex& v) {
    std::string text;
    for (const Fraction& x : v.coordinates()) {
        text += (text.empty() ? "(" : ", ") + number_text(x);
    }
    return v.ray().empty() ? text + ")" : "a point on the symbolic bound";
}

std::vector<Part> marked(const std::string& name, const Vertex& v) {
    const std::vector<Fraction> at = v.coordinates();
    if (at.size() != 2 || !v.ray().empty()) {
        return {};
    }
    return {point(name, {at[0].to_double(), at[1].to_double()})};
}

/// The optimum of a subset is that of the whole program if and only if it violates nothing.
Verdict judge_answer(const LinearProgram& program, const Lists& reply) {
    if (reply.at(0).empty()) {
        const std::optional<Vertex> best = solve(program, all_rows(program)).optimum;
        return best ? Verdict{Mistake{
                          "You returned \"infeasible\", but the optimum is " + spelled(*best) + ".",
                          {},
                          marked("the optimum", *best)}}
                    : std::nullopt;
    }
    const Rows basis = rows_of(program, reply.at(1));
    const std::optional<Vertex> yours =
        basis.size() <= program.variables() ? solve(program, basis).optimum : std::nullopt;
    if (!yours) {
        return Mistake{"You returned a Point that did not come from `solve_small`."};
    }
    const Rows violated = violated_by(program, *yours);
    if (violated.empty()) {
        return std::nullopt;
    }
    return Mistake{"You returned " + spelled(*yours) + ", whose basis is " +
                       text_of(program, basis) + ". It violates " + text_of(program, violated) +
                       ".",
                   marked("your point", *yours),
                   {},
                   {part_of("violated", program, violated)}};
}

/// Judges a list whose order is free, and names a constraint that it lacks or should not have.
Verdict judge_list(const LinearProgram& program, const Handles& answer, const Rows& truth,
                   const std::string& as, const std::string& because) {
    const Rows yours = rows_of(program, answer);
    const Rows sorted = ascending(yours);
    if (sorted == truth) {
        return std::nullopt;
    }
    const auto [mine, theirs] = std::ranges::mismatch(sorted, truth);
    const bool lacks = mine == sorted.end() || (theirs != truth.end() && *theirs < *mine);
    const Rows odd{lacks ? *theirs : *mine};
    return Mistake{"You returned " + text_of(program, yours) + as + ". But " + because +
                       text_of(program, truth) + ". Yours " + (lacks ? "lacks " : "has an extra ") +
                       text_of(program, odd) + ".",
                   {},
                   {},
                   {part_of(lacks ? "missing" : "extra", program, odd)}};
}

bool is_count(double value, Index most) {
    return value >= 0 && value <= static_cast<double>(most) && value == std::floor(value);
}

Index whole(const Case& input, std::string_view name) {
    return static_cast<Index>(input.number(name));
}

Case with(Case input, const std::string& name, Index value) {
    input.parts.push_back(number(name, static_cast<double>(value)));
    return input;
}

bool feasible(const Case& input) {
    const LinearProgram program = program_of(input);
    return solve(program, all_rows(program)).optimum.has_value();
}

bool general(const Case& input) {
    return feasible(input) &&
           (input.parts[0].shape.width != 3 || constraints::in_general_position(input));
}

// Stage 1.

bool can_scan(const Case& input) {
    return well_formed(input) && is_count(input.number("solved"), count_in(input)) &&
           solve(program_of(input), first_rows(whole(input, "solved"))).optimum;
}

Verdict judge_violators(const Case& input) {
    const LinearProgram program = program_of(input);
    const auto [v, basis] = solve(program, first_rows(whole(input, "solved")));
    if (!v) {
        throw std::logic_error("can_scan lets no such case through");
    }
    Verdict verdict = judge_list(
        program, student_violators(program.numbers, program.variables(), handles_of(basis)),
        violated_by(program, *v), "", "v is " + spelled(*v) + ", and its violators are ");
    if (verdict) {
        verdict->expected = marked("v", *v);
    }
    return verdict;
}

const Stage violators_stage{
    "violators",
    {can_scan, judge_violators},
    [](const Case& input) { return tests(static_cast<double>(count_in(input))); },
    general};

// Stage 2.

Case playing(const Case& all, Index kept, Index drawn, Index r) {
    return with(with(with(all, "kept", kept), "drawn", drawn), "r", r);
}

bool can_play(const Case& input) {
    return well_formed(input) && is_count(input.number("kept"), count_in(input)) &&
           is_count(input.number("drawn"), count_in(input) - whole(input, "kept")) &&
           is_count(input.number("r"), 1'000'000) && input.number("r") >= 1;
}

Verdict judge_round(const Case& input) {
    const LinearProgram program = program_of(input);
    const Index kept = whole(input, "kept");
    const Index drawn = whole(input, "drawn");
    const Index r = whole(input, "r");
    const Lists reply =
        student_round(program.numbers, program.variables(), handles(kept), handles(drawn, kept), r);
    const bool finished = !reply.at(2).empty();
    const std::optional<Vertex> v = solve(program, first_rows(kept + drawn)).optimum;
    const Rows violated = v ? violated_by(program, *v) : Rows{};
    const std::string found = !v ? "G and R together are infeasible"
                                 : "the optimum of G and R is " + spelled(*v) +
                                       ", with |V| = " + to_string(violated.size());
    if (finished != violated.empty()) {
        return Mistake{std::string("You returned `finished` ") + (finished ? "true" : "false") +
                           ". But " + found + ", so " +
                           (finished ? "another round is needed." : "this round is the last."),
                       {},
                       v ? marked("v", *v) : std::vector<Part>{}};
    }
    if (finished) {
        return judge_answer(program, reply);
    }
    Rows after = first_rows(kept);
    const bool lucky = violated.size() <= 2 * r;
    after.insert(after.end(), violated.begin(), lucky ? violated.end() : violated.begin());
    return judge_list(program, reply.at(3), after, " as `kept`",
                      found + (lucky ? ". That is at most 2r, so G becomes "
                                     : ". That is more than 2r, so G stays as "));
}

const Stage round_stage{"play_round",
                        {can_play, judge_round},
                        [](const Case& input) {
                            return tests(static_cast<double>(count_in(input)) +
                                         input.number("kept") + input.number("drawn"));
                        },
                        general};

// Stage 3.

Index root_of(Index n) {
    return static_cast<Index>(std::ceil(std::sqrt(static_cast<double>(n))));
}

Index most_rounds(Index d) {
    return 3 * d + 10;
}

Index count_outside(const Set& some, const Set& others) {
    return static_cast<Index>(
        std::ranges::count_if(some, [&](Index row) { return !others.contains(row); }));
}

/// How many different distances there are between neighbours. A large random sample has dozens.
Index count_gaps(const Set& sample) {
    Set gaps;
    Index before = 0;
    for (const Index row : sample) {
        gaps.insert(row - std::exchange(before, row));
    }
    return gaps.size();
}

/// After the answer, the reply has each program that was solved, and then its witness.
void require_rounds(const LinearProgram& program, const Lists& reply) {
    const Index d = program.variables();
    const Index r = root_of(program.size());
    const Index draws = (d + 1) * r;
    const Index rounds = reply.size() / 2 - 1;
    const auto fail = [](const std::string& words) {
        wrong_method("Your answer is right. But " + words);
    };
    if (rounds > most_rounds(d)) {
        fail("you called `solve_small` " + to_string(rounds) + " times, where 3d + 10 is " +
             to_string(most_rounds(d)) +
             ". Does each round solve G and a random sample, just once?");
    }
    Set kept;
    Set seen;  // in G, or in the round before
    for (Index round = 1; round <= rounds; ++round) {
        const Rows rows = rows_of(program, reply[2 * round]);
        const Set small(rows.begin(), rows.end());
        const std::string which = "the program of your round " + to_string(round);
        if (const Index lost = count_outside(kept, small); lost > 0) {
            fail(which + " lacks " + to_string(lost) + " of the " + to_string(kept.size()) +
                 " constraints of G. Line 10 keeps the violators of every round that has at most "
                 "2r = " +
                 to_string(2 * r) + ", for good.");
        }
        if (const Index others = count_outside(small, kept); others > draws) {
            fail(which + " has " + to_string(others) +
                 " constraints besides G, and a sample has "
                 "only (d + 1) r = " +
                 to_string(draws) + ".");
        }
        // From r = 30 on, more than half of the draws are expected to be new.
        if (const Index fresh = count_outside(small, seen); r >= 30 && fresh < draws / 4) {
            fail(which + " has only " + to_string(fresh) +
                 " constraints that are neither in G nor "
                 "in the round before. Line 5 makes (d + 1) r = " +
                 to_string(draws) + " new draws from all of H in each round.");
        }
        if (r >= 30 && round == 1 && count_gaps(small) < 8) {
            fail(
                "your first sample takes constraints from the list in a regular pattern. The "
                "sampling lemma holds only for random draws.");
        }
        if (round < rounds) {
            const auto v = solve(program, rows_of(program, reply[2 * round + 1])).optimum;
            const Rows violated = v ? violated_by(program, *v) : Rows{};
            kept.insert(violated.begin(),
                        violated.size() <= 2 * r ? violated.end() : violated.begin());
            seen = small;
            seen.insert(kept.begin(), kept.end());
        }
    }
}

Verdict judge_clarkson(const Case& input) {
    const LinearProgram program = program_of(input);
    const Lists reply = student_clarkson(program.numbers, program.variables());
    Verdict verdict = judge_answer(program, reply);
    if (!verdict && root_of(program.size()) > 3 * program.variables()) {
        require_rounds(program, reply);
    }
    return verdict;
}

const Stage clarkson_stage{"clarkson",
                           {well_formed, judge_clarkson},
                           [](const Case& input) {
                               const Index n = count_in(input);
                               const Index d = input.parts[0].shape.width - 1;
                               return tests(static_cast<double>(most_rounds(d)) *
                                            static_cast<double>(n + 3 * (d + 1) * root_of(n)));
                           },
                           general};

Case in_space(Numbers numbers) {
    return {Part{"constraints", {"numbers", 4, true}, std::move(numbers)}};
}

/// Constraints that touch the paraboloid z = -x^2 - y^2 at random points.
Case dome(Random& random, Index count) {
    Numbers numbers;
    for (Index i = 0; i < count; ++i) {
        const Point2 p{2 * random.unit() - 1, 2 * random.unit() - 1};
        numbers.insert(numbers.end(), {2 * p.x, 2 * p.y, 1, p.x * p.x + p.y * p.y});
    }
    return in_space(numbers);
}

/// Tiny whole constraints in space, through the origin or near it.
Case crowd(Random& random, Index count) {
    const int least = random.integer(-1, 0);
    Numbers numbers;
    while (numbers.size() < 4 * count) {
        const Numbers h{1.0 * random.integer(-1, 1), 1.0 * random.integer(-1, 1),
                        1.0 * random.integer(least, 2), 1.0 * random.integer(least, 2)};
        numbers.insert(numbers.end(), h.begin(),
                       h[0] != 0 || h[1] != 0 || h[2] != 0 ? h.end() : h.begin());
    }
    return in_space(numbers);
}

/// A sample's optimum violates the first of the last two constraints. Only when that one is kept
/// does the other show itself, so that three rounds are needed, each with all of G.
Planes swinging(Index count) {
    const auto n = static_cast<double>(count);
    return joined(closing_in(count), {{-1, 1 / (1000 * n), -n / 2}, {10 * n + 1, 1, 3 * n * n}});
}

/// Feasible, in general position.
Case general_program(Random& random, Index n) {
    if (random.below(6) == 0) {
        return dome(random, n);
    }
    for (;;) {
        if (Case input = given(general_planes(random, n, {})); feasible(input)) {
            return input;
        }
    }
}

Case crowded_program(Random& random, Index n) {
    return random.below(6) == 0 ? crowd(random, n)
                                : given(crowded_planes(random, n, {.vertical = true}));
}

using Source = Case (*)(Random&, Index);

Cases random_scans(Source source, Index count) {
    return random_cases(violators_stage.task, count, 12, [&](Random& random, Index n) {
        const Case all = source(random, n);
        return with(all, "solved", random.below(n / 2 + 1));
    });
}

Cases random_rounds(Source source, Index count) {
    return random_cases(round_stage.task, count, 12, [&](Random& random, Index n) {
        const Case all = source(random, n + 1);
        const Index kept = random.below(n / 2 + 1);
        const Index drawn = 1 + random.below(n + 1 - kept);
        return playing(all, kept, drawn, 1 + random.below(2));
    });
}

const Planes five{{-2, 1, 3}, {2, 1, 11}, {1, -2, 0}, {1, 1, 6}, {-1, 1, 2}};

}  // namespace

TEST_CASE("violators") {
    grade_stage(violators_stage, with(given(five), "solved", 2),
                {random_scans(general_program, 30),
                 {with(given(closing_in(1000)), "solved", 2),
                  with(dome(tier_random(), 300), "solved", 10)}});
}

TEST_CASE("play_round") {
    // The optimum of the first six is violated by each later constraint: try either side of 2r.
    Cases near_limit;
    for (const Index r : {1, 3, 40}) {
        for (const Index violated : {Index{0}, 2 * r - 1, 2 * r, 2 * r + 1}) {
            near_limit.push_back(playing(given(closing_in(6 + violated)), 2, 4, r));
        }
    }
    grade_stage(round_stage, playing(given(five), 1, 1, 1),
                {random_rounds(general_program, 50), near_limit});
}

TEST_CASE("clarkson") {
    Random& random = tier_random();
    const Cases small = random_cases(clarkson_stage.task, 12, 12, general_program);
    Cases larger;
    for (const Index n : {36, 37, 40, 49, 50, 64, 65}) {
        larger.push_back(given(shuffled(random, closing_in(n))));
        larger.push_back(given(shuffled(random, swinging(2 * n))));
    }
    // Every sample of neighbours in the list is unlucky, until the very end.
    const Planes loosest_first = swinging(8000);
    grade_stage(clarkson_stage, given(five),
                {small,
                 larger,
                 {dome(random, 82), dome(random, 1000), given(shuffled(random, swinging(1000))),
                  given(loosest_first),
                  given(hostile::arranged(swinging(1000), hostile::Order::falling))}});
}

TEST_CASE("degenerate") {
    Random& random = tier_random();
    Round scans{violators_stage, random_scans(crowded_program, 25)};
    Round rounds{round_stage, random_rounds(crowded_program, 40)};
    Round wholes{clarkson_stage, {given({}), in_space({}), crowd(random, 90)}};
    scans.cases.push_back(with(given({}), "solved", 0));
    const Planes contradiction{{0, 1, 1}, {0, -1, -2}, {1, 1, 0}};
    rounds.cases.push_back(playing(given(contradiction), 1, 1, 1));
    rounds.cases.push_back(playing(given(contradiction), 1, 0, 1));
    rounds.cases.push_back(playing(given({{0, 1, 2}, {1, 0, -1}, {1, 0, -1}}), 0, 1, 1));
    wholes.cases.push_back(given(contradiction));
    for (Index n = 1; n < 60; n += 4) {
        wholes.cases.push_back(given(crowded_planes(random, n, {.vertical = true})));
    }
    for (const Planes& planes : large_ties(200)) {
        wholes.cases.push_back(given(planes));
        wholes.cases.push_back(given(joined(planes, {{0, -1, -2}})));
    }
    // Among many copies, the two constraints that move the optimum sideways; then no room at all.
    const Planes hidden = joined(Planes(1000, {0, 1, 2}), {{-1, 1, 0}, {1, 1, 3}});
    wholes.cases.push_back(given(hidden));
    wholes.cases.push_back(given(joined(hidden, {{0, -1, -1.75}})));
    wholes.cases.push_back(given(Planes(100, {1, 1, 1})));
    grade_rounds({scans, rounds, wholes});
}

TEST_CASE("counts", "[.counts]") {
    constexpr Index runs = 3;
    Random& random = tier_random();
    Plot by_n{"n", "d = 2, the mean of 3 runs"};
    for (const Index n : {64, 256, 1024, 4096}) {
        Count count{n, 0, 0, 0};
        for (Index run = 0; run < runs; ++run) {
            const Case input = given(shuffled(random, closing_in(n)));
            const LinearProgram program = program_of(input);
            count.yours += cost_of(clarkson_stage, input).questions;
            count.bound = clarkson_stage.budget(input).questions;
            // The book's rounds are charged as the student's are: |G| + |R|, and then a scan.
            const Index r = root_of(n);
            Index kept = 0;
            const auto scan = [&](const Vertex& v) {
                Rows violated = violated_by(program, v);
                count.book += kept + 3 * r + n;
                kept += violated.size() <= 2 * r ? violated.size() : 0;
                return violated;
            };
            clarkson_with(LpKernel<>(program), all_rows(program), scan, random);
        }
        by_n.counts.push_back({n, count.yours / runs, count.book / runs, count.bound});
    }
    report_counts("tests", "(3d + 10) (n + 3 (d + 1) r)", {by_n});
}
