// A modest answer to the final project: one chord, and a sieve of one rectangle for each slab.
//
// The hull of a sample lies within the true hull. Rough arithmetic proposes a rectangle for each
// slab, and exact tests check that its four vertices are in the sample's hull. A point is dropped
// only if comparisons, which do not round, put it strictly inside such a rectangle. So however the
// guesses err, no vertex is lost. The points that are left go to the monotone chain.
#include "task.hpp"

namespace exercise {
namespace {

struct Site {
    Point2 at;
    Index position;
};

using Sites = std::vector<Site>;

/// The monotone chain. A point takes part only in the scan for its own side of the chord.
Sites chains(Sites sites) {
    std::sort(sites.begin(), sites.end(), [](const Site& p, const Site& q) {
        return p.at.x < q.at.x || (p.at.x == q.at.x && p.at.y < q.at.y);
    });
    if (sites.empty() || sites.front().at == sites.back().at) {
        sites.resize(std::min<Index>(sites.size(), 1));
        return sites;
    }
    Sites hull;
    hull.reserve(sites.size() + 1);
    for (int half = 0; half < 2; ++half) {
        const Site first = sites.front();
        const Site last = sites.back();
        const Index base = hull.size();
        const auto extend = [&](const Site& next) {
            while (hull.size() >= base + 2 &&
                   orientation(hull[hull.size() - 2].at, hull.back().at, next.at) <= 0) {
                hull.pop_back();
            }
            hull.push_back(next);
        };
        hull.push_back(first);
        for (Index i = 1; i + 1 < sites.size(); ++i) {
            if (sites[i].at != sites[i - 1].at && orientation(first.at, last.at, sites[i].at) < 0) {
                extend(sites[i]);
            }
        }
        extend(last);
        hull.pop_back();
        std::reverse(sites.begin(), sites.end());
    }
    return hull;
}

/// An open rectangle. It starts empty.
struct Box {
    double left = 0;
    double right = 0;
    double low = 0;
    double high = 0;
};

/// A rectangle from `left` to `right` that is certainly in the polygon.
Box box_in(const Sites& ring, double left, double right) {
    Box box{left, right, -HUGE_VAL, HUGE_VAL};
    for (Index i = 0; i < ring.size(); ++i) {
        const Point2 p = ring[i].at;
        const Point2 q = ring[(i + 1) % ring.size()].at;
        for (const double x : {left, right}) {
            const double y = p.y + (x - p.x) * (q.y - p.y) / (q.x - p.x);
            box.low = p.x < q.x ? std::max(box.low, y) : box.low;
            box.high = p.x > q.x ? std::min(box.high, y) : box.high;
        }
    }
    const double nudge = (box.high - box.low) * 1e-9;
    box = {left, right, box.low + nudge, box.high - nudge};
    bool safe = std::isfinite(left + right + box.low + box.high);
    for (Index i = 0; i < ring.size() && safe; ++i) {
        for (const Point2& p :
             {Point2{left, box.low}, {right, box.low}, {right, box.high}, {left, box.high}}) {
            safe = safe && orientation(ring[i].at, ring[(i + 1) % ring.size()].at, p) >= 0;
        }
    }
    return safe ? box : Box{};
}

Sites every(const std::vector<Point2>& points, Index stride) {
    Sites sites;
    sites.reserve(points.size() / stride + 1);
    for (Index i = 0; i < points.size(); i += stride) {
        sites.push_back({points[i], i});
    }
    return sites;
}

/// All the points that may be vertices.
Sites survivors(const std::vector<Point2>& points) {
    const auto n = static_cast<double>(points.size());
    const Sites ring = n < 1000 ? Sites{} : chains(every(points, Index(std::pow(n, 0.4) / 2)));
    if (ring.size() < 3 || ring.size() > 200) {
        return every(points, 1);
    }
    const double count = std::floor(std::sqrt(n) / 4);
    const double west = ring.front().at.x;
    const double east = std::ranges::max(ring, {}, [](const Site& s) { return s.at.x; }).at.x;
    const double width = (east - west) / count;
    std::vector<Box> boxes;
    for (Index slab = 0; slab < static_cast<Index>(count); ++slab) {
        const double left = west + width * static_cast<double>(slab);
        boxes.push_back(box_in(ring, left, left + width));
    }
    const double scale = 1 / width;
    Sites kept;
    for (Index i = 0; i < points.size(); ++i) {
        const Point2 p = points[i];
        const double guess = (p.x - west) * scale;  // may be anything, even NaN
        const Box& box = boxes[guess > 0 && guess < count ? static_cast<unsigned>(guess) : 0];
        if (!(box.left < p.x && p.x < box.right && box.low < p.y && p.y < box.high)) {
            kept.push_back({p, i});
        }
    }
    return kept;
}

}  // namespace

std::vector<Index> my_hull(const std::vector<Point2>& points) {
    const Sites hull = chains(survivors(points));
    std::vector<Index> positions(hull.size());
    std::ranges::transform(hull, positions.begin(), &Site::position);
    return positions;
}

}  // namespace exercise
