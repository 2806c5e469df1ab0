// The trace of a run under `./course try`, from which the result is shown and the replay is made.
//
// If HULLBOOK_TRACE names a file, each event is written there at once, as a JSON array on one line,
// so that a crash loses nothing. src/course/marking/trying/trace.py lists the events, and reads
// them.
#pragma once

#include <initializer_list>

#include "support/worker/values.hpp"

namespace worker {

/// Whether steps are being written. That ends after a few thousand of them.
bool tracing();

/// Whether results are being written.
bool tracing_results();

void stop_tracing();

/// Writes `["kind", fields]`.
void write_event(std::string_view kind, const std::string& fields = "");

/// While one of these lives, allocations are not held against the student.
class Uncounted {
public:
    Uncounted();
    Uncounted(const Uncounted&) = delete;
    Uncounted& operator=(const Uncounted&) = delete;
    ~Uncounted();

private:
    std::size_t before_;
};

/// The coordinates behind a handle, or none. Unlike `reveal`, this has no effect on the run.
std::span<const double> peek(exercise::Handle handle);

/// What `std::cout << handle` prints.
std::string handle_text(exercise::Handle handle);

/// For an exercise's own entry.cpp: tells the replay of a test, as in
/// `record("violates", {h, f, g}, answer)`. It charges nothing, and costs nothing under `check`.
/// `words` may say what the answer means, as in "{0} cuts off the crossing of {1} and {2}".
template <typename Answer>
void record(std::string_view name, std::span<const exercise::Handle> handles, const Answer& answer,
            std::string_view words = "") {
    if (tracing()) {
        const Uncounted uncounted;
        write_event("test", json_text(name) + ',' + ValueWriter()(handles) + ',' +
                                ValueWriter()(answer) + ',' + json_text(words));
    }
}

template <typename Answer>
void record(std::string_view name, std::initializer_list<exercise::Handle> handles,
            const Answer& answer, std::string_view words = "") {
    if (tracing()) {
        record(name, std::span(handles.begin(), handles.size()), answer, words);
    }
}

/// For an exercise's own entry.cpp that sends the grader something other than the student's
/// result: tells `./course try` what to show. The first such value of a call counts.
template <typename Result>
void returned(const Result& result) {
    if (tracing_results()) {
        const Uncounted uncounted;
        write_event("result", ValueWriter()(result));
    }
}

}  // namespace worker
