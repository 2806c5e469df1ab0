#include "support/grading/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <sstream>
#include <system_error>
#include <vector>

namespace grading {
namespace {

using std::to_string;

constexpr int sanitizer_exit_code = 86;
constexpr int poll_milliseconds = 20;
constexpr int measure_milliseconds = 100;
constexpr std::uint64_t max_resident_bytes = std::uint64_t{600} << 20;
constexpr std::uint64_t max_worker_milliseconds = 120000;

bool confined() {
    static const bool set = std::getenv("HULLBOOK_CONFINED") != nullptr;
    return set;
}

/// Without Linux's /proc, only the clock can tell that a worker is stuck.
bool measurable() {
    static const bool possible = confined() && access("/proc/self/stat", R_OK) == 0;
    return possible;
}

struct Usage {
    std::uint64_t milliseconds = 0;  // of processor time
    std::uint64_t resident_bytes = 0;
    bool busy = false;  // running, or waiting for a processor or a disk
};

/// What the processes of one group have used, by the operating system's account.
Usage measure(pid_t group) {
    Usage usage;
    for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
        const auto pid =
            static_cast<pid_t>(std::strtol(entry.path().filename().c_str(), nullptr, 10));
        if (pid <= 0 || getpgid(pid) != group) {
            continue;
        }
        std::ostringstream whole;
        whole << std::ifstream(entry.path() / "stat").rdbuf();
        // A process chooses its own name, which ends at the last bracket. See proc(5).
        const std::string text = whole.str();
        std::istringstream rest(text.substr(text.rfind(')') + 1));
        const std::vector<std::string> fields(std::istream_iterator<std::string>(rest), {});
        if (fields.size() > 21) {
            const std::uint64_t ticks = std::stoull(fields[11]) + std::stoull(fields[12]);
            usage.milliseconds += ticks * 1000 / static_cast<std::uint64_t>(sysconf(_SC_CLK_TCK));
            usage.resident_bytes +=
                std::stoull(fields[21]) * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
            usage.busy = usage.busy || fields[0] == "R" || fields[0] == "D";
        }
    }
    return usage;
}

/// The signal that ended the worker, or 0. A launcher passes it on as 128 plus its number.
int fatal_signal(int status) {
    if (WIFSIGNALED(status)) {
        return WTERMSIG(status);
    }
    return confined() && WEXITSTATUS(status) > 128 ? WEXITSTATUS(status) - 128 : 0;
}

void require(bool success, const char* action) {
    if (!success) {
        throw std::system_error(errno, std::generic_category(), action);
    }
}

/// Turns a freshly forked child into the worker.
[[noreturn]] void become_worker(const std::string& program, int socket, int output,
                                bool name_lines) {
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    dup2(socket, wire::channel);
    const rlimit no_core{0, 0};
    const rlimit small_files{1 << 20, 1 << 20};
    setrlimit(RLIMIT_CORE, &no_core);
    setrlimit(RLIMIT_FSIZE, &small_files);
    // This timer covers the student's global constructors. Each request sets its own.
    const itimerval start_up{{0, 0}, {1, 0}};
    setitimer(ITIMER_PROF, &start_up, nullptr);

    const std::string shared = "color=never:exitcode=" + to_string(sanitizer_exit_code) +
                               ":symbolize=" + (name_lines ? "1" : "0");
    const std::string address = shared +
                                ":detect_leaks=0:detect_container_overflow=0:handle_abort=1"
                                ":handle_sigill=1:print_legend=0:quarantine_size_mb=16"
                                ":max_allocation_size_mb=512:hard_rss_limit_mb=1024";
    setenv("ASAN_OPTIONS", address.c_str(), 1);
    setenv("UBSAN_OPTIONS", (shared + ":print_stacktrace=1").c_str(), 1);
    execl(program.c_str(), program.c_str(), nullptr);
    _exit(127);
}

/// The length of the whole reply that `received` starts, as far as it is known.
std::uint64_t reply_length(std::string_view received) {
    if (received.size() < sizeof(wire::Reply)) {
        return sizeof(wire::Reply);
    }
    return sizeof(wire::Reply) + std::min(wire::take<wire::Reply>(received).size, max_reply_bytes);
}

/// Appends what can be read without waiting. Returns the result of read().
ssize_t read_into(std::string& bytes, int descriptor) {
    static std::array<char, 1 << 16> buffer;
    const ssize_t count = read(descriptor, buffer.data(), buffer.size());
    bytes.append(buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0);
    return count;
}

}  // namespace

void WorkerProcess::start() {
    require(access(program_.c_str(), X_OK) == 0, "HULLBOOK_WORKER does not name a program");
    std::signal(SIGPIPE, SIG_IGN);
    int sockets[2];
    int pipe_ends[2];
    require(socketpair(AF_UNIX, SOCK_STREAM, 0, sockets) == 0, "socketpair");
    require(pipe(pipe_ends) == 0, "pipe");
    pid_ = fork();
    require(pid_ >= 0, "fork");
    if (pid_ == 0) {
        close(sockets[0]);
        close(pipe_ends[0]);
        become_worker(program_, sockets[1], pipe_ends[1], name_lines);
    }
    setpgid(pid_, pid_);
    close(sockets[1]);
    close(pipe_ends[1]);
    socket_ = sockets[0];
    output_pipe_ = pipe_ends[0];
    fcntl(socket_, F_SETFL, O_NONBLOCK);
    fcntl(output_pipe_, F_SETFL, O_NONBLOCK);
    last_measured_ = std::chrono::steady_clock::now();
    slept_ = 0;
    ++starts;
}

