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
    std::optional<Cost> cost{};    // under `./course try`
};

/// The text in quotes, with one character for each byte.
std::string json_string(std::string_view text);

/// JSON with `status` ("passed" or the kind of failure) and, for a finding, `words`, `shrunk`,
/// `example`, `output` (one character per byte), the parts `input`, `received`, `yours`, `expected`
/// and `evidence`, and with a cost, `tests` and `exact_operations`.
std::string report_json(const std::optional<Finding>& finding, bool shrunk);

/// JSON with `forms`, which has the parts of each case.
std::string forms_json(const Cases& cases);

}  // namespace grading
