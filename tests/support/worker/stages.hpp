// The worker's side of a lab, whose file has a function for each stage.
#pragma once

#include <array>
#include <cstdint>

#include "support/worker/worker.hpp"

namespace worker {

/// Serves the functions of a lab. A request begins with the place of one of them in this list.
template <auto... functions>
int serve_stages() {
    return serve([](std::string_view bytes) {
        using Call = std::string (*)(std::string_view);
        const std::array<Call, sizeof...(functions)> calls{
            [](std::string_view arguments) { return invoke(functions, arguments); }...};
        const auto stage = wire::take<std::uint64_t>(bytes);
        return calls.at(static_cast<std::size_t>(stage))(bytes);
    });
}

}  // namespace worker
