#include "support/worker/worker.hpp"

#include <sys/time.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <exception>

#include "hullbook/kernel/counting.hpp"
#include "hullbook/kernel/space.hpp"

// AddressSanitizer's allocator interface, for which GCC ships no header.
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" int __sanitizer_install_malloc_and_free_hooks(void (*on_malloc)(const volatile void*,
                                                                           std::size_t),
                                                         void (*on_free)(const volatile void*));
extern "C" std::size_t __sanitizer_get_current_allocated_bytes();
// NOLINTEND(bugprone-reserved-identifier)

namespace worker {

/// Where the hidden points are, for `peek` and for the debugger: see src/course/student/gdb.txt.
struct View {
    const double* coordinates;
    std::size_t count;
    std::size_t width;
    const std::size_t* places;  // null if handle i stands for point i
};
View view{};

}  // namespace worker

namespace {

using wire::Outcome;

constexpr std::size_t not_dealt = static_cast<std::size_t>(-1);

wire::Request request{};
hullbook::OperationCounts counts;
std::uint64_t exact_before = 0;
std::size_t allocated_since_check = 0;
std::size_t allocations_made = 0;

// A function, because the student's own globals may be initialised before those of this file.
std::vector<hullbook::Point2>& hidden() {
    static std::vector<hullbook::Point2> points;
    return points;
}

/// For each handle, the hidden point that it has been dealt. Empty if handle i stands for point i.
struct Deal {
    std::vector<std::size_t> places;
    std::size_t dealt = 0;
};

Deal& deal() {
    static Deal only;
    return only;
}

std::vector<hullbook::Point3>& hidden_in_space() {
    static std::vector<hullbook::Point3> points;
    return points;
}

bool transfer(auto move, auto* bytes, std::size_t size) {
    while (size > 0) {
        const ssize_t moved = move(wire::channel, bytes, size);
        if (moved <= 0) {
            return false;
        }
        bytes += moved;
        size -= static_cast<std::size_t>(moved);
    }
    return true;
}

void limit_time(std::uint64_t milliseconds) {
    itimerval timer{};
    timer.it_value.tv_sec = static_cast<time_t>(milliseconds / 1000);
    timer.it_value.tv_usec = static_cast<suseconds_t>(milliseconds % 1000 * 1000);
    setitimer(ITIMER_PROF, &timer, nullptr);
}

void reply(Outcome outcome, std::string_view body = {}) {
    using enum hullbook::Predicate;
    const wire::Reply header{body.size(), outcome, counts.total(),
                             hullbook::Exact::operations() - exact_before,
                             counts[compare_xy] + counts[compare_x] + counts[compare_y]};
    transfer(write, reinterpret_cast<const char*>(&header), sizeof header);
    transfer(write, body.data(), body.size());
}

/// Ends the call from deep inside the student's code, where an exception could be swallowed.
[[noreturn]] void give_up(Outcome outcome) {
    if (std::getenv("HULLBOOK_REQUESTS") != nullptr) {
        std::fputs(outcome == Outcome::todo ? "Your code called todo().\n"
                                            : "You tested a Handle that stands for no point.\n",
                   stderr);
        std::abort();  // which the debugger stops at
    }
    reply(outcome);
    _exit(0);
}

void on_malloc(const volatile void* /*block*/, std::size_t size) {
    ++allocations_made;
    allocated_since_check += size;
    if (allocated_since_check >= (std::size_t{1} << 20)) {
        allocated_since_check = 0;
        if (__sanitizer_get_current_allocated_bytes() > request.bytes) {
            give_up(Outcome::over_memory);
        }
    }
}

void require_budget() {
    if (counts.total() > request.questions) {
        give_up(Outcome::over_budget);
    }
}

void charge(std::size_t many) {
    require_budget();
    // The grader looks only at the total, so any predicate will do.
    counts.by_predicate[0] += many;
}

hullbook::CountingKernel kernel() {
    require_budget();
    return hullbook::CountingKernel(counts);
}

const hullbook::Point3& in_space(exercise::Handle handle) {
    if (handle.index() >= hidden_in_space().size()) {
        give_up(Outcome::bad_handle);
    }
    return hidden_in_space()[handle.index()];
}

const hullbook::Point2& in_plane(exercise::Handle handle) {
    if (handle.index() >= hidden().size()) {
        give_up(Outcome::bad_handle);
    }
    if (deal().places.empty()) {
        return hidden()[handle.index()];
    }
    std::size_t& place = deal().places[handle.index()];
    if (place == not_dealt) {
        place = deal().dealt++;
    }
    return hidden()[place];
}

/// Passes on the answer of one of an oracle's tests.
template <typename Answer>
Answer told(const char* name, std::initializer_list<exercise::Handle> handles, Answer answer) {
    worker::record(name, handles, answer);
    return answer;
}

/// A stream that is open for reading refuses a print before it does any formatting.
void silence() {
    [[maybe_unused]] static const bool done = [] {
        worker::stop_tracing();
        const bool out = std::freopen("/dev/null", "r", stdout) != nullptr;
        return std::freopen("/dev/null", "r", stderr) != nullptr && out;
    }();
}

/// Runs the requests that a grader kept in a file, with no limits and nobody to reply to.
int run_alone(std::string (*call)(std::string_view), const char* path) {
    std::FILE* file = std::fopen(path, "rb");
    if (file == nullptr) {
        std::perror(path);
        return 1;
    }
    for (wire::Request kept{}; std::fread(&kept, sizeof kept, 1, file) == 1 && kept.silent == 0;) {
        std::string arguments(kept.size, '\0');
        arguments.resize(std::fread(arguments.data(), 1, arguments.size(), file));
        request.questions = wire::unlimited;
        call(arguments);
    }
    std::fclose(file);
    return 0;
}

}  // namespace

