// For a stage whose result has several lists, of handles and of counts. All travel as numbers.
#pragma once

#include <vector>

#include "exercise.hpp"

namespace wire {

using Indices = std::vector<hullbook::Index>;
using Lists = std::vector<Indices>;

inline Indices indices_of(const std::vector<exercise::Handle>& handles) {
    Indices indices(handles.size());
    std::ranges::transform(handles, indices.begin(), &exercise::Handle::index);
    return indices;
}

inline std::vector<exercise::Handle> handles_of(const Indices& indices) {
    return {indices.begin(), indices.end()};
}

}  // namespace wire
