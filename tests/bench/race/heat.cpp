#include "heat.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <new>
#include <system_error>

#include "bench/measure.hpp"
#include "hullbook/planar/check.hpp"

namespace race {
namespace {

/// What the child leaves for its parent, in memory that they share.
struct Slip {
    char outcome[8];
    char detail[600];
    double processor_ms;
    double clock_ms;

    void write(const char* kind, const std::string& words) {
        std::snprintf(outcome, sizeof outcome, "%s", kind);
        std::snprintf(detail, sizeof detail, "%s", words.c_str());
    }
};

/// Of all this process's threads together. On Linux, CLOCK_PROCESS_CPUTIME_ID would not do: while
/// a timer is set, it moves only every few milliseconds.
double processor_ms() {
    rusage used{};
    getrusage(RUSAGE_SELF, &used);
    return static_cast<double>(used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1e3 +
           static_cast<double>(used.ru_utime.tv_usec + used.ru_stime.tv_usec) / 1e3;
}

void limit_child(int seconds) {
    const int nowhere = open("/dev/null", O_RDWR);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        dup2(nowhere, stream);
    }
    const rlimit no_core{0, 0};
    const rlimit memory{rlim_t{2} << 30, rlim_t{2} << 30};
    setrlimit(RLIMIT_CORE, &no_core);
    setrlimit(RLIMIT_DATA, &memory);
    const itimerval timer{{0, 0}, {seconds, 0}};
    setitimer(ITIMER_PROF, &timer, nullptr);
    alarm(static_cast<unsigned>(40 + 10 * seconds));
}

/// Empty if the answer is right.
std::string fault_in(const Points& points, const Hull& answer, const Hull& hull) {
    const auto same = [&](hullbook::Index yours, hullbook::Index vertex) {
        return yours < points.size() && points[yours] == points[vertex];
    };
    if (std::ranges::equal(answer, hull, same)) {
        return "";
    }
    const auto fault = hullbook::check_hull(points, answer);
    return "For " + std::to_string(points.size()) + " points it returned " +
           std::to_string(answer.size()) + " vertices, and the hull has " +
           std::to_string(hull.size()) + ". " +
           (fault ? fault->message : "It has changed its input.");
}

void run_child(const Runner& runner, const Sets& sets, const std::vector<Hull>& hulls, Slip& slip) {
    runner(make_sets("disc", 1, 500, 1).front());  // brings the code into memory
    std::vector<Hull> answers(sets.size());
    const double before = processor_ms();
    slip.clock_ms = bench::time_of([&] { std::ranges::transform(sets, answers.begin(), runner); });
    slip.processor_ms = processor_ms() - before;
    std::string fault;
    for (std::size_t i = 0; i < sets.size() && fault.empty(); ++i) {
        fault = fault_in(sets[i], answers[i], hulls[i]);
    }
    slip.write(fault.empty() ? "timed" : "wrong", fault);
}

}  // namespace

Heat run_heat(const Runner& runner, const Sets& sets, const std::vector<Hull>& hulls, int seconds) {
    static void* const shared =
        mmap(nullptr, sizeof(Slip), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (shared == MAP_FAILED) {
        throw std::system_error(errno, std::generic_category(), "mmap");
    }
    Slip& slip = *new (shared) Slip{};
    const pid_t child = fork();
    if (child < 0) {
        throw std::system_error(errno, std::generic_category(), "fork");
    }
    if (child == 0) {
        limit_child(seconds);
        try {
            run_child(runner, sets, hulls, slip);
        } catch (const std::exception& error) {
            slip.write("threw", error.what());
        } catch (...) {
            slip.write("threw", "something that is not a std::exception");
        }
        _exit(0);
    }
    int status = 0;
    waitpid(child, &status, 0);
    if (WIFSIGNALED(status)) {
        const int signal = WTERMSIG(status);
        const char* other = signal == SIGALRM ? "idle" : "signal";
        return {signal == SIGPROF ? "hang" : other, std::to_string(signal)};
    }
    if (slip.outcome[0] == '\0') {
        return {"exit", std::to_string(WEXITSTATUS(status))};
    }
    return {slip.outcome, slip.detail, slip.processor_ms, slip.clock_ms};
}

}  // namespace race
