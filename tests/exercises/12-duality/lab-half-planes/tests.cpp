#include "hullbook/kernel/counting.hpp"
#include "truth.hpp"

namespace {

using namespace half_planes_lab;

constexpr StudentStage<0, Handles(Numbers)> student_envelope;
constexpr StudentStage<1, std::optional<Interval>(Numbers, Handles, Handles)> student_projection;
constexpr StudentStage<2, Handles(Numbers, Handles, Interval)> student_trim;
constexpr StudentStage<3, std::vector<RegionItem>(Numbers)> student_intersect;

bool has(const Case& input, Sign sign) {
    const Numbers& all = input.parts[0].values;
    for (Index i = 1; i < all.size(); i += 3) {
        if (hullbook::compare(all[i], 0) == sign) {
            return true;
        }
    }
    return false;
}

bool one_kind(const Case& input) {
    return well_formed(input) && !(has(input, -1) && has(input, 1));
}

/// n (4 lg n + each) tests.
Budget sorting(const Case& input, double each) {
    const Index n = count_in(input);
    return tests(static_cast<double>(n) * (4 * lg(std::max<Index>(n, 1)) + each));
}

/// `each` tests for each piece of the two envelopes, and four more.
Budget walking(const Case& input, Index each) {
    const LinearProgram program = program_of(input);
    const Index k = pieces_of(program, -1).size() + pieces_of(program, 1).size();
    return tests(static_cast<double>(each * k + 4));
}

// Stage 1.

Verdict judge_envelope(const Case& input) {
    const LinearProgram program = program_of(input);
    return judge_pieces(program, rows_of(program, student_envelope(program.numbers)),
                        hullbook::envelope(hullbook::LpKernel<>(program), all_rows(program)), "",
                        "the envelope, by rising slope,");
}

const Stage envelope_stage{
    "envelope",
    {[](const Case& input) { return one_kind(input) && !has(input, 0); }, judge_envelope},
    [](const Case& input) { return sorting(input, 8); },
    constraints::in_general_position};

// Stage 2. The envelopes are those of the case's constraints, so that any case can be shrunk.

Verdict judge_projection(const Case& input) {
    const LinearProgram program = program_of(input);
    return judge_interval(program,
                          student_projection(program.numbers, handles_of(pieces_of(program, -1)),
                                             handles_of(pieces_of(program, 1))),
                          true_ends(program));
}

const Stage projection_stage{
    "projection",
    {[](const Case& input) { return well_formed(input) && !has(input, 0); }, judge_projection,
     [](const Case& input) {
         const LinearProgram program = program_of(input);
         return std::vector{part_of("lower", program, pieces_of(program, -1)),
                            part_of("upper", program, pieces_of(program, 1))};
     }},
    [](const Case& input) { return walking(input, 6); },
    constraints::in_general_position};

// Stage 3. The vertical constraints give the interval, and the others the envelope.

Interval between_verticals(const LinearProgram& program) {
    Interval over;
    for (const Index row : with_sign(program, 0)) {
        const Sign outwards = hullbook::compare(program.row(row)[0], 0);
        std::optional<Place>& end = outwards > 0 ? over.right : over.left;
        if (!end || hullbook::compare_bounds(program.row(row), program.row(end->g.index())) < 0) {
            end = {Handle(row), Handle(row)};
        }
    }
    return over;
}

bool can_trim(const Case& input) {
    if (!one_kind(input)) {
        return false;
    }
    const LinearProgram program = program_of(input);
    const auto [left, right] = ends_of(program, between_verticals(program));
    return !left || !right || compare_fractions(*left, *right) <= 0;
}

Verdict judge_trim(const Case& input) {
    const LinearProgram program = program_of(input);
    const Rows pieces = pieces_of(program, has(input, 1) ? 1 : -1);
    const Interval over = between_verticals(program);
    return judge_trimmed(program, student_trim(program.numbers, handles_of(pieces), over), pieces,
                         ends_of(program, over), "");
}

const Stage trim_stage{
    "trim",
    {can_trim, judge_trim,
     [](const Case& input) {
         const LinearProgram program = program_of(input);
         return std::vector{part_of("pieces", program, pieces_of(program, has(input, 1) ? 1 : -1))};
     }},
    [](const Case& input) { return walking(input, 4); },
    constraints::in_general_position};

// Stage 4.

Tally last_tally;

Verdict judge_intersect(const Case& input) {
    const LinearProgram program = program_of(input);
    const std::vector<RegionItem> items = student_intersect(program.numbers);
    if (items.empty()) {
        throw wire::Garbled();
    }
    const std::optional<Ends> ends = true_ends(program);
    Verdict verdict = judge_interval(program, items[0].over, ends);
    for (const bool upper : {false, true}) {
        Handles pieces;
        for (Index i = 1; i < items.size(); ++i) {
            if (items[i].upper == upper) {
                pieces.push_back(items[i].piece);
            }
        }
        if (!verdict && ends) {
            verdict = judge_trimmed(program, pieces, pieces_of(program, upper ? 1 : -1), *ends,
                                    upper ? " as `upper`" : " as `lower`");
        }
    }
    last_tally = items[0].tally;
    const std::uint64_t others = worker().cost.questions - last_tally.comparisons;
    const std::uint64_t most = std::uint64_t{12} * program.size() + 12;
    if (!verdict && others > most) {
        wrong_method("Your region is right. But you made " + std::to_string(others) +
                     " tests other than `compare_duals`, where 12n + 12 is " +
                     std::to_string(most) +
                     ". After the two sorts, the scans and the merge take linear time.");
    }
    return verdict;
}

const Stage intersect_stage{"intersect",
                            {well_formed, judge_intersect},
                            [](const Case& input) { return sorting(input, 20); },
                            constraints::in_general_position};

using Source = Planes (*)(Random&, Index, Kinds);

Planes of_one_kind(Random& random, Source source, Index n, bool vertical) {
    const bool lower = random.below(2) == 0;
    return source(random, n, {lower, !lower, vertical});
}

Cases random_envelopes(Source source) {
    return random_cases(envelope_stage.task, 120, 14, [&](Random& random, Index n) {
        return given(of_one_kind(random, source, n - 1, false));
    });
}

Cases random_projections(Source source) {
    return random_cases(projection_stage.task, 120, 14, [&](Random& random, Index n) {
        return given(source(random, n + random.below(2) - 1, {}));
    });
}

Cases random_trimmings(Source source) {
    return random_cases(trim_stage.task, 200, 14, [&](Random& random, Index n) {
        return given(of_one_kind(random, source, n + random.below(3) - 1, true));
    });
}

Cases random_intersections(Source source) {
    return random_cases(intersect_stage.task, 120, 14, [&](Random& random, Index n) {
        return given(source(random, n + random.below(2) - 1, {.vertical = true}));
    });
}

/// Constraints by rising slope, all visible: lower ones that touch y = x^2 - gap for a2 = -1, and
/// upper ones that touch y = gap - x^2 for a2 = 1. They touch between x = -1 and x = 1.
Planes touching(Random& random, Index count, double a2, double gap) {
    Planes planes;
    for (Index i = 0; i < count; ++i) {
        const double share =
            (static_cast<double>(i) + random.unit() / 2) / static_cast<double>(count);
        const double t = a2 * (1 - 2 * share);
        planes.push_back({2 * t, a2, t * t + gap});
    }
    return planes;
}

/// Half of each kind. All are edges of the region if the gap is 1, and none if it is negative.
Planes lens(Random& random, Index count, double gap) {
    const Planes lower = touching(random, count / 2, -1, gap);
    return joined(lower, touching(random, count / 2, 1, gap));
}

constexpr std::array<double, 3> f1{-1, -2, 2};
constexpr std::array<double, 3> f2{1, -2, 3};
constexpr std::array<double, 3> f3{1, -4, 9};
constexpr std::array<double, 3> c1{-2, 3, 5};
constexpr std::array<double, 3> c2{1, 3, 4};
constexpr std::array<double, 3> w{2, 0, 5};

}  // namespace

