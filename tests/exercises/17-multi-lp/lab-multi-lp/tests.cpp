#include "cases.hpp"
#include "hullbook/queries/multi_lp.hpp"
#include "support/worker/indices.hpp"
#include "truth.hpp"

namespace {

using namespace multi_lp_cases;
using exercise::Oracle;
using std::to_string;
using wire::handles_of;

constexpr StudentStage<0, decltype(exercise::by_sorting)> student_sorting;
constexpr StudentStage<1, decltype(exercise::above_roof)> student_above;
constexpr StudentStage<2, wire::Lists(const Oracle&, exercise::Roof, std::vector<Handles>, Handles)>
    student_scan;
constexpr StudentStage<3, wire::Lists(const Oracle&, Handles, Handles, exercise::Plan)>
    student_multi;

std::string roof_text(const Points& ends) {
    std::string text = ends.empty() ? "no edges" : "";
    for (Index i = 0; i < ends.size() && i < 12; i += 2) {
        text += (i > 0 ? ", " : "") + edge_text(ends[i], ends[i + 1]);
    }
    return ends.size() > 12 ? text + ", ..." : text;
}

/// The roof whose ends are the first hidden points.
exercise::Roof roof_of(const Points& ends) {
    exercise::Roof roof;
    for (Index i = 0; i < ends.size(); i += 2) {
        roof.push_back({Handle(i), Handle(i + 1)});
    }
    return roof;
}

Mistake wrong_roof(const Points& yours, const Points& right, const std::string& words) {
    return {"You returned " + roof_text(yours) + ". " + words,
            {roof_part("your edges", yours)},
            {roof_part("the bridges", right)}};
}

// Stage 1.

Verdict judge_sorting(const Case& input) {
    const Points all = input.points("points");
    const Points queries = queries_in(input);
    const Points hidden = joined(all, queries);
    Points yours;
    for (const auto& [u, v] :
         student_sorting(hidden, handles(all.size()), handles(queries.size(), all.size()))) {
        yours.insert(yours.end(), {reveal(hidden, u), reveal(hidden, v)});
    }
    const Points right = bridges_of(all, queries);
    if (yours == right) {
        return std::nullopt;
    }
    return wrong_roof(yours, right,
                      "But the bridges, in order and once each, are " + roof_text(right) + ".");
}

double k_of(const Case& input) {
    return static_cast<double>(values_in(input, "queries").size());
}

const Stage sorting_stage{
    "by_sorting",
    {can_ask, judge_sorting},
    [](const Case& input) {
        return tests((n_of(input) + k_of(input)) * (3 * std::log2(n_of(input)) + 10));
    },
    asks_between_points};

// Stage 2.

Verdict judge_above(const Case& input) {
    const Points ends = ends_in(input);
    const Point2 p = input.point("p");
    const Points edge = edge_under(ends, p);
    if (student_above(joined(ends, {p}), roof_of(ends), Handle(ends.size())) != edge.empty()) {
        return std::nullopt;
    }
    if (edge.empty()) {
        return Mistake{"You returned true, but p is on or below the line of every edge."};
    }
    return Mistake{"You returned false, but p is strictly above the line of the edge from " +
                       roof_text(edge) + ".",
                   {},
                   {},
                   {line("the violated line", edge[0], edge[1])}};
}

double search_budget(const Case& input) {
    return 3 * lg(ends_in(input).size() / 2) + 8;
}

const Stage above_stage{"above_roof",
                        {has_roof, judge_above},
                        [](const Case& input) { return tests(search_budget(input)); },
                        roof_is_general};

// Stage 3. The working set starts with the first end of the roof.

Verdict judge_scan(const Case& input) {
    const Points ends = ends_in(input);
    const std::vector<Points> cells = cells_in(input);
    Points hidden = ends;
    std::vector<Handles> sent;
    for (const Points& cell : cells) {
        sent.push_back(handles(cell.size(), hidden.size()));
        hidden.insert(hidden.end(), cell.begin(), cell.end());
    }
    const wire::Lists reply = student_scan(hidden, roof_of(ends), sent, handles(1));
    const std::string returned = "You returned " + to_string(reply.at(0).at(0));
    if (reply.size() != cells.size() + 2) {
        return Mistake{returned +
                       ", and changed the number of cells. A cell that joins stays in its place, "
                       "and is empty."};
    }
    Points working{ends.front()};
    Index count = 0;
    for (Index i = 0; i < cells.size(); ++i) {
        const bool joins = has_violator(ends, cells[i]);
        if (const Points left = reveal(hidden, handles_of(reply[i + 2]));
            left != (joins ? Points{} : cells[i])) {
            return Mistake{returned + ", and left " + to_text(left) + " in cell " + to_string(i) +
                               ". That cell had " + to_text(cells[i]) +
                               (joins ? ", with a violator, so it must be emptied."
                                      : ", with no violator, so it must stay as it was."),
                           {},
                           {},
                           {points("the cell", cells[i])}};
        }
        if (joins) {
            working.insert(working.end(), cells[i].begin(), cells[i].end());
            ++count;
        }
    }
    if (const Points yours = reveal(hidden, handles_of(reply[1]));
        hostile::sorted_xy(yours) != hostile::sorted_xy(working)) {
        return Mistake{
            returned + ", and left " + to_text(yours) +
                " in `working`. With the whole of each cell that joins, it should have " +
                to_text(working) + ".",
            {points("your working set", yours)},
            {points("the working set", working)}};
    }
    if (reply[0][0] != count) {
        return Mistake{returned + ", but the number of cells that join is " + to_string(count) +
                       "."};
    }
    return std::nullopt;
}

std::vector<Part> scan_arguments(const Case& input) {
    std::vector<Part> parts;
    for (const Points& cell : cells_in(input)) {
        parts.push_back(points("cell " + to_string(parts.size()), cell));
    }
    parts.push_back(points("working", {ends_in(input).front()}));
    return parts;
}

const Stage scan_stage{
    "add_cells",
    {[](const Case& input) {
         return has_roof(input) && is_whole(input.number("cell size"), 1, 1e9);
     },
     judge_scan, scan_arguments},
    [](const Case& input) {
        return tests(static_cast<double>(input.parts[1].size()) * search_budget(input));
    },
    roof_is_general};

// Stage 4.

/// Each query must have an edge over it, on the line of its bridge.
Verdict judge_lines(const Points& yours, const Points& all, const Points& queries) {
    const Points chain = upper_chain(all);
    Points used;
    for (const Point2& q : queries) {
        const auto [u, v] = edge_over(chain, q);
        Index i = 0;
        while (i < yours.size() && (before(q, yours[i]) || !before(q, yours[i + 1]))) {
            i += 2;
        }
        if (i == yours.size() || orientation(u, v, yours[i]) != 0 ||
            orientation(u, v, yours[i + 1]) != 0) {
            return wrong_roof(yours, {u, v},
                              "But the bridge over the query " + to_text(q.x) + " is " +
                                  edge_text(u, v) + ", and you have no edge over it on that line.");
        }
        if (used.empty() || used.back() != yours[i + 1]) {
            used.insert(used.end(), {yours[i], yours[i + 1]});
        }
    }
    if (used == yours) {
        return std::nullopt;
    }
    return wrong_roof(yours, used,
                      "But the edges must be in order, each once, and each over a query.");
}

std::string counts_text(const wire::Indices& counts) {
    std::string text;
    for (const Index count : counts) {
        text += (text.empty() ? "" : ", ") + to_string(count);
    }
    return "{" + text + "}";
}

/// `sizes` are those of the calls of make_cells. W grows from solve to solve, and a recursive call
/// divides only parts of its own W, so the sizes tell which solves were recursive.
void require_solves(const std::vector<Solve>& solves, const wire::Indices& sizes, Index small) {
    for (Index i = 0; i < solves.size(); ++i) {
        const auto [size, fits, overdraws] = solves[i];
        const bool divided = std::find(sizes.begin() + 1, sizes.end(), size) != sizes.end();
        const std::string said = "Your edges are right. But in solve number " + to_string(i + 1) +
                                 ", W has " + to_string(size) + " different points";
        if (fits && size > small && !divided) {
            wrong_method(said +
                         ", and you never gave them to `make_cells`. That solve fits the "
                         "allowance, so it must be a recursive call. Do you sort instead, or start "
                         "W without the least or the greatest point?");
        }
        if (overdraws && divided) {
            wrong_method(said +
                         ", which is more than remains of the allowance, and yet you recursed. Do "
                         "you subtract the size of each earlier solve?");
        }
    }
}

Verdict judge_multi(const Case& input) {
    const Points all = input.points("points");
    const Points queries = queries_in(input);
    const Points hidden = joined(all, queries);
    const auto levels = static_cast<Index>(input.number("levels"));
    const auto small = static_cast<Index>(input.number("small"));
    const wire::Lists reply =
        student_multi(hidden, handles(all.size()), handles(queries.size(), all.size()),
                      {static_cast<int>(levels), small});
    if (Verdict verdict = judge_lines(reveal(hidden, handles_of(reply.at(0))), all, queries)) {
        return verdict;
    }
    const std::string returned =
        "Your edges are right. But you returned " + counts_text(reply.at(1)) + " as `joined`";
    if (all.size() <= small) {
        return reply[1].empty()
                   ? std::nullopt
                   : Verdict{
                         Mistake{returned + ", and with at most `small` points there is no scan."}};
    }
    std::vector<Points> cells;
    Points divided;
    for (Index i = 4; i < reply.size(); ++i) {
        cells.push_back(reveal(hidden, handles_of(reply[i])));
        divided.insert(divided.end(), cells.back().begin(), cells.back().end());
    }
    if (reply.at(3).at(0) != levels || sorted_distinct(divided) != sorted_distinct(all)) {
        wrong_method(
            "Your edges are right. But there are more than `small` points, and you did not begin "
            "by giving them all to `make_cells`, with the plan's levels.");
    }
    const Growth growth = grow(all, queries, cells);
    if (reply[1] != growth.joined) {
        Mistake mistake{returned + ", and it should be " + counts_text(growth.joined) +
                        ". W starts with the least and the greatest point and the last point of "
                        "each cell, and each scan tries every cell that has not joined."};
        for (Index i = 0; i < cells.size() && cells.size() <= 4; ++i) {
            mistake.words += " Cell " + to_string(i) + " is " + to_text(cells[i]) + ".";
            mistake.evidence.push_back(points("cell " + to_string(i), cells[i]));
        }
        return mistake;
    }
    require_solves(growth.solves, reply[2], small);
    return std::nullopt;
}

const Stage multi_stage{"multi_lp",
                        {has_plan, judge_multi},
                        [](const Case& input) {
                            const double logs =
                                50 * input.number("levels") + 10 * std::log2(k_of(input));
                            return tests((n_of(input) + k_of(input)) * (logs + 50));
                        },
                        asks_between_points};

/// Points in general position, which half the time are all vertices of the upper hull.
Points arched(Random& random, Index size) {
    return half_turned(general_input(random, size + 2));
}

/// Points spread evenly over a disc.
Points in_disc(Random& random, Index n) {
    Points all;
    while (all.size() < n) {
        const Point2 p{2 * random.unit() - 1, 2 * random.unit() - 1};
        if (p.x * p.x + p.y * p.y < 1) {
            all.push_back(p);
        }
    }
    return all;
}

const Points seven{{0, 0}, {1, 7}, {3, 6}, {5, 2}, {7, 9}, {10, 8}, {11, 1}};
const Part two_edges = roof_part("roof", {{0, 0}, {1, 7}, {7, 9}, {10, 8}});

}  // namespace

