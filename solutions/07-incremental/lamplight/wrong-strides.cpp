// Right, but searches in strides of the square root of n.
// Caught by: budget
#include "task.hpp"

namespace exercise {

/// Whether p is half a turn or more from `start`, going counter-clockwise round the lamp.
static bool in_second_half(const Oracle& kernel, Handle lamp, Handle start, Handle p) {
    const Sign side = kernel.orientation(lamp, start, p);
    return side < 0 || (side == 0 && kernel.between(start, lamp, p));
}

std::vector<Light> lamplight(const Oracle& kernel, const std::vector<Handle>& outline, Handle lamp,
                             const std::vector<Handle>& moths) {
    const Index n = outline.size();
    std::vector<Light> answers;
    for (const Handle moth : moths) {
        const bool late = in_second_half(kernel, lamp, outline[0], moth);
        const auto after = [&](Index k) {
            const bool vertex_late = in_second_half(kernel, lamp, outline[0], outline[k]);
            return vertex_late != late ? vertex_late : kernel.turns_left(lamp, moth, outline[k]);
        };
        Index i = 1;
        for (const Index stride : {static_cast<Index>(std::sqrt(n)), Index{1}}) {
            while (i + stride <= n && !after(i + stride - 1)) {
                i += stride;
            }
        }
        const Sign side = kernel.orientation(outline[i - 1], outline[i % n], moth);
        answers.push_back(side > 0 ? Light::inside : side == 0 ? Light::boundary : Light::outside);
    }
    return answers;
}

}  // namespace exercise
