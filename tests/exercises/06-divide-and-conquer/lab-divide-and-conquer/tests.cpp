#include <algorithm>
#include <array>
#include <set>

#include "hullbook/planar/divide_conquer.hpp"
#include "support/grading/inputs/pivots.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "task.hpp"

namespace {

using namespace hull_labs;

/// What entry.cpp sends back: the answer, and then the ends of the tangents that were reported.
using WithTangents = std::vector<Handles>(const exercise::Oracle&, const Handles&);

constexpr StudentStage<0, decltype(exercise::walk_to_tangent)> student_walk;
constexpr StudentStage<1, WithTangents> student_half;
constexpr StudentStage<2, WithTangents> student_hull;

// Stage 1.

Case merging(const Points& left, const Points& right) {
    return {polyline("left", left), polyline("right", right)};
}

/// The half hulls of the two parts of the sorted points, cut anywhere.
Case cut_anywhere(Random& random, const Points& all) {
    const Points sorted = as_sorted(random, all).points("points");
    const auto cut = sorted.begin() + static_cast<long>(random.below(sorted.size()));
    return merging(scanned({sorted.begin(), cut}), scanned({cut, sorted.end()}));
}

bool can_merge(const Case& input) {
    const Points left = input.points("left");
    const Points right = input.points("right");
    return well_formed(input) && !left.empty() && !right.empty() &&
           is_monotone(variants::joined(left, right)) && scanned(left) == left &&
           scanned(right) == right;
}

/// Found by a scan, which leaves a beginning of `left` and then an end of `right`.
exercise::Positions tangent_of(const Points& left, const Points& right) {
    const Points merged = scanned(variants::joined(left, right));
    const auto kept = static_cast<Index>(std::ranges::mismatch(left, merged).in1 - left.begin());
    return {kept - 1, right.size() - (merged.size() - kept)};
}

std::string positions_text(exercise::Positions at) {
    return "i = " + std::to_string(at.i) + " and j = " + std::to_string(at.j);
}

Verdict judge_walk(const Case& input) {
    const Points left = input.points("left");
    const Points right = input.points("right");
    const exercise::Positions yours = student_walk(
        variants::joined(left, right), handles(left.size()), handles(right.size(), left.size()));
    const exercise::Positions truth = tangent_of(left, right);
    const auto [i, j] = yours;
    if (i == truth.i && j == truth.j) {
        return std::nullopt;
    }
    Mistake mistake{"You returned " + positions_text(yours) + ", but the tangent has " +
                        positions_text(truth) + ".",
                    {},
                    {segment("the tangent", left[truth.i], right[truth.j])}};
    if (i >= left.size() || j >= right.size()) {
        mistake.words += i >= left.size() ? " There is no left[i]." : " There is no right[j].";
        return mistake;
    }
    mistake.yours = {segment("your tangent", left[i], right[j])};
    if (i > 0 && orientation(left[i - 1], left[i], right[j]) <= 0) {
        mistake.words += " Your joined chain does not turn left at " + to_text(left[i]) + ".";
    } else if (j + 1 < right.size() && orientation(left[i], right[j], right[j + 1]) <= 0) {
        mistake.words += " Your joined chain does not turn left at " + to_text(right[j]) + ".";
    } else {
        mistake.words += " You walked past the vertex " +
                         to_text(i < truth.i ? left[truth.i] : right[truth.j]) + ".";
    }
    return mistake;
}

const Stage walk_stage{"walk_to_tangent", {can_merge, judge_walk}, [](const Case& input) {
                           const Points left = input.points("left");
                           const auto [i, j] = tangent_of(left, input.points("right"));
                           return tests(6 * static_cast<double>(left.size() - i + j));
                       }};

// Stage 2. A scan makes about as many tests as the recursion, so only the tangents tell them apart.

using Tangent = std::array<double, 4>;  // x and y of one end, and then of the other
using Tangents = std::set<Tangent>;

/// Adds the tangent of each merge, and returns the half hull. The first half of an odd list gets
/// `extra` points, 0 or 1, more than half of the rest.
Points add_tangents(const Points& sorted, Index extra, Tangents& tangents) {
    if (sorted.size() <= 1) {
        return sorted;
    }
    const auto cut = sorted.begin() + static_cast<long>((sorted.size() + extra) / 2);
    const Points left = add_tangents({sorted.begin(), cut}, extra, tangents);
    const Points right = add_tangents({cut, sorted.end()}, extra, tangents);
    const auto [i, j] = tangent_of(left, right);
    tangents.insert({left[i].x, left[i].y, right[j].x, right[j].y});
    return scanned(variants::joined(left, right));
}

/// Judges the tangents that were reported for Half(sorted).
Verdict judge_tangents(const Points& sorted, const Tangents& yours) {
    std::array<Tangents, 2> right;
    for (const Index extra : {0, 1}) {
        add_tangents(sorted, extra, right[extra]);
        if (yours == right[extra]) {
            return std::nullopt;
        }
    }
    const auto lacking = [](const Tangents& some, const Tangents& others) {
        std::vector<Tangent> rest;
        std::ranges::set_difference(some, others, std::back_inserter(rest));
        return rest;
    };
    const Tangents& nearer =
        right[lacking(yours, right[1]).size() < lacking(yours, right[0]).size() ? 1 : 0];
    const std::vector<Tangent> stray = lacking(yours, nearer);
    const Tangent fault = stray.empty() ? lacking(nearer, yours).front() : stray.front();
    const Point2 from{fault[0], fault[1]};
    const Point2 to{fault[2], fault[3]};
    const std::string call = "found_tangent(" + to_text(from) + ", " + to_text(to) + ")";
    if (stray.empty()) {
        return Mistake{.words = "The vertices that you returned are right, but you never called " +
                                call + ". Every merge must report its tangent, even a merge of " +
                                "two single points.",
                       .expected = {segment("the missing tangent", from, to)}};
    }
    return Mistake{"The vertices that you returned are right, but you called " + call +
                       ", and no merge has that tangent. Do you cut each list in the middle, and "
                       "report left[i] and then right[j]?",
                   {segment("your tangent", from, to)}};
}

/// The reported tangents, by their direction: those that do not fall, and then those that do.
std::array<Tangents, 2> by_direction(const Points& ends) {
    std::array<Tangents, 2> tangents;
    for (Index i = 0; i + 1 < ends.size(); i += 2) {
        tangents[compare_xy(ends[i], ends[i + 1]) > 0 ? 1 : 0].insert(
            {ends[i].x, ends[i].y, ends[i + 1].x, ends[i + 1].y});
    }
    return tangents;
}

Verdict judge_recursion(const Case& input) {
    const Points all = input.points("points");
    const std::vector<Handles> answer = student_half(all, handles(all.size()));
    if (Verdict verdict = judge_half(all, answer.at(0))) {
        return verdict;
    }
    auto [tangents, falling] = by_direction(reveal(all, answer.at(1)));
    tangents.merge(falling);
    return judge_tangents(all, tangents);
}

const Stage half_stage{
    "half",
    {[](const Case& input) { return has_points(input) && is_monotone(input.points("points")); },
     judge_recursion},
    [](const Case& input) { return tests(12 * n_of(input)); }};

// Stage 3.

Verdict judge_whole(const Case& input) {
    const Points all = input.points("points");
    const std::vector<Handles> answer = student_hull(all, handles(all.size()));
    if (Verdict verdict = judge_hull(all, answer.at(0))) {
        return verdict;
    }
    const auto [lower, upper] = by_direction(reveal(all, answer.at(1)));
    const Points sorted = sorted_distinct(all);
    if (sorted.size() <= 2) {
        return std::nullopt;  // an answer may return these at once
    }
    const Verdict verdict = judge_tangents(sorted, lower);
    return verdict ? verdict : judge_tangents(variants::reversed(sorted), upper);
}

const Stage whole_stage{"divide_and_conquer",
                        {well_formed, judge_whole},
                        [](const Case& input) { return sorting_budget(input, 8, 32); },
                        three_untied};

const Points four{{0, 3}, {1, 1}, {3, 4}, {5, 0}};

}  // namespace

