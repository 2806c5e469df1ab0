// Overlooks 0 <= b for a subnormal negative b.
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
            interval.empty = interval.empty || rows[i].b < -1e-308;
            continue;
        }
        std::optional<Index>& end = facing > 0 ? interval.upper : interval.lower;
        if (!end || compare_bounds(rows[*end], rows[i]) == facing) {
            end = i;
        }
    }
    if (interval.lower && interval.upper &&
        compare_bounds(rows[*interval.lower], rows[*interval.upper]) > 0) {
        interval.empty = true;
    }
    return interval;
}

}  // namespace exercise
