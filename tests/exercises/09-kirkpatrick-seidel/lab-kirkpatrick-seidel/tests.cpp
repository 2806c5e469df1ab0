#include "hullbook/planar/kirkpatrick_seidel.hpp"
#include "selection.hpp"
#include "support/grading/labs/bridges.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "support/worker/indices.hpp"
#include "task.hpp"

namespace {

using namespace bridges;
using namespace hull_labs;
using namespace selection_stage;
using exercise::Oracle;
using exercise::Pair;
using std::to_string;
using variants::joined;
using wire::handles_of;

constexpr StudentStage<1, Pair(const Oracle&, Handles, Pair)> student_support;
constexpr StudentStage<2, wire::Indices(const Oracle&, Handles, Handle)> student_bridge;
constexpr StudentStage<3, wire::Lists(const Oracle&, Handles, Handle, Handle)> student_connect;
constexpr StudentStage<4, wire::Lists(const Oracle&, Handles)> student_hull;

// Stage 2.

Case supporting(const Points& all, Point2 p, Point2 q) {
    return {points("points", all), point("left", std::min(p, q, before)),
            point("right", std::max(p, q, before))};
}

Verdict judge_support(const Case& input) {
    const Points all = input.points("points");
    const Point2 left = input.point("left");
    const Point2 right = input.point("right");
    const Point2 top = std::ranges::max(all, [&](const Point2& p, const Point2& q) {
        return hullbook::cross(left, right, p, q) > 0;
    });
    Points touched = all;
    std::erase_if(touched,
                  [&](const Point2& p) { return hullbook::cross(left, right, top, p) != 0; });
    const auto [s, t] = std::ranges::minmax(touched, before);
    const Points hidden = joined(all, {left, right});
    const Pair answer =
        student_support(hidden, handles(all.size()), {Handle(all.size()), Handle(all.size() + 1)});
    const Points yours = reveal(hidden, Handles{answer.left, answer.right});
    if (yours == Points{s, t}) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) +
                       ", but the points of greatest height for this slope are " +
                       to_text(touched) + ". The first is " + to_text(s) + ", and the last is " +
                       to_text(t) + ".",
                   {points("your pair", yours)},
                   {points("s and t", {s, t})},
                   {segment("the slope", left, right)}};
}

const Stage support_stage{"support",
                          {[](const Case& input) {
                               return has_points(input) &&
                                      before(input.point("left"), input.point("right"));
                           },
                           judge_support},
                          [](const Case& input) { return tests(6 * n_of(input)); }};

/// The slope of two of the points, which half the time are the ends of an edge.
Case some_slope(Random& random, const Points& all) {
    const Points from = random.below(2) == 0 ? all : upper_chain(all);
    const Index i = random.below(from.size());
    return supporting(all, from[i], from[(i + 1) % from.size()]);
}

// Stage 3.

/// Refuses a large run whose bridges, of so many points in all, were found without slopes.
void require_slopes(const Points& all, Index searched, Index crosses) {
    if (searched >= 500 && 2 * crosses < searched && variants::all_differ(all)) {
        wrong_method("Your answer is right. But you called `cross` only " + to_string(crosses) +
                     " times, to find bridges among " + to_string(searched) +
                     " points. The box Bridge compares slopes, and the height of every point. Do "
                     "you sort, or use another method?");
    }
}

Case bridging(const Points& all, Point2 m) {
    return {points("points", all), point("m", m)};
}

bool has_bridge(const Case& input) {
    if (!has_points(input)) {
        return false;
    }
    const auto [least, greatest] = std::ranges::minmax(input.points("points"), before);
    return !before(input.point("m"), least) && before(input.point("m"), greatest);
}

Verdict judge_bridge(const Case& input) {
    const Points all = input.points("points");
    const Point2 m = input.point("m");
    const Points hidden = joined(all, {m});
    const wire::Indices reply = student_bridge(hidden, handles(all.size()), Handle(all.size()));
    const Points yours = reveal(hidden, handles_of({reply.at(0), reply.at(1)}));
    const auto [u, v] = edge_over(upper_chain(all), m);
    if (yours != Points{u, v}) {
        return Mistake{"You returned " + edge_text(yours[0], yours[1]) +
                           ", but the edge of the upper hull that starts at or before m, and ends "
                           "after it, is " +
                           edge_text(u, v) + ".",
                       {segment("your edge", yours[0], yours[1])},
                       {segment("the bridge", u, v)}};
    }
    require_slopes(all, all.size(), reply.at(2));
    return std::nullopt;
}

const Stage bridge_stage{"bridge", {has_bridge, judge_bridge}, [](const Case& input) {
                             return tests(100 * n_of(input));
                         }};

Case some_bridge(Random& random, const Points& all) {
    return bridging(all, all[random.below(all.size())]);
}

// Stages 4 and 5.

