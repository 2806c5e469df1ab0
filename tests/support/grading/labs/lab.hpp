// For labs, in which a student writes a whole algorithm in stages. See docs/adding-a-lab.md.
#pragma once

#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include "support/grading/grading.hpp"

namespace grading {

/// Stands in for the function at place `Number`, from 0, in the list that entry.cpp serves.
template <std::uint64_t Number, typename Function>
struct StudentStage;

template <std::uint64_t Number, typename Result, typename... Parameters>
struct StudentStage<Number, Result(Parameters...)> {
    Result operator()(const wire::Sent<Parameters>&... arguments) const {
        return Student<Result(std::uint64_t, Parameters...)>{}(Number, arguments...);
    }
};

/// Whether no two different points of the case share an x or a y, and no three are collinear.
/// More than 60 points are not examined.
bool in_general_position(const Case& input);

/// Whole points in general position, as few digits long as their number allows. At most 60.
Points general_points(Random& random, Index count);

/// The logarithm to base 2.
inline double lg(Index count) {
    return std::log2(static_cast<double>(count));
}

/// A budget of this many tests.
inline Budget tests(double count) {
    return {.questions = static_cast<std::uint64_t>(count)};
}

/// One function of a lab, and how it is judged.
struct Stage {
    std::string name;  // of the function, and of its tier
    Task task;
    std::function<Budget(const Case&)> budget{};  // holds in every tier
    /// A failing input with this property keeps it as it shrinks.
    bool (*general)(const Case&) = in_general_position;
};

/// Some cases of a stage.
struct Round {
    const Stage& stage;
    Cases cases;
};

/// Runs the tier of one stage, on input in general position. Its example is the statement's.
void grade_stage(const Stage& stage, const Case& example, const std::vector<Cases>& cases);

/// Runs the degenerate tier: each stage in turn, so that a mistake is found where it is made.
void grade_rounds(const std::vector<Round>& rounds);

/// Fails the case for its counts, if they show that the method is not the lab's.
[[noreturn]] void wrong_method(const std::string& words);

/// The student's count on one input, beside the book's and the bound.
struct Count {
    std::uint64_t size;  // the place along the plot's axis
    std::uint64_t yours;
    std::uint64_t book;
    std::uint64_t bound;
};

/// Counts against one quantity, such as n, while the others stay as `fixed` says.
struct Plot {
    std::string against;
    std::string fixed;
    std::vector<Count> counts{};
};

/// Judges one case of a stage, which must pass, and returns what its last call cost.
Cost cost_of(const Stage& stage, const Case& input);

/// Writes the plots for ./course. Call it once, in the hidden TEST_CASE("counts", "[.counts]").
void report_counts(const std::string& counted, const std::string& bound,
                   const std::vector<Plot>& plots);

}  // namespace grading
