// Small inputs with large vertex numbers, for answers that keep sets of numbers in a fixed space.
#pragma once

#include <vector>

#include "support/grading/case.hpp"

namespace hostile {

/// The case with each item of its first part `stride` times in a row. The hull is the same, but the
/// numbers of its vertices are `stride` apart: too large for a small table, and alike in low bits.
inline grading::Case spaced_out(grading::Case input, int stride) {
    grading::Part& part = input.parts[0];
    std::vector<double> values;
    for (grading::Index i = 0; i < part.size(); ++i) {
        const double* const item = part.values.data() + i * part.shape.width;
        for (int copy = 0; copy < stride; ++copy) {
            values.insert(values.end(), item, item + part.shape.width);
        }
    }
    part.values = values;
    return input;
}

}  // namespace hostile
