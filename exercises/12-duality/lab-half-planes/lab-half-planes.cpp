// The task is in statement.md. Check your answer with: ./course check lab-half-planes
#include "task.hpp"

namespace exercise {

Envelope envelope(const std::vector<Handle>& constraints) {
    todo();
}

std::optional<Interval> projection(const Envelope& lower, const Envelope& upper) {
    todo();
}

Envelope trim(const Envelope& pieces, const Interval& over) {
    todo();
}

std::optional<Region> intersect(const std::vector<Handle>& constraints) {
    todo();
}

}  // namespace exercise
