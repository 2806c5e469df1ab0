// The worker, with this exercise's own questions.
#include "hullbook/queries/bridges.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

Edge solve(const std::vector<Handle>& points) {
    worker::count_question(20 * points.size());
    const hullbook::Bridge bridge =
        hullbook::upper_bridges(worker::reveal_all(points), std::array{0.0})[0];
    if (!bridge) {
        throw std::invalid_argument("`solve` needs a point on each side of the query");
    }
    return {points[(*bridge)[0]], points[(*bridge)[1]]};
}

}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::repair_pruning, bytes); });
}
