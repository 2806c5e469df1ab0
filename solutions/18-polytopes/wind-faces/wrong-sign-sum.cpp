// Right, but tests every vertex of the last face, which may have very many.
// Caught by: budget
#include "task.hpp"

namespace exercise {

std::vector<Face> wind_faces(const SpaceOracle& kernel, std::vector<Face> faces) {
    for (Index i = 0; i < faces.size(); ++i) {
        Face& face = faces[i];
        const Face& other = faces[i + 1 == faces.size() ? 0 : faces.size() - 1];
        if (std::ranges::any_of(other, [&](Handle p) {
                return kernel.orientation(face[0], face[1], face[2], p) > 0;
            })) {
            std::ranges::reverse(face);
        }
    }
    return faces;
}

}  // namespace exercise
