// The grader's side of `./course try`.
#pragma once

#include <optional>
#include <string>

#include "support/grading/case.hpp"

namespace grading {

/// Reads a case from a file that has two lines for each part: its name, and then its shape, width,
/// whether it is resizable (0 or 1), and its numbers.
std::optional<Case> read_case(const std::string& path);

/// The first case of each form. Two have one form if they differ only in numbers, and in the
/// lengths of resizable parts.
Cases one_of_each_form(const Cases& cases);

}  // namespace grading
