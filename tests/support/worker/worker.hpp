// The worker's side of a call: unpack the arguments, run the student's function, pack the result.
#pragma once

#include <string>
#include <string_view>
#include <tuple>

#include "support/worker/trace.hpp"
#include "support/worker/wire.hpp"

namespace worker {

/// Gives the Oracle its points.
void hide(std::vector<hullbook::Point2> points);
void hide(std::vector<hullbook::Point3> points);

/// For an exercise's own entry.cpp: the point behind a handle. A false handle ends the call.
const hullbook::Point2& reveal(exercise::Handle handle);

/// For an exercise's own entry.cpp: until the next `hide`, the first handle to be asked about
/// stands for the first hidden point, the second for the second, and so on.
void deal_as_asked();

/// The points behind several handles.
std::vector<hullbook::Point2> reveal_all(const std::vector<exercise::Handle>& handles);

/// How many points are hidden.
std::size_t hidden_count();

/// For an exercise's own entry.cpp: charges tests to the budget. The replay shows each with the
/// arguments that the student gave it; `record`, in trace.hpp, can give it better words.
void count_question(std::size_t many = 1);

/// How many blocks of memory this process has allocated.
std::size_t allocations();

/// Answers requests with `call`, within their limits, until the grader hangs up.
int serve(std::string (*call)(std::string_view arguments));

template <typename Parameter>
std::remove_cvref_t<Parameter> receive(std::string_view& bytes) {
    auto sent = wire::take<wire::Sent<Parameter>>(bytes);
    if constexpr (!std::is_same_v<std::remove_cvref_t<Parameter>, wire::Sent<Parameter>>) {
        hide(std::move(sent));
        return {};
    } else {
        return sent;
    }
}

template <typename Result, typename... Parameters>
std::string invoke(Result (*function)(Parameters...), std::string_view bytes) {
    // Braces evaluate from left to right.
    std::tuple<std::remove_cvref_t<Parameters>...> arguments{receive<Parameters>(bytes)...};
    std::string result;
    const Result answer = std::apply(function, std::move(arguments));
    returned(answer);
    wire::put(result, answer);
    return result;
}

}  // namespace worker
