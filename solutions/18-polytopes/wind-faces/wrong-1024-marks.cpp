// Marks a face's vertices in a table of 1,024 places, which several vertices may share.
// Caught by: degenerate
#include <bitset>

#include "task.hpp"

namespace exercise {

std::vector<Face> wind_faces(const SpaceOracle& kernel, std::vector<Face> faces) {
    for (Index i = 0; i < faces.size(); ++i) {
        Face& face = faces[i];
        const Face& other = faces[i == 0 ? 1 : 0];
        std::bitset<1024> own;
        for (const Handle p : face) {
            own.set(p.index() % own.size());
        }
        const auto inner =
            std::ranges::find_if(other, [&](Handle p) { return !own[p.index() % own.size()]; });
        if (inner != other.end() && kernel.orientation(face[0], face[1], face[2], *inner) > 0) {
            std::ranges::reverse(face);
        }
    }
    return faces;
}

}  // namespace exercise
