#include "hullbook/planar/quickhull.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "task.hpp"

namespace {

using namespace hull_labs;

constexpr StudentStage<0, decltype(exercise::apex)> student_apex;
constexpr StudentStage<1, std::vector<Handles>(const exercise::Oracle&, Handle, Handle, Handle,
                                               Handles)>
    student_split;
constexpr StudentStage<2, decltype(exercise::side)> student_side;
constexpr StudentStage<3, decltype(exercise::quickhull)> student_hull;

Points right_of(Point2 a, Point2 b, Points all) {
    std::erase_if(all, [&](const Point2& p) { return orientation(a, b, p) >= 0; });
    return all;
}

/// The arguments of a call of Side.
struct Call {
    Point2 a;
    Point2 b;
    Points all;

    /// Negative if q is further from the base than p.
    [[nodiscard]] Sign nearer(Point2 p, Point2 q) const { return hullbook::cross(a, b, p, q); }

    [[nodiscard]] Point2 apex() const {
        return std::ranges::min(all, [&](const Point2& p, const Point2& q) {
            const Sign sign = nearer(q, p);
            return sign < 0 || (sign == 0 && compare_xy(p, q) < 0);
        });
    }

    /// The points, and then a and b.
    [[nodiscard]] Points hidden() const { return variants::joined(all, {a, b}); }
};

/// What the box Side does.
struct Run {
    Points vertices{};
    Index work = 0;     // W: the points of all the calls
    bool tied = false;  // whether some call has several furthest points

    void side(const Call& call) {
        if (call.all.empty()) {
            return;
        }
        const Point2 c = call.apex();
        work += call.all.size();
        tied = tied || std::ranges::count_if(call.all, [&](const Point2& p) {
                           return p != c && call.nearer(c, p) == 0;
                       }) > 0;
        side({call.a, c, right_of(call.a, c, call.all)});
        vertices.push_back(c);
        side({c, call.b, right_of(c, call.b, call.all)});
    }
};

Call call_in(const Case& input) {
    return {input.point("a"), input.point("b"), input.points("points")};
}

/// The two calls of level 2.
std::array<Call, 2> halves(const Points& all) {
    const auto [w, e] = std::ranges::minmax(
        all, [](const Point2& p, const Point2& q) { return compare_xy(p, q) < 0; });
    return {Call{w, e, right_of(w, e, all)}, Call{e, w, right_of(e, w, all)}};
}

/// Runs Side on a case that has a base, and Quickhull on one that has only points.
Run run_of(const Case& input) {
    Run run;
    if (input.parts.size() > 1) {
        run.side(call_in(input));
    } else {
        for (const Call& call : halves(input.points("points"))) {
            run.side(call);
        }
    }
    return run;
}

bool has_no_ties(const Case& input) {
    return in_general_position(input) && !run_of(input).tied;
}

Case calling(const Call& call) {
    return {points("points", call.all), point("a", call.a), point("b", call.b)};
}

bool is_call(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const auto [a, b, all] = call_in(input);
    return a != b && right_of(a, b, all) == all;
}

bool has_apex(const Case& input) {
    return is_call(input) && n_of(input) >= 1;
}

// Stage 1.

Verdict judge_apex(const Case& input) {
    const Call call = call_in(input);
    const Index n = call.all.size();
    const Point2 yours =
        reveal(call.hidden(), student_apex(call.hidden(), Handle(n), Handle(n + 1), handles(n)));
    const Point2 c = call.apex();
    if (yours == c) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) + ", but " + to_text(c) +
                       (call.nearer(yours, c) == 0
                            ? " is as far from the line ab, and is the least of those that tie."
                            : " is further to the right of the line from a to b."),
                   {point("your point", yours)},
                   {point("the apex", c)},
                   {line("the line ab", call.a, call.b)}};
}

const Stage apex_stage{"apex",
                       {has_apex, judge_apex},
                       [](const Case& input) { return tests(4 * n_of(input)); },
                       has_no_ties};

// Stage 2.

Verdict judge_set(const std::string& name, const Points& yours, const Points& right,
                  const std::string& chord) {
    if (hostile::sorted_xy(yours) == hostile::sorted_xy(right)) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) + " as `" + name +
                       "`. It should have the points strictly to the right of " + chord + ": " +
                       to_text(right) + ".",
                   {points("your " + name + " set", yours)},
                   {points("the " + name + " set", right)}};
}

Verdict judge_split(const Case& input) {
    const Call call = call_in(input);
    const auto& [a, b, all] = call;
    const Point2 c = call.apex();
    const Index n = all.size();
    const Handle top(static_cast<Index>(std::ranges::find(all, c) - all.begin()));
    const Points hidden = call.hidden();
    const std::vector<Handles> sets =
        student_split(hidden, Handle(n), top, Handle(n + 1), handles(n));
    Verdict verdict = judge_set("first", reveal(hidden, sets.at(0)), right_of(a, c, all), "ac");
    if (!verdict) {
        verdict = judge_set("second", reveal(hidden, sets.at(1)), right_of(c, b, all), "cb");
    }
    if (verdict) {
        verdict->evidence = {triangle("the triangle acb", a, c, b)};
    }
    return verdict;
}

