// Takes the place of grading/process.cpp. The worker is a second module, which the host runs.
#include "support/grading/process.hpp"

#include "support/browser/host.hpp"

namespace {

/// How a call ended. src/web/grading/answer.ts has the same list.
enum class Ending : int { replied, crashed, exited, hung, idled, flooded };

struct Exchanged {
    Ending ending;
    int exit_code;
    std::uint32_t reply_size;
    std::uint32_t output_size;
};

}  // namespace

FROM_HOST("start") void host_start(bool name_lines);
FROM_HOST("exchange")
void host_exchange(const char* request, std::size_t size, double milliseconds,
                   double idle_milliseconds, double output_bytes, Exchanged* result);
/// Copies out what the last exchange left.
FROM_HOST("collect") void host_collect(char* reply, char* output);

namespace grading {

void WorkerProcess::start() {
    host_start(name_lines);
    pid_ = 1;
    ++starts;
}

int WorkerProcess::stop() {
    pid_ = -1;
    return 0;
}

std::string WorkerProcess::exchange(std::string request) {
    using std::to_string;
    Exchanged result{};
    host_exchange(request.data(), request.size(), static_cast<double>(limits.milliseconds),
                  static_cast<double>(limits.idle_milliseconds),
                  static_cast<double>(limits.output_bytes), &result);
    std::string().swap(request);  // A failure would leak it.
    std::string reply(result.reply_size, '\0');
    output.resize(result.output_size);
    host_collect(reply.data(), output.data());
    switch (result.ending) {
        case Ending::replied:
            break;
        case Ending::crashed:
            fail("crash", "Your code crashed.");
        case Ending::exited:
            fail("exit", "Your code ended the program, with exit(" + to_string(result.exit_code) +
                             "), instead of returning an answer.");
        case Ending::hung:
            fail("hang", "Your code was still running after " +
                             to_string(limits.milliseconds / 1000) +
                             " s of processor time, and was stopped. Does a loop fail to end?");
        case Ending::idled:
            fail("hang", "Your code was idle for " + to_string(limits.idle_milliseconds / 1000) +
                             " s, and was stopped. Is it sleeping, or waiting for something?");
        case Ending::flooded:
            fail("output", "Your code printed more than " + to_string(limits.output_bytes >> 20) +
                               " MB on one input. Please remove your prints.");
    }
    return reply;
}

}  // namespace grading
