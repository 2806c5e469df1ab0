// The worker of an exercise that works in place. Its entry.cpp calls serve_in_place.
#pragma once

#include <span>

#include "support/worker/worker.hpp"

namespace worker {

/// What `./course try` shows of a call.
struct InPlace {
    hullbook::Index result;
    std::span<const exercise::Handle> range;
};

/// Calls `Function(oracle, range, parameter...)`. Returns the index of each handle in the range
/// afterwards, then the function's result, then the number of allocations that it made.
template <auto Function, typename... Parameters>
std::vector<hullbook::Index> run_in_place(const exercise::Oracle& kernel,
                                          std::vector<exercise::Handle> range,
                                          Parameters... parameters) {
    const hullbook::Index before = allocations();
    const hullbook::Index result = Function(kernel, std::span(range), parameters...);
    const hullbook::Index allocated = allocations() - before;
    returned(InPlace{result, range});
    std::vector<hullbook::Index> reply;
    reply.reserve(range.size() + 2);
    for (const exercise::Handle handle : range) {
        reply.push_back(handle.index());
    }
    reply.insert(reply.end(), {result, allocated});
    return reply;
}

template <auto Function, typename... Parameters>
int serve_in_place() {
    return serve([](std::string_view bytes) {
        return worker::invoke(&run_in_place<Function, Parameters...>, bytes);
    });
}

}  // namespace worker