const Stage split_stage{
    "split",
    {has_apex, judge_split,
     [](const Case& input) { return std::vector{point("c", call_in(input).apex())}; }},
    [](const Case& input) { return tests(4 * n_of(input)); },
    has_no_ties};

// Stages 3 and 4.

/// A right answer must also have cost what the calls of Side cost.
Verdict unless_too_quick(const Case& input, const Verdict& verdict) {
    const std::uint64_t made = worker().cost.questions;
    if (!verdict && n_of(input) >= 100) {
        if (const Run run = run_of(input);
            !run.tied && variants::all_differ(input.points("points")) && made < run.work) {
            wrong_method(
                "Your vertices are right. But you made only " + std::to_string(made) +
                " tests, and here the calls of Side are given W = " + std::to_string(run.work) +
                " points in all, each of which they must test. So this is not quickhull. Do you "
                "sort?");
        }
    }
    return verdict;
}

Verdict judge_side(const Case& input) {
    const Call call = call_in(input);
    const Index n = call.all.size();
    const Handles answer = student_side(call.hidden(), Handle(n), Handle(n + 1), handles(n));
    return unless_too_quick(input, judge_list(reveal(call.hidden(), answer), run_of(input).vertices,
                                              "the list of vertices between a and b"));
}

const Stage side_stage{
    "side",
    {is_call, judge_side},
    [](const Case& input) { return tests(8 * static_cast<double>(run_of(input).work) + 4); },
    has_no_ties};

Verdict judge_quickhull(const Case& input) {
    const Points all = input.points("points");
    return unless_too_quick(input, judge_hull(all, student_hull(all, handles(all.size()))));
}

const Stage hull_stage{
    "quickhull",
    {has_points, judge_quickhull},
    [](const Case& input) {
        return tests(8 * (n_of(input) + static_cast<double>(run_of(input).work)) + 8);
    },
    has_no_ties};

// Inputs.

/// The larger call of level 2, or that of a chord between two random points.
Case some_call(Random& random, const Points& all) {
    const Point2 a = all[random.below(all.size())];
    const Point2 b = all[random.below(all.size())];
    if (a != b && all.size() < 60 && random.below(2) == 0) {
        return calling({a, b, right_of(a, b, all)});
    }
    const auto [lower, upper] = halves(all);
    return calling(lower.all.size() >= upper.all.size() ? lower : upper);
}

/// Small cases, in which no call has two furthest points.
Cases untied_cases(const Stage& stage, Maker make) {
    return random_cases(stage.task, 100, 20, [&](Random& random, Index size) {
        for (;;) {
            if (Case input = make(random, untied(random, size)); !run_of(input).tied) {
                return input;
            }
        }
    });
}

/// The worst case, in two mirror images; points that are all vertices; and points in a square.
Cases large_cases(Maker make) {
    Random& random = tier_random();
    Points arc(400);
    for (Point2& p : arc) {
        p.x = random.unit();
        p.y = p.x * p.x;
    }
    Points square(1500);
    for (Point2& p : square) {
        p = {random.unit(), random.unit()};
    }
    const Points doubling = hostile::doubling_parabola(120);
    return {make(random, doubling), make(random, variants::images(doubling, 3)), make(random, arc),
            make(random, square)};
}

/// Three points tie for the apex, in every order and every mirror image.
Round tied_apexes(const Stage& stage, Maker make) {
    Cases cases;
    std::array xs{1.0, 2.0, 3.0};
    Random fixed(1);
    do {
        for (int symmetry = 0; symmetry < variants::symmetries; ++symmetry) {
            const Points all =
                variants::images({{xs[0], 0}, {xs[1], 0}, {xs[2], 0}, {0, 1}, {4, 1}}, symmetry);
            if (const Case input = make(fixed, all); stage.task.valid(input)) {
                cases.push_back(input);
            }
        }
    } while (std::ranges::next_permutation(xs).found);
    return tied_round(stage, make, cases);
}

const Case four_below = calling({{0, 3}, {10, 4}, {{1, 1}, {4, 0}, {5, 2}, {8, 1}}});

void grade_untied(const Stage& stage, const Case& example, Maker make) {
    grade_stage(stage, example, {untied_cases(stage, make), large_cases(make)});
}

}  // namespace

TEST_CASE("apex") {
    grade_untied(apex_stage, four_below, some_call);
}

TEST_CASE("split") {
    grade_untied(split_stage, four_below, some_call);
}

TEST_CASE("side") {
    grade_untied(side_stage, four_below, some_call);
}

TEST_CASE("quickhull") {
    grade_untied(hull_stage, given({{0, 3}, {10, 4}, {1, 1}, {4, 0}, {5, 2}, {8, 1}, {6, 7}}),
                 as_given);
}

TEST_CASE("degenerate") {
    grade_rounds({tied_apexes(apex_stage, some_call), tied_apexes(split_stage, some_call),
                  tied_apexes(side_stage, some_call), tied_apexes(hull_stage, as_given)});
}

TEST_CASE("counts", "[.counts]") {
    plot_hull_counts(hull_stage, "8 (n + W + 1)", [](const auto& kernel, hullbook::Sites sites) {
        hullbook::quickhull(kernel, sites.begin(), sites.end());
    });
}
