// Right, but sorts the vertical constraints, where one pass is enough.
// Caught by: intersect
#include "task.hpp"

namespace exercise {

Envelope envelope(const std::vector<Handle>& constraints) {
    std::vector<Handle> sorted = constraints;
    std::sort(sorted.begin(), sorted.end(),
              [](Handle g, Handle h) { return compare_duals(g, h) < 0; });
    Envelope stack;
    for (const Handle h : sorted) {
        if (!stack.empty() && parallel(stack.back(), h)) {
            continue;  // the strictest of this slope came first, and hides the others
        }
        while (stack.size() >= 2 && orient_duals(stack[stack.size() - 2], stack.back(), h) <= 0) {
            stack.pop_back();
        }
        stack.push_back(h);
    }
    return stack;
}

static bool narrow(Interval& interval, const Limit& limit) {
    auto& [left, right] = interval;
    if (limit.allows == Allows::at_least && (!left || compare_places(limit.place, *left) > 0)) {
        left = limit.place;
    }
    if (limit.allows == Allows::at_most && (!right || compare_places(limit.place, *right) < 0)) {
        right = limit.place;
    }
    return limit.allows != Allows::none && !(left && right && compare_places(*left, *right) > 0);
}

static Place end_of(const Envelope& pieces, Index i) {
    return {pieces[i], pieces[i + 1]};
}

std::optional<Interval> projection(const Envelope& lower, const Envelope& upper) {
    Interval interval;
    for (Index i = 0, j = 0; i < lower.size() && j < upper.size();) {
        if (!narrow(interval, room_between(lower[i], upper[j]))) {
            return std::nullopt;
        }
        const bool lower_ends_first =
            j + 1 == upper.size() ||
            (i + 1 < lower.size() && compare_places(end_of(lower, i), end_of(upper, j)) < 0);
        ++(lower_ends_first ? i : j);
    }
    return interval;
}

Envelope trim(const Envelope& pieces, const Interval& over) {
    Envelope kept;
    for (Index i = 0; i < pieces.size(); ++i) {
        const bool last = i + 1 == pieces.size();
        if (last || !over.left || compare_places(end_of(pieces, i), *over.left) > 0) {
            kept.push_back(pieces[i]);
            if (!last && over.right && compare_places(end_of(pieces, i), *over.right) >= 0) {
                break;
            }
        }
    }
    return kept;
}

static std::vector<Handle> of_kind(std::vector<Handle> constraints, Kind wanted) {
    std::erase_if(constraints, [&](Handle h) { return kind(h) != wanted; });
    return constraints;
}

std::optional<Region> intersect(const std::vector<Handle>& constraints) {
    const Envelope lower = exercise::envelope(of_kind(constraints, Kind::lower));
    Envelope upper = exercise::envelope(of_kind(constraints, Kind::upper));
    std::reverse(upper.begin(), upper.end());  // so that both run from left to right
    std::optional<Interval> over = exercise::projection(lower, upper);
    if (!over) {
        return std::nullopt;
    }
    std::vector<Handle> verticals = of_kind(constraints, Kind::vertical);
    std::stable_sort(verticals.begin(), verticals.end(), [](Handle g, Handle h) {
        return compare_places({g, g}, {h, h}) < 0;
    });
    for (const Handle h : verticals) {
        if (!narrow(*over, limit_of(h))) {
            return std::nullopt;
        }
    }
    return Region{*over, exercise::trim(lower, *over), exercise::trim(upper, *over)};
}

}  // namespace exercise
