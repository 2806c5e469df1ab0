// The result of a tier, as ./course reads it.
#pragma once

#include <string>

#include "support/grading/grading.hpp"

namespace grading {

/// A failing input and what happened on it.
struct Finding {
    std::string kind;  // as in Failure
    Case input;
    Mistake mistake;
    std::string output;
    std::vector<Part> received{};  // as in Task
};

/// The text in quotes, with one character for each byte.
std::string json_string(std::string_view text);

/// JSON with `status` ("passed" or the kind of failure) and, for a failure, `words`, `shrunk`,
/// `output` (one character per byte) and the parts `input`, `received`, `yours`, `expected` and
/// `evidence`.
std::string report_json(const std::optional<Finding>& finding, bool shrunk);

}  // namespace grading
