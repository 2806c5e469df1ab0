// The worker, with this exercise's own questions.
#include "hullbook/spatial/delaunay.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

/// The coordinates are small whole numbers, so this does not round.
static double squared_length(Cable cable) {
    const Point2& p = worker::reveal(cable[0]);
    const Point2& q = worker::reveal(cable[1]);
    return (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y);
}

Sign compare_lengths(Cable a, Cable b) {
    worker::count_question();
    return compare(squared_length(a), squared_length(b));
}

std::vector<std::array<Handle, 3>> delaunay(const std::vector<Handle>& points) {
    worker::count_question(10 * points.size());
    std::vector<std::array<Handle, 3>> triangles;
    for (const auto& [a, b, c] : hullbook::delaunay_triangles(worker::reveal_all(points))) {
        triangles.push_back({points[a], points[b], points[c]});
    }
    return triangles;
}

}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::shortest_network, bytes); });
}