int WorkerProcess::stop() {
    int status = 0;
    if (pid_ > 0) {
        kill(-pid_, SIGKILL);
        kill(pid_, SIGKILL);
        waitpid(pid_, &status, 0);
        close(socket_);
        close(output_pipe_);
        pid_ = -1;
    }
    return status;
}

/// Collects what the worker has printed. Returns whether it can print more.
bool WorkerProcess::read_output() {
    ssize_t count = 0;
    while ((count = read_into(output, output_pipe_)) > 0) {
        if (output.size() > limits.output_bytes) {
            fail("output", "Your code printed more than " + to_string(limits.output_bytes >> 20) +
                               " MB on one input. Please remove your prints.");
        }
    }
    return count != 0;
}

/// Enforces the limits from outside. Time spent waiting for a processor counts against none of
/// them, so a busy machine changes no verdict. `silent` means that the last poll saw nothing.
void WorkerProcess::supervise(bool silent) {
    const auto now = std::chrono::steady_clock::now();
    if (now - last_measured_ < std::chrono::milliseconds(measure_milliseconds)) {
        return;
    }
    last_measured_ = now;
    const Usage usage = measure(pid_);
    call_began_ = call_began_.value_or(usage.milliseconds);
    slept_ += silent && !usage.busy ? measure_milliseconds : 0;
    if (usage.resident_bytes > max_resident_bytes) {
        fail("memory", "Your code ran away with memory.");
    }
    // The worker's own timer comes a second sooner, unless the answer has disarmed it.
    if (usage.milliseconds > *call_began_ + limits.milliseconds + 1000 ||
        usage.milliseconds > max_worker_milliseconds) {
        fail("hang", "Your code ran out of processor time. Does a loop fail to end?");
    }
    if (slept_ > limits.idle_milliseconds) {
        fail("hang", "Your code was idle for " + to_string(limits.idle_milliseconds / 1000) +
                         " s, and was stopped. Is it sleeping, or waiting for something?");
    }
}

/// A launcher outlives its worker by a moment, and only then tells how the worker ended.
void WorkerProcess::await_launcher() const {
    for (int tries = 0; tries < 1000; ++tries) {
        siginfo_t ended{};
        waitid(P_PID, static_cast<id_t>(pid_), &ended, WEXITED | WNOHANG | WNOWAIT);
        if (ended.si_pid != 0) {
            return;
        }
        poll(nullptr, 0, 2);
    }
}

void WorkerProcess::explain_death() {
    if (confined()) {
        await_launcher();
    }
    read_output();
    const int status = stop();
    const int signal = fatal_signal(status);
    if (signal == SIGPROF) {
        fail("hang", "Your code was still running after " + to_string(limits.milliseconds / 1000) +
                         " s of processor time, and was stopped. Does a loop fail to end?");
    }
    if (signal == SIGXFSZ) {
        fail("output", "Your code wrote a file of more than 1 MB.");
    }
    if (signal == 0 && WEXITSTATUS(status) != sanitizer_exit_code) {
        fail("exit", "Your code ended the program, with exit(" + to_string(WEXITSTATUS(status)) +
                         "), instead of returning an answer.");
    }
    fail("crash", "Your code crashed.");
}

std::string WorkerProcess::exchange(std::string request) {
    using std::chrono::steady_clock;
    const std::chrono::milliseconds patience(limits.milliseconds + limits.idle_milliseconds);
    const auto deadline = steady_clock::now() + patience;
    std::string received;
    std::string_view unsent = request;
    bool printing = true;
    call_began_.reset();
    while (received.size() < reply_length(received)) {
        if (!measurable() && steady_clock::now() > deadline) {
            fail("hang", "Your code gave no answer for " + to_string(patience.count() / 1000) +
                             " s, and was stopped. Is it sleeping, or waiting for something?");
        }
        const auto wanted = static_cast<short>(unsent.empty() ? POLLIN : POLLIN | POLLOUT);
        pollfd watched[] = {{socket_, wanted, 0}, {printing ? output_pipe_ : -1, POLLIN, 0}};
        const bool silent = poll(watched, 2, poll_milliseconds) == 0;
        if ((watched[0].revents & POLLOUT) != 0) {
            const ssize_t sent = write(socket_, unsent.data(), unsent.size());
            unsent.remove_prefix(sent > 0 ? static_cast<std::size_t>(sent) : 0);
        }
        const ssize_t count = read_into(received, socket_);
        if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) {
            explain_death();
        }
        printing = read_output();
        if (measurable()) {
            supervise(silent);
        }
    }
    return received;
}

}  // namespace grading
