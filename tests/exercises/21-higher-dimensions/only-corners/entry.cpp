// The worker, with this exercise's own questions.
#include "hullbook/lp/solve.hpp"
#include "support/worker/worker.hpp"
#include "task.hpp"

namespace exercise {

/// Each point is hidden as two pairs.
static std::array<double, 4> place_of(Handle p) {
    const Point2& front =
        worker::reveal(Handle(p.index() < worker::hidden_count() ? 2 * p.index() : p.index()));
    const Point2& back = worker::reveal(Handle(2 * p.index() + 1));
    return {front.x, front.y, back.x, back.y};
}

static std::vector<std::vector<hullbook::Fraction>>& directions() {
    static std::vector<std::vector<hullbook::Fraction>> found;
    return found;
}

std::optional<Direction> separate(Handle p, const std::vector<Handle>& others) {
    hullbook::LinearProgram program{{0, 0, 0, 0, 0}};  // a direction, and a level between
    const auto add = [&](Handle q, double side) {
        worker::count_question();
        const std::array<double, 4> x = place_of(q);
        program.add_row(
            {side * x[0], side * x[1], side * x[2], side * x[3], -side, side < 0 ? -1.0 : 0.0});
    };
    add(p, -1);
    for (const Handle q : others) {
        add(q, 1);
    }
    // A twin settles it, and is far quicker to find than the solver's certificate.
    if (std::ranges::any_of(others, [&](Handle q) { return place_of(q) == place_of(p); })) {
        return std::nullopt;
    }
    const hullbook::LpResult result = solve_lp(program);
    if (result.point.empty()) {
        return std::nullopt;
    }
    directions().push_back(result.point);
    return Direction{directions().size() - 1};
}

Sign compare_along(Direction direction, Handle p, Handle q) {
    worker::count_question();
    Exact sum;
    for (Index j = 0; j < 4; ++j) {
        sum += directions().at(direction.number)[j].numerator *
               (Exact(place_of(p)[j]) - place_of(q)[j]);
    }
    return sum.sign();
}

Sign compare_points(Handle p, Handle q) {
    worker::count_question();
    return place_of(p) == place_of(q) ? 0 : place_of(p) < place_of(q) ? -1 : 1;
}

}  // namespace exercise

int main() {
    return worker::serve(
        [](std::string_view bytes) { return worker::invoke(&exercise::only_corners, bytes); });
}