TEST_CASE("walk_to_tangent") {
    // Two long bowls side by side, at heights that make the walk short, long or one-sided.
    const Points bowl = variants::moved(hostile::parabola(400), {0, 0.25});
    const Points mirrored = variants::reversed(variants::images(hostile::parabola(400), 1));
    Cases large{merging(variants::moved(mirrored, {-1, 0}), bowl)};
    for (const double height : {-300'000.5, 1000.5, 100'000.5}) {
        large.push_back(merging(bowl, variants::moved(mirrored, {900.125, height})));
    }
    grade_stage(
        walk_stage, merging({{0, 3}, {1, 1}}, {{3, 4}, {5, 0}}),
        {{merging({{0, 12}, {2, 7}, {3, 9}, {4, 17}}, {{5, 10}, {6, 0}, {7, -7}, {10, -1}})},
         drawn(walk_stage, untied, cut_anywhere),
         large});
}

TEST_CASE("half") {
    Random& random = tier_random();
    grade_stage(half_stage, given(four),
                {{given(variants::reversed(four))},
                 drawn(half_stage, untied, as_sorted),
                 {given(hostile::parabola(300)), as_sorted(random, with_hull(random, 2048, 30))}});
}

TEST_CASE("divide_and_conquer") {
    Random& random = tier_random();
    Cases traps;
    for (const Points& all : hostile::odd_pivot_traps(hostile::parabola(601), 290)) {
        traps.push_back(given(all));
    }
    grade_stage(
        whole_stage, given({{3, 4}, {5, 0}, {0, 3}, {1, 1}}),
        {drawn(whole_stage, untied, as_given),
         traps,
         {given(variants::reversed(hostile::parabola(600))), given(with_hull(random, 1100, 9))}});
}

TEST_CASE("degenerate") {
    grade_rounds(
        {tied_round(walk_stage, cut_anywhere,
                    {merging({{0, 0}, {1, 0}}, {{2, 0}}), merging({{0, 0}}, {{1, 0}, {2, 0}}),
                     merging({{0, 2}, {1, 0}, {2, 0}}, {{3, 0}, {4, 0}, {4, 2}})}),
         tied_round(half_stage, as_sorted), tied_round(whole_stage, as_given, {given({})})});
}

TEST_CASE("counts", "[.counts]") {
    plot_hull_counts(whole_stage, "n (8 lg n + 32)", [](const auto& kernel, const auto& sites) {
        hullbook::divide_and_conquer(kernel, sites);
    });
}
