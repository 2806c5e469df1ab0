// Divides a small gap by the size of one step, which changes at a power of two.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

std::uint64_t steps_apart(double a, double b) {
    if (std::abs(a - b) < 1e-9 * std::abs(a)) {
        const double step = std::abs(a) - std::nextafter(std::abs(a), 0);
        return static_cast<std::uint64_t>(std::abs(a - b) / step);
    }
    const auto from_a = std::bit_cast<std::uint64_t>(std::abs(a));
    const auto from_b = std::bit_cast<std::uint64_t>(std::abs(b));
    if ((a < 0) != (b < 0)) {
        return from_a + from_b;
    }
    return std::max(from_a, from_b) - std::min(from_a, from_b);
}

}  // namespace exercise