/// Follows the box Connect with the student's medians, since either of two middle points will do.
struct Calls {
    Points medians;
    Points hidden;  // what each handle stands for
    Index used = 0;
    Index searched = 0;   // the points of all the bridges
    bool turned = false;  // whether the points that follow are rotated

    [[nodiscard]] Points seen(const Points& all) const { return turned ? half_turned(all) : all; }

    Verdict follow(const Points& chain, Points all, Point2 a, Point2 b) {
        std::erase_if(all, [&](const Point2& p) { return orientation(a, b, p) <= 0; });
        if (all.empty()) {
            return std::nullopt;
        }
        const Points middle{all[(all.size() - 1) / 2], all[all.size() / 2]};
        if (used == medians.size() || std::ranges::count(middle, seen({medians[used]})[0]) == 0) {
            const Points ends = seen({a, b});
            const Points right = sorted_distinct(seen(middle));
            return Mistake{returned() + " The one at position " + to_string(used) +
                               " should come from the call of Connect from " +
                               edge_text(ends[0], ends[1]) + ", and be " + to_text(right[0]) +
                               (right.size() > 1 ? " or " + to_text(right[1]) : "") +
                               ": the median of the points strictly beyond that chord.",
                           {points("your medians", medians)},
                           {points("the median", right)},
                           {segment("the chord", ends[0], ends[1])}};
        }
        searched += all.size();
        const auto [u, v] = edge_over(chain, seen({medians[used++]})[0]);
        const Verdict verdict = follow(chain, all, a, u);
        return verdict ? verdict : follow(chain, all, v, b);
    }

    [[nodiscard]] std::string returned() const {
        return "Your vertices are right. But you returned " + to_text(medians) + " as the medians.";
    }

    [[nodiscard]] Verdict finish(const Points& all, const wire::Lists& reply) const {
        if (used < medians.size()) {
            return Mistake{returned() + " The number of calls that get as far as line 4 is only " +
                               to_string(used) + ".",
                           {points("your medians", medians)}};
        }
        require_slopes(all, searched, reply.at(2).at(0));
        // With many vertices, the recursion itself comes close to sorting.
        if (all.size() >= 500 && reply.at(0).size() <= 8) {
            refuse_sorting(hidden, reply.at(3));
        }
        return std::nullopt;
    }
};

Case connecting(const Points& all, Point2 a, Point2 b) {
    return {points("points", all), point("a", std::min(a, b, before)),
            point("b", std::max(a, b, before))};
}

/// The upper hull from a to b, or nothing if they are not two of its vertices, in order.
Points stretch_of(const Case& input) {
    const Point2 a = input.point("a");
    const Point2 b = input.point("b");
    const Points chain = upper_chain(joined(input.points("points"), {a, b}));
    const auto first = std::ranges::find(chain, a);
    const auto last = std::find(first, chain.end(), b);
    return last == chain.end() ? Points{} : Points(first, last + 1);
}

Verdict judge_connect(const Case& input) {
    const Points all = input.points("points");
    const Points chain = stretch_of(input);
    const Points hidden = joined(all, {chain.front(), chain.back()});
    const wire::Lists reply =
        student_connect(hidden, handles(all.size()), Handle(all.size()), Handle(all.size() + 1));
    Calls calls{reveal(hidden, handles_of(reply.at(1))), hidden};
    Verdict verdict =
        judge_list(reveal(hidden, handles_of(reply.at(0))), chain, "the upper hull from a to b");
    verdict = verdict ? verdict
                      : calls.follow(chain, hostile::sorted_xy(all), chain.front(), chain.back());
    return verdict ? verdict : calls.finish(all, reply);
}

Budget hull_budget(const Case& input, Index h) {
    return tests((n_of(input) + 2) * (80 * lg(h) + 80));
}

const Stage connect_stage{
    "connect_upper",
    {[](const Case& input) { return well_formed(input) && !stretch_of(input).empty(); },
     judge_connect},
    [](const Case& input) { return hull_budget(input, stretch_of(input).size()); }};

Case end_to_end(const Points& all) {
    const auto [a, b] = std::ranges::minmax(all, before);
    return connecting(all, a, b);
}

Case some_chord(Random& random, const Points& all) {
    const Points ends = random.sample(upper_chain(all), 2);
    return random.below(2) == 0 ? connecting(all, ends[0], ends[1]) : end_to_end(all);
}

Verdict judge_whole(const Case& input) {
    const Points all = input.points("points");
    const wire::Lists reply = student_hull(all, handles(all.size()));
    Calls calls{reveal(all, handles_of(reply.at(1))), all};
    Verdict verdict = judge_hull(all, handles_of(reply.at(0)));
    for (const bool turned : {false, true}) {
        calls.turned = turned;
        const Points sorted = hostile::sorted_xy(calls.seen(all));
        verdict = verdict
                      ? verdict
                      : calls.follow(upper_chain(sorted), sorted, sorted.front(), sorted.back());
    }
    return verdict ? verdict : calls.finish(all, reply);
}

