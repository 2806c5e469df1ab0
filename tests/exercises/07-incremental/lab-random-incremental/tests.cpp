#include <array>
#include <numeric>

#include "hullbook/planar/incremental_random.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "support/worker/indices.hpp"
#include "task.hpp"

namespace {

using namespace hull_labs;
using std::to_string;
using wire::Indices;

constexpr StudentStage<0, decltype(exercise::in_conflict)> student_conflict;
constexpr StudentStage<1, std::vector<Handles>(const exercise::Oracle&, Handles, Handle, Handle)>
    student_insert;
constexpr StudentStage<2, wire::Lists(const exercise::Oracle&, Handles)> student_in_order;
constexpr StudentStage<3, wire::Lists(const exercise::Oracle&, Handles)> student_random;

// Stage 1.

Case meeting(Point2 q, Point2 u, Point2 v) {
    return {point("q", q), point("u", u), point("v", v)};
}

Verdict judge_conflict(const Case& input) {
    const Point2 q = input.point("q");
    const Point2 u = input.point("u");
    const Point2 v = input.point("v");
    const bool sees = orientation(u, v, q) < 0;
    const bool between = compare_xy(u, q) == compare_xy(q, v);
    const bool yours = student_conflict({q, u, v}, Handle(0), Handle(1), Handle(2));
    if (yours == (sees && between)) {
        return std::nullopt;
    }
    std::string words =
        "You returned false, but q is strictly to the right of the edge from u to v, and between "
        "its ends, by x and then by y.";
    if (yours) {
        words =
            sees ? "You returned true, but q is not between u and v, by x and then by y."
                 : "You returned true, but q is not strictly to the right of the edge from u to v.";
    }
    return Mistake{words, {}, {}, {segment("the edge", u, v)}};
}

const Stage conflict_stage{
    "in_conflict",
    {[](const Case& input) { return well_formed(input) && input.point("u") != input.point("v"); },
     judge_conflict},
    [](const Case&) { return tests(5); }};

Case some_meeting(Random& random, const Points& all) {
    const Points some = variants::shuffled(random, all);
    return meeting(some[2 % some.size()], some[0], some[1 % some.size()]);
}

// Stage 2.

Case inserting(const Points& ring, Point2 p, Point2 u) {
    return {polygon("ring", ring), point("p", p), point("u", u)};
}

Index place_of(const Points& ring, Point2 v) {
    return static_cast<Index>(std::ranges::find(ring, v) - ring.begin());
}

Sign side_of_edge(const Points& ring, Index edge, Point2 p) {
    return orientation(ring[edge], ring[(edge + 1) % ring.size()], p);
}

bool can_insert(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points ring = input.points("ring");
    const Index edge = place_of(ring, input.point("u"));
    return edge < ring.size() && samples::is_hull(ring) &&
           side_of_edge(ring, edge, input.point("p")) < 0;
}

/// The starts of the edges that go.
Points edges_lost(const Case& input) {
    const Points ring = input.points("ring");
    const Point2 p = input.point("p");
    Points lost;
    for (Index edge = 0; edge < ring.size(); ++edge) {
        if (side_of_edge(ring, edge, p) <= 0) {
            lost.push_back(ring[edge]);
        }
    }
    return lost;
}

Verdict judge_insert(const Case& input) {
    const Points ring = input.points("ring");
    const Point2 p = input.point("p");
    const Points all = variants::joined(ring, {p});
    const std::vector<Handles> answer = student_insert(
        all, handles(ring.size()), Handle(ring.size()), Handle(place_of(ring, input.point("u"))));
    const Points hull = samples::corners_of(all);
    const Points round = variants::joined(variants::started_at(hull, place_of(hull, p)), {p});
    const Points yours = reveal(all, answer.at(1));
    const Points removed = reveal(all, answer.at(0));
    if (yours != round) {
        return Mistake{"You returned " + to_text(removed) +
                           ", and left a ring whose links lead from p through " + to_text(yours) +
                           ". They should lead through " + to_text(round) + ".",
                       {polyline("your ring", yours)},
                       {polygon("the right ring", hull)}};
    }
    const Points lost = edges_lost(input);
    if (hostile::sorted_xy(removed) == hostile::sorted_xy(lost)) {
        return std::nullopt;
    }
    return Mistake{"Your ring is right. But you returned " + to_text(removed) +
                       ", and the edges that go are those that start at " + to_text(lost) + ".",
                   {points("your edges' starts", removed)},
                   {points("the right edges' starts", lost)}};
}

const Stage insert_stage{"insert", {can_insert, judge_insert}, [](const Case& input) {
                             return tests(2 * static_cast<double>(edges_lost(input).size()) + 6);
                         }};

/// A vertex of the hull joins the hull of the other points, from any edge that it sees.
Case some_insertion(Random& random, const Points& all) {
    const Points hull = samples::corners_of(all);
    const Point2 p = hull[random.below(hull.size())];
    Points rest = all;
    std::erase(rest, p);
    const Points ring = samples::corners_of(rest);
    Points seen;
    for (Index edge = 0; edge < ring.size(); ++edge) {
        if (side_of_edge(ring, edge, p) < 0) {
            seen.push_back(ring[edge]);
        }
    }
    return inserting(ring, p, seen.empty() ? p : seen[random.below(seen.size())]);
}

// Stages 3 and 4.

/// For each step, the points that move in it.
std::vector<Points> movers(const Points& order) {
    hullbook::OperationCounts ignored;
    const hullbook::CountingKernel kernel(ignored);
    const hullbook::Sites sites = hullbook::make_sites(order);
    const Index n = sites.size();
    const auto [west, east] = find_poles(kernel, sites.begin(), sites.end());
    hullbook::Ring ring(sites, west, east);
    hullbook::Conflicts conflicts{std::vector<std::optional<Index>>(n), wire::Lists(n)};
    for (Index q = 0; q < n; ++q) {
        file_conflict(kernel, ring, conflicts, q, {west, east});
    }
    std::vector<Points> moved(n);
    for (Index p = 0; p < n; ++p) {
        Indices orphans;
        if (const std::optional<Index> seen = conflicts.edge_of[p]) {
            insert_corner(kernel, ring, p, *seen, [&](Index edge) {
                const Indices lost = std::exchange(conflicts.points_of[edge], {});
                orphans.insert(orphans.end(), lost.begin(), lost.end());
            });
        }
        for (const Index q : orphans) {
            file_conflict(kernel, ring, conflicts, q, {ring.previous[p], p});
            if (conflicts.edge_of[q]) {
                moved[p].push_back(order[q]);
            }
        }
    }
    return moved;
}

/// Judges the hull and the moves of a run whose order is known to be allowed.
Verdict judge_run(const Points& all, const Points& order, const wire::Lists& run) {
    if (Verdict verdict = judge_hull(all, wire::handles_of(run.at(2)))) {
        return verdict;
    }
    const Indices& moves = run.at(1);
    if (moves.size() != all.size()) {
        return Mistake{"Your hull is right. But you returned `moves` of length " +
                       to_string(moves.size()) + ", and it needs a count for each of the " +
                       to_string(all.size()) + " steps, even one that does nothing."};
    }
    const std::vector<Points> moved = movers(order);
    for (Index i = 0; i < moves.size(); ++i) {
        if (moves[i] != moved[i].size()) {
            const Points ends = sorted_distinct(all);
            const Points before =
                variants::joined({order.data(), order.data() + i}, {ends.front(), ends.back()});
            return Mistake{"Your hull is right. But you returned moves[" + to_string(i) +
                               "] = " + to_string(moves[i]) + ", for the step of " +
                               to_text(order[i]) + " in the order " + to_text(order) +
                               ". It should be " + to_string(moved[i].size()) +
                               ", since what line 7 files under the new edges is " +
                               to_text(moved[i]) + ".",
                           {},
                           {points("the points that move", moved[i])},
                           {polygon("the hull before the step", samples::corners_of(before)),
                            point("the point of the step", order[i])}};
        }
    }
    return std::nullopt;
}

Verdict judge_in_order(const Case& input) {
    const Points all = input.points("points");
    const wire::Lists run = student_in_order(all, handles(all.size()));
    if (const Points order = reveal(all, wire::handles_of(run.at(0))); order != all) {
        return Mistake{
            "You returned " + to_text(order) +
            " as `order`, but in this stage it is all the points, just as they are given."};
    }
    return judge_run(all, all, run);
}

const Stage in_order_stage{"insert_all", {has_points, judge_in_order}, [](const Case& input) {
                               double moves = 0;
                               for (const Points& moved : movers(input.points("points"))) {
                                   moves += static_cast<double>(moved.size());
                               }
                               return tests(34 * n_of(input) + 10 * moves);
                           }};

/// Whether each quarter of the order has a point from each quarter of the input. A shuffle of 400
/// or more points fails this with a probability below 16 (3/4)^100, which is less than 1e-11.
void require_mixed(const Indices& order) {
    const Index n = order.size();
    std::array<std::array<bool, 4>, 4> met{};
    for (Index step = 0; step < n; ++step) {
        met[4 * step / n][4 * order[step] / n] = true;
    }
    constexpr std::array names{"first", "second", "third", "last"};
    for (Index to = 0; to < 4; ++to) {
        for (Index from = 0; from < 4; ++from) {
            if (!met[to][from]) {
                wrong_method(std::string("Your hull is right. But the ") + names[to] +
                             " quarter of your order has no point from the " + names[from] +
                             " quarter of the input, and in a random order it would have about " +
                             to_string(n / 16) + ". Can your shuffle take any point to any place?");
            }
        }
    }
}

Verdict judge_random(const Case& input) {
    const Points all = input.points("points");
    const wire::Lists run = student_random(all, handles(all.size()));
    const Points order = reveal(all, wire::handles_of(run.at(0)));
    if (hostile::sorted_xy(order) != hostile::sorted_xy(all)) {
        return Mistake{"You returned " + to_text(order) +
                       " as `order`, but it must have each of the points once."};
    }
    if (Verdict verdict = judge_run(all, order, run)) {
        return verdict;
    }
    const std::uint64_t moves = std::accumulate(run[1].begin(), run[1].end(), std::uint64_t{0});
    if (const auto most = static_cast<std::uint64_t>(4 * n_of(input) * lg(all.size()));
        moves > most) {
        wrong_method("Your hull is right. But your order makes " + to_string(moves) +
                     " moves, and a random one stays far below 4 n lg n = " + to_string(most) +
                     ". Do you shuffle all the points?");
    }
    if (all.size() >= 400 && run[2].size() == all.size()) {
        require_mixed(run[0]);
    }
    return std::nullopt;
}

const Stage random_stage{"random_incremental", {has_points, judge_random}, [](const Case& input) {
                             return sorting_budget(input, 24, 40);
                         }};

/// The 2^bits points of a parabola, each at the place whose bits are those of its rank reversed.
/// This is a good order, but a bad one for an answer that reverses bits in place of a shuffle.
Points bit_reversed(int bits) {
    const Points sorted = hostile::parabola(Index{1} << bits);
    Points all;
    for (Index place = 0; place < sorted.size(); ++place) {
        Index rank = 0;
        for (int bit = 0; bit < bits; ++bit) {
            rank = 2 * rank + ((place >> bit) & 1U);
        }
        all.push_back(sorted[rank]);
    }
    return all;
}

const Points nine{{5, 7}, {3, 3}, {8, 2}, {7, 10}, {6, 1}, {11, 3}, {2, 9}, {0, 6}, {12, 6}};

}  // namespace

