// Runs one tier. ./course sets these in the environment:
//   HULLBOOK_WORKER   the program that holds the student's function
//   HULLBOOK_REPORT   where to write the result
//   HULLBOOK_SEED     the seed of the random cases
//   HULLBOOK_EXPLAIN  if set, a failing input is shrunk and a crash is traced to its line
// For `./course try`, one of these takes the place of the tier's own cases:
//   HULLBOOK_FORMS    if set, nothing is run, and the report has a case of each form
//   HULLBOOK_INPUT    a file with the one case to run; under a budget only if HULLBOOK_BUDGET is
//   set
#include <cstdlib>
#include <fstream>
#include <stdexcept>

#include "support/grading/failure.hpp"
#include "support/grading/grading.hpp"
#include "support/grading/report.hpp"
#include "support/grading/shrink.hpp"
#include "support/grading/trial.hpp"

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
    Limits trial = runaway ? Limits{20, 100, 8 << 20, 1 << 16} : limits;
    trial.silent = true;
    const std::uint64_t first_start = worker().starts;
    std::uint64_t calls = 0;
    const bool keeps = task.kept != nullptr && task.kept(finding.input);
    const Case smallest = shrink(finding.input, [&](const Case& candidate) {
        // Effort is bounded by counts, so that the result does not depend on the machine.
        if (calls >= 4000 || worker().starts - first_start >= 30 || !task.valid(candidate) ||
            (keeps && !task.kept(candidate))) {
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

/// Tells leftover prints from an endless loop that prints, by running the case again in silence.
/// Returns whether the prints alone are to blame.
bool blame_prints(const Task& task, Finding& finding, Limits limits) {
    constexpr std::size_t enough_to_slow = 1 << 14;
    if (finding.kind != "output" &&
        (finding.kind != "hang" || finding.output.size() < enough_to_slow)) {
        return false;
    }
    const bool flooded = finding.output.size() > limits.output_bytes;
    limits.silent = true;
    limits.milliseconds *= 2;  // a print that goes nowhere still takes some time
    const std::optional<Finding> silent = try_case(task, finding.input, limits);
    worker().stop();
    if (silent && silent->kind == "output") {
        return false;
    }
    const std::string fault = flooded ? "Your code printed more than " +
                                            std::to_string(limits.output_bytes >> 20) +
                                            " MB on one input"
                                      : "Your code spent all its time on printing";
    if (silent && runs_away(silent->kind)) {
        if (flooded) {
            finding.mistake.words =
                fault +
                ", and did not finish even with its prints silenced. Does a loop fail to end?";
        }
        return false;
    }
    finding.kind = "output";
    finding.mistake.words = fault + ", so remove your prints. Without them, " +
                            (silent ? "there is another fault. " + silent->mistake.words
                                    : "its answer to this input is right.");
    return true;
}

/// Makes a finding as easy to act on as it can be. Returns whether its input was shrunk.
bool explain_finding(const Task& task, Finding& finding, Limits limits) {
    if (finding.kind == "todo" || finding.kind == "budget" || blame_prints(task, finding, limits)) {
        return false;
    }
    // Shrinking copies the input for each trial, which is too slow for the largest ones.
    if (!finding.input.example && item_count(finding.input) <= 2000) {
        const Finding before = finding;
        limits.budget = {};
        worker().stop();
        const bool shrunk = shrink_finding(task, finding, limits);
        if (before.kind == "output" && finding.kind == "output") {
            finding.mistake = before.mistake;
        }
        return shrunk;
    }
    if (finding.kind == "crash") {
        worker().name_lines = true;
        finding = try_case(task, finding.input, limits).value_or(finding);
    }
    return false;
}

void write_report(const std::string& json) {
    std::ofstream(setting("HULLBOOK_REPORT", "/dev/null")) << json;
}

/// Runs the student's own input, and reports on it even if the answer is right.
void run_trial(const Task& task, const Case& input,
               const std::function<Limits(const Case&)>& limits_for) {
    if (!task.valid(input)) {
        write_report(report_json(Finding{"invalid", input, {}, ""}, false));
        return;
    }
    Limits limits = setting("HULLBOOK_BUDGET").empty() ? Limits{} : limits_for(input);
    limits.milliseconds += 1000 + std::min<std::uint64_t>(item_count(input) / 2, 30000);
    worker().name_lines = true;
    const std::optional<Finding> found = try_case(task, input, limits);
    Finding finding = found.value_or(Finding{"passed", input, {}, worker().output});
    finding.cost = worker().total;
    blame_prints(task, finding, limits);
    worker().stop();
    if (task.received != nullptr) {
        finding.received = task.received(input);
    }
    write_report(report_json(finding, false));
}

std::string tier_name() {
#ifdef CATCH_VERSION_MAJOR
    return Catch::getResultCapture().getCurrentTestName();
#else
    return setting("HULLBOOK_TIER");
#endif
}

void run_tier(const Task& task, const Cases& cases,
              const std::function<Limits(const Case&)>& limits_for) {
    REQUIRE_FALSE(cases.empty());
    if (!setting("HULLBOOK_FORMS").empty()) {
        write_report(forms_json(one_of_each_form(cases)));
        return;
    }
    if (const std::string path = setting("HULLBOOK_INPUT"); !path.empty()) {
        if (const std::optional<Case> input = read_case(path)) {
            run_trial(task, *input, limits_for);
        }
        return;
    }
    std::optional<Finding> finding;
    for (Index i = 0; i < cases.size() && !finding; ++i) {
        if (!task.valid(cases[i])) {
            FAIL("Case " << i << " of this tier breaks the exercise's own rules.");
        }
        finding = try_case(task, cases[i], limits_for(cases[i]));
    }
    bool shrunk = false;
    if (finding) {
        finding->input.example = finding->input.example || tier_name() == "examples";
        shrunk = !setting("HULLBOOK_EXPLAIN").empty() &&
                 explain_finding(task, *finding, limits_for(finding->input));
    }
    worker().stop();
    if (finding && task.received != nullptr) {
        finding->received = task.received(finding->input);
    }
    write_report(report_json(finding, shrunk));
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
        // The count must run out long before the time does: allow 20 microseconds a test.
        if (limits.budget.questions != wire::unlimited) {
            limits.milliseconds += limits.budget.questions / 50;
        }
        return limits;
    });
}

}  // namespace grading