TEST_CASE("envelope") {
    Cases large;
    for (const hostile::Order order : hostile::all_orders) {
        const double a2 = large.size() % 2 == 0 ? -1 : 1;
        large.push_back(given(hostile::arranged(touching(tier_random(), 400, a2, 0), order)));
    }
    // The last by slope hides all but the first.
    large.push_back(given(joined(touching(tier_random(), 400, -1, 0), {{3, -1, -9}})));
    grade_stage(envelope_stage, given({f2, f3, f1}),
                {{given({c1, c2})}, random_envelopes(general_planes), large});
}

TEST_CASE("projection") {
    Random& random = tier_random();
    grade_stage(projection_stage, given({f1, f2, c1, c2}),
                {random_projections(general_planes),
                 {given(lens(random, 300, 1)), given(lens(random, 300, 0.01)),
                  given(lens(random, 300, -0.01))}});
}

TEST_CASE("trim") {
    Cases large;
    for (const double a2 : {-1, 1}) {
        for (const Planes& ends : std::vector<Planes>{
                 {{-1, 0, 0.9}, {1, 0, 0.3}}, {{-1, 0, -0.5}}, {{1, 0, -0.5}}, {{-1, 0, -7}}}) {
            large.push_back(given(joined(touching(tier_random(), 100, a2, 0), ends)));
        }
    }
    grade_stage(trim_stage, given({f1, f2, {-1, 0, -1}, w}),
                {random_trimmings(general_planes), large});
}

