#include "support/worker/trace.hpp"

#include <cstdio>
#include <cstdlib>

namespace worker {
namespace {

// A worker may write no file of more than 1 MB, and the results need some of that.
constexpr std::size_t room_for_steps = 700'000;
constexpr std::size_t room_for_all = 1'000'000;
constexpr std::size_t most_events = 20'000;

struct TraceFile {
    std::FILE* file = nullptr;
    std::size_t bytes = 0;
    std::size_t events = 0;
    bool full = false;
};

TraceFile& trace_file() {
    static TraceFile only = [] {
        const Uncounted uncounted;
        const char* path = std::getenv("HULLBOOK_TRACE");
        return TraceFile{path != nullptr && *path != 0 ? std::fopen(path, "a") : nullptr};
    }();
    return only;
}

std::string coordinates_json(std::span<const double> coordinates) {
    std::string text;
    for (const double value : coordinates) {
        text.append(text.empty() ? "" : ",").append(json_text(hullbook::to_text(value)));
    }
    return "\"at\":[" + text + "]";
}

/// Where handles stand for constraints, HULLBOOK_HANDLES names a file with a line for each.
std::vector<std::string> read_handle_texts() {
    const char* path = std::getenv("HULLBOOK_HANDLES");
    std::FILE* file = path != nullptr ? std::fopen(path, "r") : nullptr;
    std::vector<std::string> texts;
    if (file != nullptr) {
        for (std::array<char, 1024> line{}; std::fgets(line.data(), line.size(), file);) {
            const std::string_view text = line.data();
            texts.emplace_back(text.substr(0, text.find('\n')));
        }
        std::fclose(file);
    }
    return texts;
}

}  // namespace

bool tracing() {
    const TraceFile& trace = trace_file();
    return trace.file != nullptr && !trace.full;
}

bool tracing_results() {
    return trace_file().file != nullptr;
}

void stop_tracing() {
    trace_file().file = nullptr;
}

void write_event(std::string_view kind, const std::string& fields) {
    TraceFile& trace = trace_file();
    const Uncounted uncounted;
    std::string line = '[' + json_text(kind) + (fields.empty() ? "" : ",") + fields + "]\n";
    if (trace.file == nullptr || trace.bytes + line.size() > room_for_all) {
        return;
    }
    if (!trace.full && (trace.bytes > room_for_steps || ++trace.events > most_events)) {
        trace.full = true;
        line += "[\"full\"]\n";
    }
    trace.bytes += line.size();
    std::fputs(line.c_str(), trace.file);
    std::fflush(trace.file);
}

std::string json_text(std::string_view text) {
    std::string json = "\"";
    for (const char letter : text) {
        json.append(letter == '"' || letter == '\\' ? "\\" : "") += letter == '\n' ? ' ' : letter;
    }
    return json + '"';
}

std::string handle_json(exercise::Handle handle) {
    return "{\"handle\":" + std::to_string(handle.index()) + ',' + coordinates_json(peek(handle)) +
           '}';
}

std::string point_json(std::span<const double> coordinates) {
    return '{' + coordinates_json(coordinates) + '}';
}

std::string handle_text(exercise::Handle handle) {
    static const std::vector<std::string> texts = read_handle_texts();
    if (handle.index() < texts.size()) {
        return texts[handle.index()];
    }
    if (const std::span<const double> coordinates = peek(handle); !coordinates.empty()) {
        return hullbook::point_text(coordinates);
    }
    return handle.index() == exercise::Handle().index()
               ? "(no point)"
               : "(handle " + std::to_string(handle.index()) + ")";
}

}  // namespace worker
