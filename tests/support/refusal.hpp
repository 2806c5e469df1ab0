// The words with which a call is refused.
#pragma once

#include <stdexcept>
#include <string>

namespace samples {

/// The message of the `Error` that the call throws, or "" if it returns. Other errors pass through.
template <typename Error = std::invalid_argument>
std::string refusal_of(const auto& call) {
    try {
        call();
        return {};
    } catch (const Error& error) {
        return error.what();
    }
}

}  // namespace samples
