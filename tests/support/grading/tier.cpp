// Runs one tier. ./course sets these in the environment:
//   HULLBOOK_WORKER   the program that holds the student's function
//   HULLBOOK_REPORT   where to write the result
//   HULLBOOK_SEED     the seed of the random cases
//   HULLBOOK_EXPLAIN  if set, a failing input is shrunk and a crash is traced to its line
#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "support/grading/failure.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/report.hpp"
#include "support/grading/shrink.hpp"

namespace grading {
namespace {

std::string setting(const char* name, const char* otherwise = "") {
    const char* value = std::getenv(name);
    return value != nullptr ? value : otherwise;
}

std::optional<Finding> try_case(const Task& task, const Case& input, const Limits& limits) {
    worker().limits = limits;
    Verdict verdict;
    if (const std::optional<Failure> failure = failure_of([&] { verdict = task.judge(input); })) {
        return Finding{failure->kind, input, {failure->words}, worker().output};
    }
    if (verdict) {
        return Finding{"wrong", input, *verdict, worker().output};
    }
    return std::nullopt;
}

/// An endless loop meets whichever of these limits comes first.
bool runs_away(const std::string& kind) {
    return kind == "hang" || kind == "memory" || kind == "output";
}

/// Replaces the finding with one for a smaller input. Returns whether that worked.
bool shrink_finding(const Task& task, Finding& finding, const Limits& limits) {
    const bool runaway = runs_away(finding.kind);
    // Trial runs get short limits. The result is then confirmed under the real ones.
    const Limits trial = runaway ? Limits{20, 100, 8 << 20, 1 << 16} : limits;
    const std::uint64_t first_start = worker().starts;
    std::uint64_t calls = 0;
    const Case smallest = shrink(finding.input, [&](const Case& candidate) {
        // Effort is bounded by counts, so that the result does not depend on the machine.
        if (calls >= 4000 || worker().starts - first_start >= 30 || !task.valid(candidate)) {
            return false;
        }
        ++calls;
        const std::optional<Finding> found = try_case(task, candidate, trial);
        return found && (runaway ? runs_away(found->kind) : found->kind == finding.kind);
    });
    worker().stop();
    worker().name_lines = true;
    const std::optional<Finding> confirmed = try_case(task, smallest, limits);
    finding = confirmed.value_or(finding);
    return confirmed.has_value();
}

Index item_count(const Case& input) {
    Index count = 0;
    for (const Part& part : input.parts) {
        count += part.size();
    }
    return count;
}

void run_tier(const Task& task, const Cases& cases,
              const std::function<Limits(const Case&)>& limits_for) {
    REQUIRE_FALSE(cases.empty());
    std::optional<Finding> finding;
    for (Index i = 0; i < cases.size() && !finding; ++i) {
        if (!task.valid(cases[i])) {
            FAIL("Case " << i << " of this tier breaks the exercise's own rules.");
        }
        finding = try_case(task, cases[i], limits_for(cases[i]));
    }
    bool shrunk = false;
    if (finding && !setting("HULLBOOK_EXPLAIN").empty() && finding->kind != "todo" &&
        finding->kind != "budget") {
        // Shrinking copies the input for each trial, which is too slow for the largest ones.
        if (item_count(finding->input) <= 2000) {
            Limits limits = limits_for(finding->input);
            limits.budget = {};
            shrunk = shrink_finding(task, *finding, limits);
        } else if (finding->kind == "crash") {
            worker().name_lines = true;
            finding = try_case(task, finding->input, limits_for(finding->input)).value_or(*finding);
        }
    }
    worker().stop();
    if (finding && task.received != nullptr) {
        finding->received = task.received(finding->input);
    }
    std::ofstream(setting("HULLBOOK_REPORT", "/dev/null")) << report_json(finding, shrunk);
    INFO((finding ? finding->mistake.words : ""));
    REQUIRE_FALSE(finding.has_value());
}

}  // namespace

WorkerProcess& worker() {
    static WorkerProcess process(setting("HULLBOOK_WORKER"));
    return process;
}

Random& tier_random() {
    static Random random(std::stoull(setting("HULLBOOK_SEED", "1")));
    return random;
}

Cases random_cases(const Task& task, Index count, Index max_size,
                   const std::function<Case(Random&, Index)>& make) {
    Cases cases;
    for (Index attempt = 0, refused = 0; cases.size() < count; ++attempt) {
        if (attempt > 200 * count) {
            throw std::logic_error("hardly any of the generated cases are valid");
        }
        // Most cases are small. A size at which nothing is valid is soon left behind.
        const Index done = cases.size() + 1;
        const Index size = 1 + (max_size - 1) * done * done / (count * count) + refused / 20;
        Case input = make(tier_random(), std::min(size, max_size));
        refused = task.valid(input) ? 0 : refused + 1;
        if (refused == 0) {
            cases.push_back(std::move(input));
        }
    }
    return cases;
}

void grade(const Task& task, const Cases& cases) {
    run_tier(task, cases, [](const Case&) { return Limits{}; });
}

void grade(const Task& task, const Cases& cases, const std::function<Budget(const Case&)>& budget) {
    run_tier(task, cases, [&](const Case& input) {
        Limits limits{.budget = budget(input)};
        // The count must run out long before the time does: allow 20 microseconds a question.
        if (limits.budget.questions != wire::unlimited) {
            limits.milliseconds += limits.budget.questions / 50;
        }
        return limits;
    });
}

}  // namespace grading