const Stage hull_stage{"kirkpatrick_seidel", {has_points, judge_whole}, [](const Case& input) {
                           return hull_budget(input,
                                              samples::corners_of(input.points("points")).size());
                       }};

// Inputs.

Cases few(const Stage& stage, Source source, Maker make) {
    return random_cases(stage.task, 70, 24, [&](Random& random, Index size) {
        return make(random, source(random, size));
    });
}

/// A stage's share of the degenerate tier. Its large inputs have many copies, or lie on a line.
Round tied_cases(const Stage& stage, Maker make) {
    Round round{stage, few(stage, tied, make)};
    Random fixed(1);
    for (Points all : tied_sets()) {
        all.resize(std::min<Index>(all.size(), &stage == &select_stage ? 500 : 100));
        if (const Case input = make(fixed, all); stage.task.valid(input)) {
            round.cases.push_back(input);
        }
    }
    return round;
}

const Points six{{0, 1}, {2, 4}, {3, 7}, {6, 3}, {8, 6}, {10, 0}};

}  // namespace

TEST_CASE("select_rank") {
    Cases large{selecting(under_arch(tier_random(), 1000, 3), 500)};
    for (const hostile::Order order : hostile::all_orders) {
        large.push_back(selecting(hostile::arranged(hostile::parabola(400), order), 200));
    }
    grade_stage(select_stage, selecting(six, 2), {drawn(select_stage, untied, some_rank), large});
}

TEST_CASE("support") {
    grade_stage(support_stage, supporting(six, {6, 3}, {8, 6}),
                {{supporting(six, {3, 7}, {8, 6})},
                 few(support_stage, untied, some_slope),
                 {supporting(under_arch(tier_random(), 1000, 1000), {0, 5}, {3, 6})}});
}

TEST_CASE("bridge") {
    Random& random = tier_random();
    const Points arch = half_turned(hostile::parabola(600));
    Cases large{bridging(under_arch(random, 600, 600), {0.3, 1}), bridging(arch, arch[400])};
    // In some of these orders, the slope of the first or the last pair prunes almost nothing.
    const Points vertices = hostile::sorted_xy(half_turned(hostile::parabola(300)));
    for (const hostile::Order order : hostile::all_orders) {
        for (const Index m : {20, 280}) {
            large.push_back(bridging(hostile::arranged(vertices, order), vertices[m]));
        }
    }
    grade_stage(bridge_stage, bridging(six, {6, 3}),
                {drawn(bridge_stage, untied, some_bridge), large});
}

TEST_CASE("connect_upper") {
    Random& random = tier_random();
    grade_stage(
        connect_stage, end_to_end(six),
        {few(connect_stage, untied, some_chord),
         {end_to_end(under_arch(random, 100, 100)), end_to_end(under_arch(random, 520, 3))}});
}

TEST_CASE("kirkpatrick_seidel") {
    Random& random = tier_random();
    grade_stage(hull_stage, given(joined(six, {{5, -2}})),
                {few(hull_stage, untied, as_given),
                 {given(with_hull(random, 100, 100)), given(with_hull(random, 600, 6))}});
}

TEST_CASE("degenerate") {
    Round supports = tied_cases(support_stage, some_slope);
    Round searches = tied_cases(bridge_stage, some_bridge);
    // A vertical edge, and an edge with points along it, from every start and over every point.
    const Points ring{{0, 1}, {0, 0}, {0, 2}, {2, 2}, {1, 2}, {4, 2}, {3, 2}, {5, 0}};
    for (Index start = 0; start < ring.size(); ++start) {
        const Points all = variants::started_at(ring, start);
        supports.cases.push_back(supporting(all, {0, 0}, {0, 1}));
        supports.cases.push_back(supporting(all, {0, 0}, {5, 0}));
        for (Index i = 0; i + 1 < ring.size(); ++i) {
            searches.cases.push_back(bridging(all, ring[i]));
        }
    }
    grade_rounds({tied_cases(select_stage, some_rank), supports, searches,
                  tied_cases(connect_stage, some_chord), tied_cases(hull_stage, as_given)});
}

TEST_CASE("counts", "[.counts]") {
    const auto count = [](Index size, Index n, Index h) {
        const Points all = under_arch(tier_random(), n, h);
        hullbook::OperationCounts book;
        kirkpatrick_seidel(hullbook::CountingKernel(book), hullbook::make_sites(all));
        return Count{size, cost_of(hull_stage, given(all)).questions, book.total(),
                     hull_stage.budget(given(all)).questions};
    };
    Plot by_n{"n", "h = 8"};
    for (const Index n : {16, 64, 256, 512}) {
        by_n.counts.push_back(count(n, n, 8));
    }
    Plot by_h{"h", "n = 128"};
    for (const Index h : {3, 8, 32, 128}) {
        by_h.counts.push_back(count(h, 128, h));
    }
    report_counts("tests", "(n + 2) (80 lg h + 80)", {by_n, by_h});
}