TEST_CASE("by_sorting") {
    Random& random = tier_random();
    grade_stage(sorting_stage, asking(seven, {2, 4, 10.5}),
                {drawn(sorting_stage, arched, some_queries<false>),
                 {with_queries(random, under_arch(random, 600, 600), 900, false)}});
}

TEST_CASE("above_roof") {
    Random& random = tier_random();
    const Part roof = some_roof(random, half_turned(hostile::parabola(300)));
    Cases large;
    for (const double x : {-400.5, -290.5, -150.5, -10.5, 20.5}) {
        for (const double lift : {-0.9, 5.1}) {
            large.push_back({roof, point("p", {x, lift - x * x})});
        }
    }
    grade_stage(above_stage, {two_edges, point("p", {4, 11})},
                {{{two_edges, point("p", {4, 6})}}, drawn(above_stage, arched, some_point), large});
}

TEST_CASE("add_cells") {
    Random& random = tier_random();
    const Points all = under_arch(random, 500, 200);
    grade_stage(
        scan_stage, scanning(two_edges, {{3, 6}, {5, 2}, {4, 11}, {6, 3}}, 2),
        {drawn(scan_stage, arched, some_cells), {scanning(some_roof(random, all), all, 10)}});
}

TEST_CASE("multi_lp") {
    Random& random = tier_random();
    // The same under every seed, since only some inputs need the third solve.
    Random fixed(1);
    Cases cases;
    for (int i = 0; i < 40; ++i) {
        cases.push_back(planned(with_queries(fixed, general_points(fixed, 14), 1, false), 1, 8));
    }
    cases.push_back(planned(with_queries(fixed, in_disc(fixed, 400), 2, false), 2, 10));
    // A spike tilts the line until a low point is above it, and the third solve fits the allowance.
    for (const double side : {-1, 1, -1, 1}) {
        const Points far{{0, 10}, {1.19 * side, -0.5}, {1.2 * side, -1}};
        cases.push_back(planned(asking(joined(far, in_disc(fixed, 300)), {0.1 * side}), 2, 40));
    }
    grade_stage(multi_stage, planned(asking(seven, {2, 4, 10.5}), 1, 6),
                {drawn(multi_stage, arched, some_plan<false>),
                 cases,
                 {planned(with_queries(random, under_arch(random, 800, 800), 4, false), 3, 100)}});
}

