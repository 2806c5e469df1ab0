// The messages between a grader and its worker.
//
// A student's function runs in a process of its own, the worker. The grader sends it arguments and
// judges what comes back, so nothing that the function does can disturb the verdict.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "exercise.hpp"

namespace wire {

/// The worker's end of the socket.
inline constexpr int channel = 3;
inline constexpr std::uint64_t unlimited = std::numeric_limits<std::uint64_t>::max();

/// Starts a request, and is followed by `size` bytes of arguments.
struct Request {
    std::uint64_t size;
    std::uint64_t milliseconds;  // of processor time
    std::uint64_t bytes;         // of live heap
    std::uint64_t questions;
    std::uint64_t silent = 0;  // if not 0, this worker discards all that is printed from here on
};

enum class Outcome : std::uint64_t { answered, todo, threw, bad_handle, over_budget, over_memory };

/// Starts a reply, and is followed by `size` bytes: the result, or the text of an exception.
struct Reply {
    std::uint64_t size;
    Outcome outcome;
    std::uint64_t questions;
    std::uint64_t exact_operations;
    std::uint64_t comparisons;  // those of the questions that only compare coordinates
};

struct Garbled : std::runtime_error {
    Garbled() : std::runtime_error("a message ended early") {}
};

template <typename T>
inline constexpr bool is_vector = false;
template <typename T>
inline constexpr bool is_vector<std::vector<T>> = true;

/// Appends a value: plain data, or vectors of it nested to any depth.
template <typename T>
void put(std::string& bytes, const T& value) {
    if constexpr (is_vector<T>) {
        put(bytes, std::uint64_t{value.size()});
        for (const typename T::value_type& item : value) {
            put(bytes, item);
        }
    } else {
        static_assert(std::is_trivially_copyable_v<T>, "use plain structs and vectors of them");
        bytes.append(reinterpret_cast<const char*>(&value), sizeof(T));
    }
}

/// Removes a value from the front of `bytes`.
template <typename T>
T take(std::string_view& bytes) {
    T value{};
    if constexpr (is_vector<T>) {
        for (auto left = take<std::uint64_t>(bytes); left > 0; --left) {
            value.push_back(take<typename T::value_type>(bytes));
        }
    } else {
        if (bytes.size() < sizeof(T)) {
            throw Garbled();
        }
        std::memcpy(static_cast<void*>(&value), bytes.data(), sizeof(T));
        bytes.remove_prefix(sizeof(T));
    }
    return value;
}

/// What travels for a parameter. For an Oracle, that is the points that it hides.
template <typename Parameter, typename Bare = std::remove_cvref_t<Parameter>>
using Sent =
    std::conditional_t<std::is_same_v<Bare, exercise::Oracle>, std::vector<hullbook::Point2>,
                       std::conditional_t<std::is_same_v<Bare, exercise::SpaceOracle>,
                                          std::vector<hullbook::Point3>, Bare>>;

}  // namespace wire
