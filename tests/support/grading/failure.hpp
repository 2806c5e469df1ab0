// The one place where a grader catches. A browser has no exceptions, and puts its own in place.
#pragma once

#include <functional>
#include <optional>

#include "support/grading/process.hpp"

namespace grading {

/// Runs `act`, and returns the Failure that ended it early, if one did.
std::optional<Failure> failure_of(const std::function<void()>& act);

}  // namespace grading