TEST_CASE("degenerate") {
    // Around a roof with a vertical edge, and a gap.
    const Part roof = roof_part("roof", {{1, 0}, {1, 2}, {1, 2}, {2, 3}, {3, 3}, {4, 2}});
    Cases near;
    for (const Point2& p : variants::square_grid(0, 5)) {
        near.push_back({roof, point("p", p)});
    }
    grade_rounds({tied_round(sorting_stage, some_queries<true>),
                  tied_round(above_stage, some_point, near), tied_round(scan_stage, some_cells),
                  tied_round(multi_stage, some_plan<true>)});
}

TEST_CASE("counts", "[.counts]") {
    const auto count = [](Index size, Index n, Index k) {
        const hullbook::PartitionPlan plan{2, 128, 15};
        Random& random = tier_random();
        Numbers xs;
        for (Index i = 0; i < k; ++i) {
            xs.push_back(1.6 * (static_cast<double>(i) + 0.5) / static_cast<double>(k) - 0.8);
        }
        const Case input = planned(asking(in_disc(random, n), xs), plan.levels, plan.small);
        hullbook::OperationCounts book;
        roof_by_partition(hullbook::CountingKernel(book),
                          hullbook::make_sites(input.points("points")),
                          hullbook::make_sites(queries_in(input)), plan, random);
        return Count{size, cost_of(multi_stage, input).questions, book.total(),
                     multi_stage.budget(input).questions};
    };
    Plot by_n{"n", "k = 2, t = 2"};
    for (const Index n : {256, 512, 1024, 2048}) {
        by_n.counts.push_back(count(n, n, 2));
    }
    Plot by_k{"k", "n = 512, t = 2"};
    for (const Index k : {1, 4, 16}) {
        by_k.counts.push_back(count(k, 512, k));
    }
    report_counts("tests", "(n + k) (50 t + 10 lg k + 50)", {by_n, by_k});
}
