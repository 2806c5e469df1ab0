// One call of the worker, and what its reply means, however the bytes travel.
#include <cstdio>
#include <cstdlib>

#include "support/grading/process.hpp"

namespace grading {
namespace {

/// Appends to the file that HULLBOOK_KEEP_REQUESTS names, which a worker can later run alone.
void keep_for_debugger(const std::string& request, const std::string& arguments) {
    static const char* const path = std::getenv("HULLBOOK_KEEP_REQUESTS");
    if (std::FILE* file = path != nullptr ? std::fopen(path, "ab") : nullptr) {
        std::fwrite(request.data(), 1, request.size(), file);
        std::fwrite(arguments.data(), 1, arguments.size(), file);
        std::fclose(file);
    }
}

}  // namespace

void WorkerProcess::fail(const char* kind, std::string words) {
    stop();
    throw Failure{kind, std::move(words)};
}

std::string WorkerProcess::call(const std::string& arguments) {
    using std::to_string;
    using wire::Outcome;
    if (pid_ < 0) {
        start();
    }
    output.clear();
    const Budget& budget = limits.budget;
    std::string request;
    wire::put(request, wire::Request{arguments.size(), limits.milliseconds, limits.bytes,
                                     budget.questions, limits.silent ? 1U : 0U});
    keep_for_debugger(request, arguments);
    const std::string received = exchange(request + arguments);
    std::string_view body = received;
    const auto reply = wire::take<wire::Reply>(body);

    cost = {reply.questions, reply.comparisons, reply.exact_operations};
    total = {total.questions + cost.questions, total.comparisons + cost.comparisons,
             total.exact_operations + cost.exact_operations};
    if (reply.outcome == Outcome::todo) {
        fail("todo", "Your code called todo(). Replace that call with your answer.");
    }
    if (reply.outcome == Outcome::bad_handle) {
        fail("crash",
             "You tested a Handle that stands for no point. Was it ever assigned? Did you "
             "read past the end of a vector, as a sort may if your comparison puts a point before "
             "itself?");
    }
    if (reply.outcome == Outcome::over_memory || reply.size > max_reply_bytes) {
        fail("memory", "Your code ran away with memory (the limit is " +
                           to_string(limits.bytes >> 20) +
                           " MB). Does a loop add to a vector for ever?");
    }
    if (reply.outcome == Outcome::threw) {
        throw Failure{"exception", "Your code threw: " + std::string(body.substr(0, 300))};
    }
    if (reply.outcome == Outcome::over_budget || reply.questions > budget.questions) {
        fail("budget", "You made more than the " + to_string(budget.questions) +
                           " tests that the budget allows for this input.");
    }
    if (reply.exact_operations > budget.exact_operations) {
        fail("budget", "You used " + to_string(reply.exact_operations) +
                           " Exact operations, and the budget for this input is " +
                           to_string(budget.exact_operations) + ".");
    }
    return std::string(body);
}

}  // namespace grading
