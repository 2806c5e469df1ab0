#include "served.hpp"
#include "support/worker/stages.hpp"

namespace served {
namespace {

exercise::Surface surface_with(const std::vector<Face>& faces) {
    exercise::Surface surface;
    for (const Face& face : faces) {
        surface.add(face);
    }
    return surface;
}

Rows rows_of(const exercise::Surface& surface) {
    Rows rows;
    for (Index i = 0; i < surface.made(); ++i) {
        const auto [a, b, c] = surface[i];
        rows.push_back({a.index(), b.index(), c.index(), surface.alive(i) ? 1U : 0U});
    }
    return rows;
}

}  // namespace

Tables insert_point(const exercise::SpaceOracle& kernel, const std::vector<Face>& faces, Handle p,
                    Index seen) {
    exercise::Surface surface = surface_with(faces);
    const auto horizon = exercise::insert_point(kernel, surface, p, seen);
    worker::returned(horizon);
    Rows rows;
    for (const auto& [a, b, gone, kept, fresh] : horizon) {
        rows.push_back({a.index(), b.index(), gone, kept, fresh});
    }
    return {rows_of(surface), rows};
}

Tables randomised_hull(const exercise::SpaceOracle& kernel, const std::vector<Face>& faces,
                       const std::vector<Handle>& points) {
    exercise::Surface surface = surface_with(faces);
    const auto lists = exercise::randomised_hull(kernel, surface, points);
    worker::returned(lists);
    Rows rows(lists.size());
    for (Index face = 0; face < lists.size(); ++face) {
        for (const Handle q : lists[face]) {
            rows[face].push_back(q.index());
        }
    }
    return {rows_of(surface), rows};
}

}  // namespace served

int main() {
    return worker::serve_stages<exercise::sees, served::insert_point, exercise::inherit,
                                served::randomised_hull>();
}
