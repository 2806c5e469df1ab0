// Starts, talks to and stops the worker.
//
// If HULLBOOK_CONFINED is set, the program is a launcher that puts the worker in a sandbox. The
// worker is then not trusted to keep its own limits, and is measured from outside.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>

#include "support/worker/wire.hpp"

namespace grading {

/// The most that one call may use, where cost is the lesson.
struct Budget {
    std::uint64_t questions = wire::unlimited;         // to the Oracle
    std::uint64_t exact_operations = wire::unlimited;  // +, - and * on Exact numbers
};

/// What stops a call that has run away. No honest answer comes near these.
struct Limits {
    std::uint64_t milliseconds = 1000;        // of processor time
    std::uint64_t idle_milliseconds = 10000;  // by the clock, on top of the above
    std::uint64_t bytes = std::uint64_t{256} << 20;
    std::uint64_t output_bytes = std::uint64_t{1} << 20;
    Budget budget{};
    bool silent = false;  // whether prints are discarded, until the worker is stopped
};

inline constexpr std::uint64_t max_reply_bytes = std::uint64_t{64} << 20;

/// What one call used.
struct Cost {
    std::uint64_t questions = 0;
    std::uint64_t comparisons = 0;  // those of the questions that only compare coordinates
    std::uint64_t exact_operations = 0;
};

/// Thrown when a call ends without an answer that can be judged.
struct Failure {
    std::string kind;  // todo, wrong, exception, crash, exit, hang, memory, output or budget
    std::string words;
};

/// The process in which the student's function runs. It is started again after each failure.
class WorkerProcess {
public:
    explicit WorkerProcess(std::string program) : program_(std::move(program)) {}
    WorkerProcess(const WorkerProcess&) = delete;
    WorkerProcess& operator=(const WorkerProcess&) = delete;
    ~WorkerProcess() { stop(); }

    /// Sends the arguments and returns the result, or throws a Failure.
    std::string call(const std::string& arguments);

    /// Kills the worker and whatever it started. Returns its wait status.
    int stop();

    Limits limits;
    bool name_lines = false;  // whether the next worker's crash report names source lines (slow)
    std::string output;       // printed during the last call, the sanitizers' report included
    Cost cost;                // of the last call
    Cost total;               // of all calls
    std::uint64_t starts = 0;

private:
    void start();
    std::string exchange(std::string request);
    bool read_output();
    void supervise(bool silent);
    void await_launcher() const;
    [[noreturn]] void explain_death();
    [[noreturn]] void fail(const char* kind, std::string words);

    std::string program_;
    pid_t pid_ = -1;
    int socket_ = -1;
    int output_pipe_ = -1;
    std::chrono::steady_clock::time_point last_measured_;
    std::optional<std::uint64_t> call_began_;  // processor time at this call's first measurement
    std::uint64_t slept_ = 0;                  // milliseconds, over all of this worker's calls
};

}  // namespace grading
