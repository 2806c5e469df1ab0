// What the labs of the first hull algorithms share: inputs, verdicts, and two stages.
#pragma once

#include <algorithm>

#include "hullbook/kernel/counting.hpp"
#include "support/grading/inputs/variants.hpp"
#include "support/grading/labs/chains.hpp"

namespace hull_labs {

using namespace grading;
using variants::well_formed;

/// Makes points, of which there are more for a greater size.
using Source = Points (*)(Random&, Index size);

/// Three or more points in general position. Half the time all are vertices.
inline Points untied(Random& random, Index size) {
    const Points all = general_input(random, size + 2);
    return variants::images(all, random.integer(0, variants::symmetries - 1));
}

/// Points with many copies, shared coordinates and collinear triples.
inline Points tied(Random& random, Index size) {
    return random.below(3) == 0 ? samples::awkward(random, size)
                                : samples::on_grid(random, size, random.integer(1, 6));
}

/// n points in general position and in random order, whose hull has h >= 3 vertices.
inline Points with_hull(Random& random, Index n, Index h) {
    Points all = hostile::parabola(h);
    while (all.size() < n) {
        // A point inside one triangle of the fan from the origin, which is the first vertex.
        const auto i = static_cast<Index>(1 + random.below(h - 2));
        const double out = 0.01 + 0.98 * random.unit();
        const double across = 0.01 + 0.98 * random.unit();
        all.push_back({out * (all[i].x + across * (all[i + 1].x - all[i].x)),
                       out * (all[i].y + across * (all[i + 1].y - all[i].y))});
    }
    return variants::shuffled(random, all);
}

/// Fixed degenerate sets, none of them empty: small ones in every mirror image, then large ones.
inline std::vector<Points> tied_sets() {
    std::vector<Points> sets;
    for (const Points& all : samples::degenerate()) {
        for (int symmetry = 0; symmetry < variants::symmetries && !all.empty(); ++symmetry) {
            sets.push_back(variants::images(all, symmetry));
        }
    }
    Random fixed(1);
    for (const Points& all :
         {variants::square_grid(0, 4), variants::stuttered(hostile::parabola(9), 3),
          Points(500, {1, 1}), variants::steps({0, 0}, {0, 1}, 500), hostile::filled_triangle(24),
          variants::repeated({{0, 0}, {2, 1}, {1, 3}}, 170)}) {
        sets.push_back(variants::shuffled(fixed, all));
    }
    return sets;
}

inline Points sorted_distinct(const Points& all) {
    Points sorted = hostile::sorted_xy(all);
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    return sorted;
}

/// Whether the points are distinct, and in increasing or in decreasing order.
inline bool is_monotone(const Points& all) {
    const Points sorted = sorted_distinct(all);
    return all == sorted || all == variants::reversed(sorted);
}

/// The box Extend.
inline void extend_by(Points& chain, Point2 r) {
    while (chain.size() >= 2 && orientation(chain[chain.size() - 2], chain.back(), r) <= 0) {
        chain.pop_back();
    }
    chain.push_back(r);
}

inline Points scanned(const Points& ordered) {
    Points chain;
    for (const Point2& r : ordered) {
        extend_by(chain, r);
    }
    return chain;
}

// Stages whose one argument is `points`.

inline Case given(const Points& all) {
    return {points("points", all)};
}

inline double n_of(const Case& input) {
    return static_cast<double>(input.parts.front().size());
}

/// A budget of n (per_level lg n + besides) tests.
inline Budget sorting_budget(const Case& input, double per_level, double besides) {
    const double n = n_of(input);
    return tests(n * (per_level * std::log2(std::max(n, 1.0)) + besides));
}

inline bool has_points(const Case& input) {
    return well_formed(input) && n_of(input) >= 1;
}

inline bool three_untied(const Case& input) {
    return n_of(input) >= 3 && in_general_position(input);
}

/// Makes a case of a stage from any points, of which there is at least one.
using Maker = Case (*)(Random&, const Points&);

inline Case as_given(Random& /*random*/, const Points& all) {
    return given(all);
}

/// The points sorted without copies, forwards or backwards.
inline Case as_sorted(Random& random, const Points& all) {
    const Points sorted = sorted_distinct(all);
    return given(random.below(2) == 0 ? sorted : variants::reversed(sorted));
}

inline Cases drawn(const Stage& stage, Source source, Maker make) {
    return random_cases(stage.task, 120, 24, [&](Random& random, Index size) {
        return make(random, source(random, size));
    });
}

/// A stage's share of the degenerate tier.
inline Round tied_round(const Stage& stage, Maker make, const Cases& first = {}) {
    Round round{stage, first};
    Random fixed(1);
    for (const Points& all : tied_sets()) {
        if (const Case input = make(fixed, all); stage.task.valid(input)) {
            round.cases.push_back(input);
        }
    }
    for (const Case& input : drawn(stage, tied, make)) {
        round.cases.push_back(input);
    }
    return round;
}

/// Points that are all vertices, in each of the orders that make a careless sort quadratic.
inline Cases hostile_orders(Maker make) {
    Cases cases;
    for (const hostile::Order order : hostile::all_orders) {
        cases.push_back(make(tier_random(), hostile::arranged(hostile::parabola(600), order)));
    }
    return cases;
}

// Verdicts.

/// Judges a list that has one right answer, which `name` names, as in "the lower hull".
inline Verdict judge_list(const Points& yours, const Points& right, const std::string& name) {
    if (yours == right) {
        return std::nullopt;
    }
    std::string words =
        "You returned " + to_text(yours) + ", but " + name + " is " + to_text(right) + ".";
    const auto [mine, other] = std::ranges::mismatch(yours, right);
    if (mine != yours.end() && other != right.end()) {
        words += " At position " + std::to_string(mine - yours.begin()) + " you have " +
                 to_text(*mine) + " in place of " + to_text(*other) + ".";
    } else {
        words += " Yours has length " + std::to_string(yours.size()) + ", and not " +
                 std::to_string(right.size()) + ".";
    }
    return Mistake{words, {polyline("your list", yours)}, {polyline(name, right)}};
}

/// Judges the half hull of points in increasing or decreasing order.
inline Verdict judge_half(const Points& ordered, const Handles& answer) {
    const bool falls = !ordered.empty() && compare_xy(ordered.front(), ordered.back()) > 0;
    return judge_list(reveal(ordered, answer), scanned(ordered),
                      falls ? "the upper hull" : "the lower hull");
}

// The stage `least`, at place Number in the list that entry.cpp serves.

template <std::uint64_t Number>
Verdict judge_least(const Case& input) {
    const StudentStage<Number, Handle(const exercise::Oracle&, const Handles&)> student;
    const Points all = input.points("points");
    const Point2 yours = reveal(all, student(all, handles(all.size())));
    const Point2 least = hostile::sorted_xy(all).front();
    if (yours == least) {
        return std::nullopt;
    }
    return Mistake{
        "You returned " + to_text(yours) + ", but " + to_text(least) +
            (yours.x == least.x ? " has the same x and a smaller y." : " has a smaller x."),
        {point("your point", yours)},
        {point("the least point", least)}};
}

template <std::uint64_t Number>
Stage stage_least() {
    return {"least", {has_points, judge_least<Number>}, [](const Case& input) {
                return tests(4 * n_of(input));
            }};
}

// The stage `extend`, whose entry.cpp sends back the chain that the student's function has changed.

inline Case extending(const Points& chain, Point2 r) {
    return {polyline("chain", chain), point("r", r)};
}

/// The step of a scan at which a random one of the points arrives.
inline Case step_of_scan(Random& random, Points ordered) {
    const auto step = static_cast<Index>(random.below(2) == 0 ? ordered.size() - 1
                                                              : random.below(ordered.size()));
    const Point2 r = ordered[step];
    ordered.resize(step);
    return extending(scanned(ordered), r);
}

/// A long chain, of which nothing, a few points, half or nearly all must be popped.
inline Cases long_extensions() {
    Cases cases;
    for (const double depth : {-0.5, 10.5, 90'000.5, 1e7}) {
        cases.push_back(extending(hostile::parabola(600), {600, 600 * 600 - depth}));
    }
    return cases;
}

inline Points extended(const Case& input) {
    Points chain = input.points("chain");
    extend_by(chain, input.point("r"));
    return chain;
}

inline bool can_extend(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points chain = input.points("chain");
    return chain.empty() || (scanned(chain) == chain && variants::all_differ(chain) &&
                             chain.front() != input.point("r"));
}

template <std::uint64_t Number>
Verdict judge_extend(const Case& input) {
    const StudentStage<Number, Handles(const exercise::Oracle&, Handles, Handle)> student;
    const Points all = variants::joined(input.points("chain"), {input.point("r")});
    const Index k = all.size() - 1;
    const Points yours = reveal(all, student(all, handles(k), Handle(k)));
    const Points right = extended(input);
    if (yours == right) {
        return std::nullopt;
    }
    std::string words =
        "You left the chain as " + to_text(yours) + ", but it should be " + to_text(right) + ".";
    if (yours.empty() || yours.back() != all.back()) {
        words += " It must end at r.";
    } else if (const Index n = yours.size(); n >= 3) {
        const Sign turn = orientation(yours[n - 3], yours[n - 2], yours[n - 1]);
        if (turn <= 0) {
            words += std::string(turn < 0 ? " Yours turns right" : " Yours does not turn") +
                     " at " + to_text(yours[n - 2]) + ", so that point must be popped.";
        }
    }
    return Mistake{words, {polyline("your chain", yours)}, {polyline("the right chain", right)}};
}

template <std::uint64_t Number>
Stage stage_extend() {
    return {"extend", {can_extend, judge_extend<Number>}, [](const Case& input) {
                const double pops = n_of(input) + 1 - static_cast<double>(extended(input).size());
                return tests(3 * (pops + 1));
            }};
}

// The plots.

/// Reports the counts of a whole algorithm against n and h. `book` runs the library's version.
inline void plot_hull_counts(const Stage& stage, const std::string& bound, const auto& book) {
    const auto count = [&](Index size, Index n, Index h) {
        const Points all = with_hull(tier_random(), n, h);
        hullbook::OperationCounts counts;
        book(hullbook::CountingKernel(counts), hullbook::make_sites(all));
        return Count{size, cost_of(stage, given(all)).questions, counts.total(),
                     stage.budget(given(all)).questions};
    };
    Plot by_n{"n", "h = 12"};
    for (const Index n : {32, 128, 512, 2048}) {
        by_n.counts.push_back(count(n, n, 12));
    }
    Plot by_h{"h", "n = 256"};
    for (const Index h : {4, 16, 64, 256}) {
        by_h.counts.push_back(count(h, 256, h));
    }
    report_counts("tests", bound, {by_n, by_h});
}

}  // namespace hull_labs
