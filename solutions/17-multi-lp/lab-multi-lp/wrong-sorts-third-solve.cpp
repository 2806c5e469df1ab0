// Makes the third solve by sorting, even if it fits the allowance.
// Caught by: multi_lp
#include "task.hpp"

namespace exercise {

Roof by_sorting(const Oracle& kernel, const std::vector<Handle>& points,
                const std::vector<Handle>& queries) {
    const std::vector<Handle> hull = upper_hull(points);
    Roof roof;
    Index right = 1;
    for (const Handle q : queries) {
        const Index before = right;
        while (!kernel.less_xy(q, hull[right])) {
            ++right;
        }
        if (roof.empty() || right != before) {
            roof.push_back({hull[right - 1], hull[right]});
        }
    }
    return roof;
}

bool above_roof(const Oracle& kernel, const Roof& roof, Handle p) {
    const auto next = std::ranges::partition_point(
        roof, [&](Edge edge) { return !kernel.less_xy(p, edge.right); });
    const auto above = [&](Edge edge) { return kernel.turns_left(edge.left, edge.right, p); };
    return (next != roof.begin() && above(next[-1])) || (next != roof.end() && above(*next));
}

Index add_cells(const Oracle& kernel, const Roof& roof, std::vector<Cell>& cells,
                std::vector<Handle>& working) {
    Index joined = 0;
    for (Cell& cell : cells) {
        if (std::ranges::any_of(cell,
                                [&](Handle p) { return exercise::above_roof(kernel, roof, p); })) {
            working.insert(working.end(), cell.begin(), cell.end());
            cell.clear();
            ++joined;
        }
    }
    return joined;
}

Run multi_lp(const Oracle& kernel, const std::vector<Handle>& points,
             const std::vector<Handle>& queries, Plan plan) {
    if (points.size() <= plan.small) {
        return {exercise::by_sorting(kernel, points, queries), {}};
    }
    std::vector<Cell> cells = make_cells(points, plan.levels);
    const auto [west, east] =
        std::ranges::minmax(points, [&](Handle p, Handle q) { return kernel.less_xy(p, q); });
    std::vector<Handle> working{west, east};
    for (Cell& cell : cells) {
        working.push_back(cell.back());
        cell.pop_back();
    }
    Index allowance = 7 * points.size() / 8;
    const auto solve = [&] {
        if (working.size() > allowance) {
            return exercise::by_sorting(kernel, working, queries);
        }
        allowance -= working.size();
        return exercise::multi_lp(kernel, working, queries, plan).roof;
    };
    Run run{solve(), {}};
    for (int scan = 0; scan < 2; ++scan) {
        run.joined.push_back(exercise::add_cells(kernel, run.roof, cells, working));
        if (run.joined.back() == 0) {
            break;
        }
        run.roof = scan == 0 ? solve() : exercise::by_sorting(kernel, working, queries);
    }
    return run;
}

}  // namespace exercise
