// What the parts of the worker's runtime share. None of them is compiled with the sanitizers.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/worker/wire.hpp"

namespace browser {

/// Ends the worker. The report is in the words of the terminal's sanitizers, which ./course reads.
[[noreturn]] __attribute__((format(printf, 1, 2))) void crash(const char* format, ...);

/// Replies in the worker's stead, from deep inside a call.
[[noreturn]] void abandon_call(wire::Outcome outcome, std::string_view words = {});

/// Counts work, in units of one basic block, towards the limit on time.
void charge(std::int32_t work);

/// Forgets the local variables of a call that was abandoned.
void clear_stack();

}  // namespace browser
