#include <algorithm>
#include <cmath>

#include "hullbook/kernel/counting.hpp"
#include "hullbook/planar/chan.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/labs/chains.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr StudentStage<0, decltype(exercise::group_hulls)> student_groups;
constexpr StudentStage<1, decltype(exercise::tangent)> student_tangent;
constexpr StudentStage<2, decltype(exercise::wrap)> student_wrap;
constexpr StudentStage<3, decltype(exercise::guess)> student_guess;

std::vector<Points> groups_of(const Points& all, Index size) {
    std::vector<Points> groups;
    for (Index first = 0; first < all.size(); first += size) {
        groups.emplace_back(all.data() + first, all.data() + std::min(first + size, all.size()));
    }
    return groups;
}

bool is_size(double m) {
    return m >= 1 && m <= 1e9 && m == std::floor(m);
}

Index size_in(const Case& input, std::string_view name) {
    return static_cast<Index>(input.number(name));
}

// Stage 1.

Case grouping(const Points& all, Index m) {
    return {points("points", all), number("m", static_cast<double>(m))};
}

Verdict judge_groups(const Case& input) {
    const Points all = input.points("points");
    const Index m = size_in(input, "m");
    const std::vector<Points> groups = groups_of(all, m);
    const std::vector<Handles> chains = student_groups(all, handles(all.size()), m);
    if (chains.size() != groups.size()) {
        return Mistake{"The number of chains that you returned is " +
                       std::to_string(chains.size()) + ", but the number of groups is " +
                       std::to_string(groups.size()) + "."};
    }
    Verdict verdict;
    for (Index i = 0; i < groups.size() && !verdict; ++i) {
        verdict = judge_chain(reveal(all, chains[i]), lower_hull(groups[i]),
                              "the group " + to_text(groups[i]));
    }
    return verdict;
}

const Stage groups_stage{
    "group_hulls",
    {[](const Case& input) { return is_size(input.number("m")); }, judge_groups},
    [](const Case& input) {
        return tests(static_cast<double>(input.points("points").size()) *
                     (4 * lg(size_in(input, "m")) + 8));
    }};

// Stage 2.

Case touching(const Points& chain, Point2 p) {
    return {polyline("chain", chain), point("p", p)};
}

bool is_chain(const Points& chain) {
    return !chain.empty() && lower_hull(chain) == chain;
}

Verdict judge_tangent(const Case& input) {
    Points all = input.points("chain");
    const Point2 p = input.point("p");
    std::optional<Point2> best;
    for (const Point2& q : all) {
        best = compare_xy(p, q) < 0 && (!best || orientation(p, *best, q) <= 0) ? q : best;
    }
    const Index k = all.size();
    all.push_back(p);
    const std::optional<Handle> answer = student_tangent(all, handles(k), Handle(k));
    if (!answer) {
        return best ? Verdict{Mistake{
                          "You returned nothing, but " + to_text(*best) + " comes after p.",
                          {},
                          {segment("the tangent", p, *best)}}}
                    : std::nullopt;
    }
    const Point2 yours = reveal(all, *answer);
    Mistake mistake{"You returned " + to_text(yours), {segment("your tangent", p, yours)}};
    if (!best || compare_xy(p, yours) >= 0) {
        mistake.words += ", which does not come after p.";
        return mistake;
    }
    mistake.words +=
        ", but " + to_text(*best) +
        (orientation(p, yours, *best) == 0 ? " has the same slope from p, and is farther."
                                           : " has a smaller slope from p.");
    mistake.expected = {segment("the tangent", p, *best)};
    return yours == *best ? std::nullopt : Verdict{mistake};
}

const Stage tangent_stage{
    "tangent",
    {[](const Case& input) { return is_chain(input.points("chain")); }, judge_tangent},
    [](const Case& input) { return tests(6 * lg(input.points("chain").size()) + 12); }};

/// From a point of the set, which may be a vertex of the chain, to the lower hull of some of it.
Case touching_within(Random& random, Points all) {
    const Point2 p = all[random.below(all.size())];
    all.resize(1 + random.below(all.size()));
    return touching(lower_hull(all), p);
}

// Stage 3. The chains are those of the case's groups, so that any case can be shrunk.

Case wrapping(const Points& all, Index group, Index m) {
    return {points("points", all), number("group size", static_cast<double>(group)),
            number("m", static_cast<double>(m))};
}

std::vector<Points> chains_in(const Case& input) {
    std::vector<Points> chains = groups_of(input.points("points"), size_in(input, "group size"));
    std::ranges::transform(chains, chains.begin(), lower_hull);
    return chains;
}

