// Stage 1, which is about ranks and has no geometry.
#pragma once

#include <set>

#include "support/grading/labs/bridges.hpp"
#include "support/grading/labs/hull_labs.hpp"
#include "support/worker/indices.hpp"

namespace selection_stage {

using namespace bridges;
using namespace hull_labs;
using exercise::Oracle;
using std::to_string;

inline constexpr StudentStage<0, wire::Lists(const Oracle&, Handles, Index)> student_select;

inline Case selecting(const Points& all, Index k) {
    return {points("points", all), number("k", static_cast<double>(k))};
}

/// A sort must compare every two items that end up next to each other. Selection compares few,
/// unless they are close in the input too. `pairs` has the two points of each comparison in turn.
inline void refuse_sorting(const Points& all, const wire::Indices& pairs) {
    const Points sorted = hostile::sorted_xy(all);
    std::vector<Index> ranks;
    Index close = 0;
    for (const Point2& p : all) {
        const auto rank =
            static_cast<Index>(std::ranges::lower_bound(sorted, p, before) - sorted.begin());
        for (Index back = 1; back <= 8 && back <= ranks.size(); ++back) {
            const Index other = ranks[ranks.size() - back];
            close += other + 1 >= rank && other <= rank + 1 ? 1 : 0;
        }
        ranks.push_back(rank);
    }
    std::set<Index> compared;
    for (Index i = 0; i + 1 < pairs.size(); i += 2) {
        const auto [low, high] = std::minmax(ranks.at(pairs[i]), ranks.at(pairs[i + 1]));
        if (low + 1 == high) {
            compared.insert(low);
        }
    }
    if (20 * close < all.size() && 3 * compared.size() > all.size()) {
        wrong_method("Your answer is right. But of the " + to_string(all.size() - 1) +
                     " pairs that are neighbours in sorted order, you compared " +
                     to_string(compared.size()) +
                     ". Selection needs very few of them. Do you sort?");
    }
}

inline Verdict judge_select(const Case& input) {
    const Points all = input.points("points");
    const auto k = static_cast<Index>(input.number("k"));
    const wire::Lists reply = student_select(all, handles(all.size()), k);
    const Point2 yours = reveal(all, Handle(reply.at(0).at(0)));
    const Points sorted = hostile::sorted_xy(all);
    if (yours != sorted[k]) {
        return Mistake{"You returned the item " + to_string(reply[0][0]) + ", which stands for " +
                           to_text(yours) + " and has rank " +
                           to_string(std::ranges::find(sorted, yours) - sorted.begin()) +
                           ". The point of rank " + to_string(k) + " is " + to_text(sorted[k]) +
                           ".",
                       {point("your point", yours)},
                       {point("the point of rank k", sorted[k])}};
    }
    if (all.size() >= 1000) {
        refuse_sorting(all, reply.at(1));
    }
    return std::nullopt;
}

inline const Stage select_stage{"select_rank",
                                {[](const Case& input) {
                                     return well_formed(input) &&
                                            is_whole(input.number("k"), 0, n_of(input) - 1);
                                 },
                                 judge_select},
                                [](const Case& input) { return tests(40 * n_of(input)); }};

inline Case some_rank(Random& random, const Points& all) {
    return selecting(all, random.below(all.size()));
}

}  // namespace selection_stage
