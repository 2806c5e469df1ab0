#pragma once

#include "exercise.hpp"

namespace exercise {

using hullbook::Point3;

/// The faces over which the centre of mass lies strictly.
std::vector<Index> stable_faces(const std::vector<Point3>& corners,
                                const std::vector<std::vector<Index>>& faces);

}  // namespace exercise
