// The worker's socket, timer and ways of dying. A module cannot wait for its next request, so the
// host runs the entry's main() once for each, and the socket then seems to close.
#include <unistd.h>

#include <cstdarg>
#include <cstdio>
#include <exception>

#include "hullbook/kernel/exact.hpp"
#include "support/browser/answer/runtime.hpp"
#include "support/browser/host.hpp"
#include "support/browser/thrown.hpp"

FROM_HOST("receive") ssize_t host_receive(void* bytes, std::size_t size);
FROM_HOST("send") void host_send(const void* bytes, std::size_t size);
/// Does not return if the call is out of time.
FROM_HOST("spend") void host_spend(double work);
FROM_HOST("crash") void host_crash [[noreturn]] (const char* report, std::size_t size);
FROM_HOST("unwind") void host_unwind [[noreturn]] ();

/// The entry's main(), renamed by a macro.
int entry_main();

namespace {

constexpr std::int32_t work_between_reports = 1 << 13;
constexpr std::uint64_t work_of_exact_operation = 8;

std::int32_t unreported_work = 0;
std::uint64_t reported_operations = 0;

__attribute__((noinline)) void report_work() {
    const std::uint64_t operations = hullbook::Exact::operations() - reported_operations;
    const auto work = static_cast<double>(unreported_work + work_of_exact_operation * operations);
    reported_operations += operations;
    unreported_work = 0;
    host_spend(work);
}

/// The library was built without exceptions, and where it would throw it aborts with this text.
void rethrow_if_exception(std::string_view report) {
    const std::size_t place = report.find(" was thrown in -fno-exceptions mode");
    if (place == std::string_view::npos) {
        return;
    }
    const std::size_t open = report.find('"');
    browser::abandon_call(wire::Outcome::threw,
                          open == std::string_view::npos
                              ? report.substr(0, place)
                              : report.substr(open + 1, report.rfind('"') - open - 1));
}

[[noreturn]] void crash_with(const char* format, std::va_list values) {
    static char report[1024];
    std::vsnprintf(report, sizeof report, format, values);
    rethrow_if_exception(report);
    host_crash(report, std::strlen(report));
}

}  // namespace

namespace browser {

void crash(const char* format, ...) {
    std::va_list values;
    va_start(values, format);
    crash_with(format, values);
}

void abandon_call(wire::Outcome outcome, std::string_view words) {
    wire::Reply header{};
    header.size = words.size();
    header.outcome = outcome;
    host_send(&header, sizeof header);
    host_send(words.data(), words.size());
    clear_stack();
    host_unwind();
}

void charge(std::int32_t work) {
    unreported_work += work;
    if (unreported_work >= work_between_reports) {
        report_work();
    }
}

void on_throw(Thrown thrown) {
    const auto* error = thrown.as<std::exception>();
    abandon_call(wire::Outcome::threw,
                 error != nullptr ? error->what() : "something that is not a std::exception");
}

}  // namespace browser

FOR_HOST("serve") void serve_one_request() {
    entry_main();
}

// NOLINTBEGIN(bugprone-reserved-identifier)
#ifdef _LIBCPP_VERSION
void std::__libcpp_verbose_abort(const char* format, ...) noexcept {
    std::va_list values;
    va_start(values, format);
    crash_with(format, values);
}
#endif

extern "C" {

ssize_t __real_read(int descriptor, void* bytes, std::size_t size);
ssize_t __real_write(int descriptor, const void* bytes, std::size_t size);

ssize_t __wrap_read(int descriptor, void* bytes, std::size_t size) {
    return descriptor == wire::channel ? host_receive(bytes, size)
                                       : __real_read(descriptor, bytes, size);
}

ssize_t __wrap_write(int descriptor, const void* bytes, std::size_t size) {
    if (descriptor != wire::channel) {
        return __real_write(descriptor, bytes, size);
    }
    host_send(bytes, size);
    return static_cast<ssize_t>(size);
}

/// The compiler puts a call of this in every basic block of the answer.
void __sanitizer_cov_trace_pc() {
    browser::charge(1);
}

void __wrap_abort() {
    browser::crash("==1==ERROR: AddressSanitizer: ABRT");
}

void __wrap___assert_fail(const char* claim, const char* file, int line, const char* /*function*/) {
    browser::crash("%s:%d: Assertion `%s' failed.", file, line, claim);
}
}
// NOLINTEND(bugprone-reserved-identifier)