TEST_CASE("intersect") {
    Random& random = tier_random();
    const Planes walled = joined(lens(random, 300, 1), {{-1, 0, 0.4}, {1, 0, 0.6}, {1, 0, 0.7}});
    // Vertical constraints need no sorting.
    Planes fenced = lens(random, 20, 1);
    for (Index i = 0; i < 2000; ++i) {
        fenced.push_back({1, 0, 0.5 + random.unit()});
    }
    grade_stage(intersect_stage, given({f1, f2, f3, c1, c2, w}),
                {random_intersections(general_planes),
                 {given(walled), given(fenced), given(shuffled(random, lens(random, 300, -0.01))),
                  given(hostile::arranged(lens(random, 300, 0.2), hostile::Order::rise_fall)),
                  given(shuffled(random, lens(random, 2000, 1)))}});
}

TEST_CASE("degenerate") {
    Round envelopes{envelope_stage, random_envelopes(crowded_planes)};
    Round projections{projection_stage, random_projections(crowded_planes)};
    Round trimmings{trim_stage, random_trimmings(crowded_planes)};
    Round intersections{intersect_stage, random_intersections(crowded_planes)};
    for (const double a2 : {-1, 1}) {
        // The envelope bends at x = -1 and x = 1. Every interval with whole ends nearby is tried.
        const Planes bowl{{-1, a2, 1}, {0, a2, 0}, {1, a2, 1}};
        for (int left = -2; left <= 2; ++left) {
            for (int right = left; right <= 2; ++right) {
                const Planes walled = joined(bowl, {{-1, 0, 0.0 - left}, {1, 0, 1.0 * right}});
                trimmings.cases.push_back(given(walled));
                intersections.cases.push_back(given(walled));
            }
        }
        // A copy, a hidden parallel, and one that only touches, at each end and in the middle.
        for (const auto& h :
             joined(bowl, {{-2, 2 * a2, 5}, {0, a2, 1}, {2, 2 * a2, 5}, {1, 2 * a2, 1}})) {
            envelopes.cases.push_back(given(joined({h}, bowl)));
            envelopes.cases.push_back(given(joined(bowl, {h})));
        }
        // A segment, nothing, a polygon, a point, a ray, a line, and nothing again.
        for (const Planes& planes : {joined(bowl, {{0, -a2, 0}}),
                                     joined(bowl, {{0, -a2, -1}}),
                                     joined(bowl, {{0, -a2, 1}}),
                                     joined(bowl, {{-1, -2 * a2, -1}}),
                                     joined(bowl, {{-1, -a2, -1}}),
                                     {{1, a2, 1}, {-1, -a2, -1}},
                                     {{1, a2, 1}, {-1, -a2, -2}}}) {
            projections.cases.push_back(given(planes));
            intersections.cases.push_back(given(planes));
        }
    }
    // Nothing, a vertical line and a strip, alone and with one constraint of either kind or both.
    for (const double right : {0, 1, 2}) {
        for (const Planes& others : std::vector<Planes>{{}, {f1}, {c1}, {f1, c1}}) {
            intersections.cases.push_back(given(joined(others, {{-1, 0, -1}, {1, 0, right}})));
        }
    }
    for (const Planes& planes : large_ties(200)) {
        envelopes.cases.push_back(given(planes));
        intersections.cases.push_back(given(joined(planes, {{0, -1, 0}})));
    }
    grade_rounds({envelopes, projections, trimmings, intersections});
}

TEST_CASE("counts", "[.counts]") {
    Random& random = tier_random();
    const auto count = [&](Index size, const Planes& planes) {
        const Case input = given(shuffled(random, planes));
        const LinearProgram program = program_of(input);
        hullbook::OperationCounts book;
        for (const Sign sign : {-1, 1}) {
            hullbook::envelope(hullbook::LpKernel<hullbook::Counter>(program, book),
                               with_sign(program, sign));
        }
        cost_of(intersect_stage, input);
        return Count{size, last_tally.comparisons + last_tally.turns, book.total(),
                     intersect_stage.budget(input).questions};
    };
    Plot by_n{"n", "every constraint an edge"};
    for (const Index n : {16, 64, 256, 1024}) {
        by_n.counts.push_back(count(n, lens(random, n, 1)));
    }
    Plot by_h{"edges", "n = 256"};
    for (const Index h : {8, 32, 128, 256}) {
        const Planes edges = lens(random, h, 1);
        by_h.counts.push_back(count(h, joined(edges, lens(random, 256 - h, 9))));
    }
    report_counts("tests of dual points", "n (4 lg n + 20)", {by_n, by_h});
}