Verdict judge_wrap(const Case& input) {
    Points all;
    std::vector<Handles> chains;
    for (const Points& chain : chains_in(input)) {
        chains.push_back(handles(chain.size(), all.size()));
        all.insert(all.end(), chain.begin(), chain.end());
    }
    const Points hull = lower_hull(all);
    const Handle start(static_cast<Index>(std::ranges::find(all, hull.front()) - all.begin()));
    const Index m = size_in(input, "m");
    const Points yours = reveal(all, student_wrap(all, chains, start, m));
    if (hull.size() <= m && yours.empty()) {
        return Mistake{"You returned an empty list, for \"too small\". But the lower hull is " +
                           to_text(hull) + ", and its size, " + std::to_string(hull.size()) +
                           ", is not more than m.",
                       {},
                       {polyline("the lower hull", hull)}};
    }
    if (hull.size() <= m) {
        return judge_chain(yours, hull, "these chains");
    }
    if (yours.empty()) {
        return std::nullopt;
    }
    return Mistake{"You returned " + to_text(yours) + ". But the lower hull has " +
                       std::to_string(hull.size()) +
                       " vertices, which is more than m, so the answer is an empty list.",
                   {polyline("your chain", yours)},
                   {polyline("the lower hull", hull)}};
}

const Stage wrap_stage{
    "wrap",
    {[](const Case& input) {
         return !input.points("points").empty() && is_size(input.number("group size")) &&
                is_size(input.number("m"));
     },
     judge_wrap,
     [](const Case& input) {
         std::vector<Part> parts;
         for (const Points& chain : chains_in(input)) {
             parts.push_back(polyline("chain " + std::to_string(parts.size()), chain));
         }
         parts.push_back(input.parts.back());
         return parts;
     }},
    [](const Case& input) {
        const std::vector<Points> chains = chains_in(input);
        const Index passes =
            std::min(size_in(input, "m"), lower_hull(input.points("points")).size()) + 1;
        const Index longest = std::ranges::max(chains, {}, &Points::size).size();
        return tests(static_cast<double>(passes * chains.size()) * (6 * lg(longest) + 16));
    }};

/// With a cap that is just too small, just enough, or ample.
Case wrapping_near_cap(Random& random, const Points& all) {
    const Index group = 1 + random.below(all.size());
    return wrapping(all, group, std::max<Index>(1, lower_hull(all).size() + random.below(4) - 1));
}

// Stage 4.

Verdict judge_lower_hull(const Points& all) {
    return judge_chain(reveal(all, student_guess(all, handles(all.size()))), lower_hull(all),
                       "these points");
}

/// A large input is compared with its first 64th, if that has the same small hull.
Verdict judge_guess(const Case& input) {
    const Points all = input.points("points");
    const Points few(all.data(), all.data() + all.size() / 64);
    if (all.size() < 8192 || lower_hull(few) != lower_hull(all) || lower_hull(few).size() > 4) {
        return judge_lower_hull(all);
    }
    if (Verdict verdict = judge_lower_hull(few)) {
        return verdict;
    }
    const std::uint64_t before = worker().cost.questions;
    Verdict verdict = judge_lower_hull(all);
    if (!verdict && worker().cost.questions > 80 * before) {
        wrong_method("Your hull is right. But you made " + std::to_string(before) +
                     " tests on the first " + std::to_string(few.size()) + " points, and " +
                     std::to_string(worker().cost.questions) + " on all " +
                     std::to_string(all.size()) +
                     ", which have the same hull. Chan's cost for each point does not grow with n. "
                     "Do you sort them all, or all that a filter leaves?");
    }
    return verdict;
}

const Stage guess_stage{
    "guess",
    {[](const Case& input) { return !input.points("points").empty(); }, judge_guess},
    [](const Case& input) {
        const Points all = input.points("points");
        return tests(static_cast<double>(all.size()) * (12 * lg(lower_hull(all).size()) + 24));
    }};

Case guessing(const Points& all) {
    return {points("points", all)};
}

using Source = Points (*)(Random&, Index);

Cases random_groupings(Source source) {
    return random_cases(groups_stage.task, 80, 30, [&](Random& random, Index n) {
        const Points all = source(random, n - 1);
        return grouping(all, 1 + random.below(n));
    });
}

Cases random_touchings(Source source) {
    return random_cases(tangent_stage.task, 200, 30, [&](Random& random, Index n) {
        return touching_within(random, source(random, n));
    });
}

Cases random_wrappings(Source source) {
    return random_cases(wrap_stage.task, 120, 30, [&](Random& random, Index n) {
        return wrapping_near_cap(random, source(random, n));
    });
}

