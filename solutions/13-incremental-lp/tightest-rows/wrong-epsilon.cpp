// Lets the lower end pass the upper by 1e-19 of its size.
// Caught by: degenerate
#include "task.hpp"

namespace exercise {

/// The sign of g.b/g.a - h.b/h.a.
static Sign compare_bounds(const Row& g, const Row& h) {
    return compare(g.a, 0) * compare(h.a, 0) * orientation({0, 0}, {g.b, g.a}, {h.b, h.a});
}

Interval tightest_rows(const std::vector<Row>& rows) {
    Interval interval;
    for (Index i = 0; i < rows.size(); ++i) {
        const Sign facing = compare(rows[i].a, 0);
        if (facing == 0) {
            interval.empty = interval.empty || rows[i].b < 0;
            continue;
        }
        std::optional<Index>& end = facing > 0 ? interval.upper : interval.lower;
        if (!end || compare_bounds(rows[*end], rows[i]) == facing) {
            end = i;
        }
    }
    if (interval.lower && interval.upper &&
        compare_bounds(rows[*interval.lower], rows[*interval.upper]) > 0) {
        const Row& g = rows[*interval.lower];
        const Row& h = rows[*interval.upper];
        const Exact gap = Exact(g.b) * h.a - Exact(h.b) * g.a;
        const Exact size = Exact(g.b) * h.a * 1e-19;
        interval.empty = interval.empty || (gap * gap - size * size).sign() > 0;
    }
    return interval;
}

}  // namespace exercise
