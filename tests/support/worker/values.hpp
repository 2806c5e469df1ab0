// Writes a value of any type as JSON, so that `./course try` can show results and arguments.
// src/course/marking/trying/values.py puts that into words.
#pragma once

#include <iterator>
#include <string>
#include <string_view>
#include <type_traits>

#include "exercise.hpp"

namespace worker {

std::string json_text(std::string_view text);
std::string handle_json(exercise::Handle handle);
std::string point_json(std::span<const double> coordinates);

namespace shape {

template <typename T>
std::string name_of() {
    const std::string_view whole = __PRETTY_FUNCTION__;
    const std::size_t first = whole.find("T = ") + 4;
    return json_text(whole.substr(first, whole.find_first_of(";]", first) - first));
}

struct Anything {
    template <typename T>
    operator T() const;
};

template <typename Derived>
struct BaseOf {
    template <typename T>
    operator T() const requires(std::is_base_of_v<T, Derived> && !std::is_same_v<T, Derived>);
};

/// How many members a structured binding finds in T, or 0 if that is not certain.
/// Empty braces stand for one member each, even for one that is an array.
template <typename T>
constexpr int members() {
    // NOLINTBEGIN(bugprone-branch-clone): the first and the last 0 have different reasons
    // clang-format off
    if constexpr (!std::is_aggregate_v<T> || std::is_union_v<T> ||
                  (requires { T{BaseOf<T>{}}; } && !requires { T{BaseOf<void>{}}; }) ||
                  requires { T{{}, {}, {}, {}, {}, {}, Anything{}}; }) { return 0; }
    else if constexpr (requires { T{{}, {}, {}, {}, {}, {}}; }) { return 6; }
    else if constexpr (requires { T{{}, {}, {}, {}, {}}; }) { return 5; }
    else if constexpr (requires { T{{}, {}, {}, {}}; }) { return 4; }
    else if constexpr (requires { T{{}, {}, {}}; }) { return 3; }
    else if constexpr (requires { T{{}, {}}; }) { return 2; }
    else if constexpr (requires { T{{}}; } && requires { T{Anything{}}; } && !std::is_empty_v<T> &&
                       !requires { T{{}, Anything{}}; }) { return 1; }
    else { return 0; }
    // clang-format on
    // NOLINTEND(bugprone-branch-clone)
}

}  // namespace shape

/// Writes one value. Lists are cut short once it holds a few thousand items.
class ValueWriter {
public:
    template <typename T>
    std::string operator()(const T& value) {
        if constexpr (std::is_same_v<T, exercise::Handle>) {
            return handle_json(value);
        } else if constexpr (std::is_base_of_v<hullbook::Point2, T>) {
            return point_json(std::array{value.x, value.y});
        } else if constexpr (std::is_same_v<T, hullbook::Point3>) {
            return point_json(std::array{value.x, value.y, value.z});
        } else if constexpr (std::is_same_v<T, bool>) {
            return value ? "true" : "false";
        } else if constexpr (std::is_floating_point_v<T>) {
            return json_text(hullbook::to_text(static_cast<double>(value)));
        } else if constexpr (std::is_integral_v<T>) {
            return json_text(std::to_string(value));
        } else if constexpr (std::is_enum_v<T>) {
            return "{\"enum\":" + shape::name_of<T>() +
                   ",\"value\":" + std::to_string(static_cast<long long>(value)) + "}";
        } else if constexpr (requires { value.has_value() ? &*value : nullptr; }) {
            return value.has_value() ? (*this)(*value) : "null";
        } else if constexpr (requires { std::begin(value) + std::size(value); }) {
            return list(value);
        } else {
            return "{\"type\":" + shape::name_of<T>() + ",\"fields\":[" + fields(value) + "]}";
        }
    }

private:
    template <typename Range>
    std::string list(const Range& range) {
        std::string items;
        for (auto item = std::begin(range); item != std::end(range) && room_ > 0; ++item) {
            --room_;
            items.append(items.empty() ? "" : ",").append((*this)(*item));
        }
        return "{\"count\":" + std::to_string(std::size(range)) + ",\"items\":[" + items + "]}";
    }

    template <typename First, typename... Rest>
    std::string joined(const First& first, const Rest&... rest) {
        std::string text = (*this)(first);
        (text.append(",").append((*this)(rest)), ...);
        return text;
    }

    template <typename T>
    std::string fields(const T& value) {
        constexpr int count = shape::members<T>();
        if constexpr (count == 1) {
            const auto& [a] = value;
            return joined(a);
        } else if constexpr (count == 2) {
            const auto& [a, b] = value;
            return joined(a, b);
        } else if constexpr (count == 3) {
            const auto& [a, b, c] = value;
            return joined(a, b, c);
        } else if constexpr (count == 4) {
            const auto& [a, b, c, d] = value;
            return joined(a, b, c, d);
        } else if constexpr (count == 5) {
            const auto& [a, b, c, d, e] = value;
            return joined(a, b, c, d, e);
        } else if constexpr (count == 6) {
            const auto& [a, b, c, d, e, f] = value;
            return joined(a, b, c, d, e, f);
        } else {
            return "";
        }
    }

    int room_ = 2000;
};

}  // namespace worker
