// Everything that an exercise's tests need. See docs/adding-an-exercise.md.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "hullbook/kernel/random.hpp"
#include "support/catch.hpp"
#include "support/grading/case.hpp"
#include "support/grading/process.hpp"
#include "support/samples.hpp"

namespace grading {

using exercise::Handle;
using hullbook::Random;
using hullbook::Sign;
using hullbook::to_text;
using Handles = std::vector<Handle>;

/// What is wrong with an answer, in geometric words, and what to draw over the input.
struct Mistake {
    std::string words;
    std::vector<Part> yours{};     // the student's answer
    std::vector<Part> expected{};  // a right answer
    std::vector<Part> evidence{};  // what shows the fault
};

/// Nothing, for a right answer.
using Verdict = std::optional<Mistake>;

/// How an exercise is judged.
struct Task {
    /// Whether the statement allows this input. Shrinking keeps to such inputs.
    bool (*valid)(const Case&);
    /// Calls the student's function and judges what it returns.
    Verdict (*judge)(const Case&);
    /// What the student's function receives, if `judge` derives that from the case. A failure
    /// prints this after the case.
    std::vector<Part> (*received)(const Case&) = nullptr;
    /// A failing input with this property, such as general position, keeps it as it shrinks.
    bool (*kept)(const Case&) = nullptr;
};

/// Runs one tier, which passes if every case does. Call it once in each TEST_CASE.
void grade(const Task& task, const Cases& cases);

/// Runs the budget tier: each call must be right, and stay within the budget for its input.
void grade(const Task& task, const Cases& cases, const std::function<Budget(const Case&)>& budget);

/// `count` valid cases made by `make(random, size)`, with sizes that grow from 1 to `max_size`.
/// Invalid ones are drawn again.
Cases random_cases(const Task& task, Index count, Index max_size,
                   const std::function<Case(Random&, Index size)>& make);

/// The tier's source of randomness, seeded from HULLBOOK_SEED.
Random& tier_random();

/// The process that runs the student's code.
WorkerProcess& worker();

/// Stands in for the student's function: `constexpr Student<decltype(exercise::f)> student;`
/// For an Oracle, pass the points that it hides. Handle number i stands for point i.
template <typename Function>
struct Student;

template <typename Result, typename... Parameters>
struct Student<Result(Parameters...)> {
    Result operator()(const wire::Sent<Parameters>&... arguments) const {
        std::string request;
        (wire::put(request, arguments), ...);
        const std::string reply = worker().call(request);
        std::string_view bytes = reply;
        return wire::take<Result>(bytes);
    }
};

/// The handles first, ..., first + count - 1.
Handles handles(Index count, Index first = 0);

/// The point behind a handle that the student returned. A false handle fails the case.
Point2 reveal(const Points& hidden, Handle handle);
Points reveal(const Points& hidden, const Handles& answer);

/// The points as "(0, 0) (1, 2)", cut short if there are many; "nothing" if there are none.
std::string to_text(const Points& list);

/// Judges `answer` as the vertices of the hull of `hidden`, counter-clockwise from the least.
Verdict judge_hull(const Points& hidden, const Handles& answer);

}  // namespace grading