TEST_CASE("in_conflict") {
    grade_stage(conflict_stage, meeting({6, 1}, {3, 3}, {8, 2}),
                {{meeting({11, 0}, {3, 3}, {8, 2})}, drawn(conflict_stage, untied, some_meeting)});
}

TEST_CASE("insert") {
    // From (300.5, 300.5^2 - d^2), about 2d edges of the parabola are seen.
    Cases large;
    for (const double d : {0.2, 20.2, 250.2}) {
        large.push_back(
            inserting(hostile::parabola(600), {300.5, 300.5 * 300.5 - d * d}, {300, 90'000}));
    }
    grade_stage(insert_stage, inserting({{0, 5}, {3, 3}, {12, 6}, {5, 7}}, {7, 10}, {12, 6}),
                {drawn(insert_stage, untied, some_insertion), large});
}

TEST_CASE("insert_all") {
    Random& random = tier_random();
    grade_stage(in_order_stage, given(nine),
                {drawn(in_order_stage, untied, as_given),
                 {given(hostile::parabola(64)), given(with_hull(random, 600, 600)),
                  given(with_hull(random, 400, 20))}});
}

TEST_CASE("random_incremental") {
    // On the first of these an order that is not random is within the budget, and is told why it
    // fails.
    Cases large{given(hostile::parabola(64)), given(variants::reversed(hostile::parabola(64))),
                given(bit_reversed(6)), given(with_hull(tier_random(), 600, 600))};
    for (const hostile::Order order : hostile::all_orders) {
        large.push_back(given(hostile::arranged(hostile::parabola(200), order)));
    }
    grade_stage(random_stage, given(nine), {drawn(random_stage, untied, as_given), large});
}

TEST_CASE("degenerate") {
    Cases meetings;
    Cases insertions;
    const Points ring{{1, 1}, {3, 1}, {3, 2}, {2, 3}, {1, 3}};
    for (const Point2& p : variants::square_grid(0, 4)) {
        for (const Point2& v : Points{{1, 3}, {3, 1}, {3, 3}, {3, 0}}) {
            meetings.push_back(meeting(p, {1, 1}, v));
            meetings.push_back(meeting(p, v, {1, 1}));
        }
        for (const Point2& u : ring) {
            if (can_insert(inserting(ring, p, u))) {
                insertions.push_back(inserting(ring, p, u));
            }
        }
    }
    grade_rounds({tied_round(conflict_stage, some_meeting, meetings),
                  tied_round(insert_stage, some_insertion, insertions),
                  tied_round(in_order_stage, as_given), tied_round(random_stage, as_given)});
}

TEST_CASE("counts", "[.counts]") {
    plot_hull_counts(random_stage, "n (24 lg n + 40)",
                     [](const auto& kernel, const hullbook::Sites& sites) {
                         hullbook::incremental_random(kernel, sites, 1);
                     });
}
