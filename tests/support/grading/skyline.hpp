// For exercises that ask for the points that no other point dominates.
#pragma once

#include <algorithm>

#include "support/grading/grading.hpp"

namespace grading {

inline bool dominates(Point2 q, Point2 p) {
    return q.x >= p.x && q.y >= p.y && q != p;
}

/// The distinct maxima, from left to right.
inline Points maxima_of(Points all) {
    std::sort(all.begin(), all.end(), [](Point2 p, Point2 q) { return compare_xy(p, q) > 0; });
    Points maxima;
    for (const Point2 p : all) {
        if (maxima.empty() || p.y > maxima.back().y) {
            maxima.push_back(p);
        }
    }
    return {maxima.rbegin(), maxima.rend()};
}

/// The steps that join the maxima. Whatever lies under them is dominated.
inline Points staircase(const Points& maxima) {
    Points steps;
    for (const Point2 p : maxima) {
        if (!steps.empty()) {
            steps.push_back({steps.back().x, p.y});
        }
        steps.push_back(p);
    }
    return steps;
}

/// Judges `answer` as the distinct maxima of `all`, from left to right.
inline Verdict judge_skyline(const Points& all, const Handles& answer) {
    const Points yours = reveal(all, answer);
    const Points maxima = maxima_of(all);
    if (yours == maxima) {
        return std::nullopt;
    }
    const auto mistake = [&](const std::string& why, Point2 p) {
        return Mistake{.words = "You returned " + to_text(yours) + ", but " + why,
                       .yours = {points("your maxima", yours)},
                       .expected = {polyline("the skyline", staircase(maxima))},
                       .evidence = {point("this point", p)}};
    };
    for (const Point2 p : yours) {
        for (const Point2 q : maxima) {
            if (dominates(q, p)) {
                return mistake(to_text(p) + " is dominated by " + to_text(q) +
                                   ", which is at least as far right and at least as high.",
                               p);
            }
        }
    }
    for (const Point2 p : maxima) {
        const auto copies = std::count(yours.begin(), yours.end(), p);
        if (copies == 0) {
            return mistake("nothing dominates " + to_text(p) + ", and it is missing.", p);
        }
        if (copies > 1) {
            return mistake(to_text(p) + " is there more than once. List each place once.", p);
        }
    }
    for (Index i = 1; i < yours.size(); ++i) {
        if (yours[i].x < yours[i - 1].x) {
            return mistake(to_text(yours[i]) + " lies further left than " + to_text(yours[i - 1]) +
                               ", and must come before it.",
                           yours[i]);
        }
    }
    return std::nullopt;
}

}  // namespace grading