namespace exercise {

void todo() {
    give_up(Outcome::todo);
}

Sign Oracle::orientation(Handle p, Handle q, Handle r) const {
    return told("orientation", {p, q, r},
                kernel().orientation(in_plane(p), in_plane(q), in_plane(r)));
}

Sign Oracle::compare_xy(Handle p, Handle q) const {
    return told("compare_xy", {p, q}, kernel().compare_xy(in_plane(p), in_plane(q)));
}

Sign Oracle::compare_x(Handle p, Handle q) const {
    return told("compare_x", {p, q}, kernel().compare_x(in_plane(p), in_plane(q)));
}

Sign Oracle::compare_y(Handle p, Handle q) const {
    return told("compare_y", {p, q}, kernel().compare_y(in_plane(p), in_plane(q)));
}

Sign Oracle::cross(Handle p, Handle q, Handle r, Handle s) const {
    return told("cross", {p, q, r, s},
                kernel().cross(in_plane(p), in_plane(q), in_plane(r), in_plane(s)));
}

bool Oracle::turns_left(Handle p, Handle q, Handle r) const {
    return told("turns_left", {p, q, r},
                kernel().turns_left(in_plane(p), in_plane(q), in_plane(r)));
}

bool Oracle::less_xy(Handle p, Handle q) const {
    return told("less_xy", {p, q}, kernel().less_xy(in_plane(p), in_plane(q)));
}

bool Oracle::same(Handle p, Handle q) const {
    return told("same", {p, q}, kernel().same(in_plane(p), in_plane(q)));
}

bool Oracle::between(Handle p, Handle q, Handle r) const {
    return told("between", {p, q, r}, kernel().between(in_plane(p), in_plane(q), in_plane(r)));
}

Sign SpaceOracle::orientation(Handle a, Handle b, Handle c, Handle p) const {
    charge(1);
    return told("orientation", {a, b, c, p},
                hullbook::orientation(in_space(a), in_space(b), in_space(c), in_space(p)));
}

Sign SpaceOracle::shadow(Handle a, Handle b, Handle c, int axis) const {
    if (axis < 0 || axis > 2) {
        throw std::invalid_argument("the axis of a shadow must be 0, 1 or 2");
    }
    constexpr std::array names{"shadow x", "shadow y", "shadow z"};
    return told(names[static_cast<std::size_t>(axis)], {a, b, c},
                kernel().orientation(shadow_of(in_space(a), axis), shadow_of(in_space(b), axis),
                                     shadow_of(in_space(c), axis)));
}

Sign SpaceOracle::compare_xyz(Handle p, Handle q) const {
    charge(1);
    return told("compare_xyz", {p, q}, hullbook::compare_xyz(in_space(p), in_space(q)));
}

}  // namespace exercise

namespace worker {

void hide(std::vector<hullbook::Point2> points) {
    hidden() = std::move(points);
    deal().places.clear();
    view = {reinterpret_cast<const double*>(hidden().data()), hidden().size(), 2, nullptr};
}

void hide(std::vector<hullbook::Point3> points) {
    hidden_in_space() = std::move(points);
    view = {reinterpret_cast<const double*>(hidden_in_space().data()), hidden_in_space().size(), 3,
            nullptr};
}

const hullbook::Point2& reveal(exercise::Handle handle) {
    const hullbook::Point2& point = in_plane(handle);
    if (tracing()) {
        const Uncounted uncounted;
        write_event("reveal", handle_json(handle));
    }
    return point;
}

std::span<const double> peek(exercise::Handle handle) {
    std::size_t place = handle.index();
    if (place < view.count && view.places != nullptr) {
        place = view.places[place];
    }
    return place < view.count ? std::span(view.coordinates + place * view.width, view.width)
                              : std::span<const double>();
}

void deal_as_asked() {
    deal() = {std::vector<std::size_t>(hidden().size(), not_dealt)};
    view.places = deal().places.data();
}

std::vector<hullbook::Point2> reveal_all(const std::vector<exercise::Handle>& handles) {
    std::vector<hullbook::Point2> points(handles.size());
    std::ranges::transform(handles, points.begin(), reveal);
    return points;
}

std::size_t hidden_count() {
    return hidden().size();
}

void count_question(std::size_t many) {
    charge(many);
    if (tracing()) {
        write_event("count");
    }
}

Uncounted::Uncounted() : before_(allocations_made) {}

Uncounted::~Uncounted() {
    allocations_made = before_;
}

std::size_t allocations() {
    return allocations_made;
}

int serve(std::string (*call)(std::string_view)) {
    // Unbuffered, so that what a student prints just before a crash is not lost.
    std::setvbuf(stdout, nullptr, _IONBF, 0);
    request.bytes = wire::unlimited;
    __sanitizer_install_malloc_and_free_hooks(on_malloc, [](const volatile void*) {});
    if (const char* path = std::getenv("HULLBOOK_REQUESTS")) {
        return run_alone(call, path);
    }

    while (transfer(read, reinterpret_cast<char*>(&request), sizeof request)) {
        std::string arguments(request.size, '\0');
        transfer(read, arguments.data(), arguments.size());
        if (request.silent != 0) {
            silence();
        }
        if (tracing_results()) {
            write_event("call");
        }
        counts = {};
        exact_before = hullbook::Exact::operations();
        limit_time(request.milliseconds);
        try {
            reply(Outcome::answered, call(arguments));
        } catch (const std::exception& error) {
            reply(Outcome::threw, error.what());
        } catch (...) {
            reply(Outcome::threw, "something that is not a std::exception");
        }
        limit_time(0);
    }
    return 0;
}

}  // namespace worker