Cases random_guessings(Source source) {
    return random_cases(guess_stage.task, 80, 40,
                        [&](Random& random, Index n) { return guessing(source(random, n)); });
}

const Points five{{0, 0}, {4, 1}, {2, 3}, {1, 5}, {5, 4}};

}  // namespace

TEST_CASE("group_hulls") {
    Cases large{grouping(with_lower_hull(tier_random(), 1000, 3), 500)};
    for (const hostile::Order order : hostile::all_orders) {
        large.push_back(grouping(hostile::arranged(hostile::parabola(500), order), 500));
    }
    for (const Points& all : hostile::odd_pivot_traps(hostile::parabola(601), 290)) {
        large.push_back(grouping(all, 601));
    }
    grade_stage(groups_stage, grouping(five, 3), {random_groupings(general_input), large});
}

TEST_CASE("tangent") {
    // The tangent from (x, x^2 - d^2) touches the parabola at x + d.
    Cases large;
    for (const double x : {-0.5, 300.5, 990.5, 1200.5}) {
        for (const double d : {0.2, 333.3, 600.2, 2000.0}) {
            large.push_back(touching(hostile::parabola(1000), {x, x * x - d * d}));
        }
    }
    grade_stage(tangent_stage, touching({{0, 6}, {2, 3}, {4, 2}, {7, 8}}, {1, 0}),
                {random_touchings(general_input), large});
}

TEST_CASE("wrap") {
    const Points many = with_lower_hull(tier_random(), 1000, 1000);
    grade_stage(wrap_stage, wrapping(five, 3, 4),
                {{wrapping(five, 3, 2)},
                 random_wrappings(general_input),
                 {wrapping(many, 500, 1000), wrapping(many, 100, 10),
                  wrapping(with_lower_hull(tier_random(), 1000, 5), 500, 1000)}});
}

TEST_CASE("guess") {
    Random& random = tier_random();
    // With four vertices, a filter by the two ends and one more point leaves many points to sort.
    grade_stage(
        guess_stage, guessing(five),
        {random_guessings(general_input),
         {guessing(with_lower_hull(random, 1030, 1030)),
          guessing(with_lower_hull(random, 2000, 17)), guessing(hostile::doubling_parabola(1000)),
          guessing(with_lower_hull(random, 8192, 4))}});
}

TEST_CASE("degenerate") {
    Round groupings{groups_stage, random_groupings(samples::awkward)};
    Round touchings{tangent_stage, random_touchings(samples::awkward)};
    Round wrappings{wrap_stage, random_wrappings(samples::awkward)};
    Round guessings{guess_stage, random_guessings(samples::awkward)};
    for (const Points& all : samples::degenerate()) {
        for (Index m = 1; m <= all.size(); ++m) {
            groupings.cases.push_back(grouping(all, m));
            touchings.cases.push_back(touching(lower_hull(all), all[m - 1]));
            wrappings.cases.push_back(wrapping(all, m, lower_hull(all).size()));
        }
        if (!all.empty()) {
            guessings.cases.push_back(guessing(all));
        }
    }
    // From below and beside a chain, along each of its edges.
    for (const Point2& p : hostile::filled_triangle(9)) {
        touchings.cases.push_back(touching({{2, 4}, {3, 2}, {4, 1}, {5, 1}, {6, 2}, {6, 3}}, p));
    }
    for (const Points& all : {Points(600, {1, 1}), samples::on_line(tier_random(), 600),
                              hostile::filled_triangle(30)}) {
        groupings.cases.push_back(grouping(all, 600));
        guessings.cases.push_back(guessing(all));
    }
    grade_rounds({groupings, touchings, wrappings, guessings});
}

TEST_CASE("counts", "[.counts]") {
    const auto count = [](Index size, Index n, Index h) {
        const Case input = guessing(with_lower_hull(tier_random(), n, h));
        hullbook::OperationCounts book;
        chan_lower_hull(hullbook::CountingKernel(book),
                        hullbook::make_sites(input.points("points")));
        return Count{size, cost_of(guess_stage, input).questions, book.total(),
                     guess_stage.budget(input).questions};
    };
    Plot by_n{"n", "h = 12"};
    for (const Index n : {32, 128, 512, 2048}) {
        by_n.counts.push_back(count(n, n, 12));
    }
    Plot by_h{"h", "n = 512"};
    for (const Index h : {3, 8, 16, 32, 128, 512}) {
        by_h.counts.push_back(count(h, 512, h));
    }
    report_counts("tests", "n (12 lg h + 24)", {by_n, by_h});
}
