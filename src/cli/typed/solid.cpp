#include "cli/typed/solid.hpp"

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "hullbook/spatial/limits.hpp"

namespace hullbook::cli {
namespace {

Exact product(const ExactVector& a, const ExactVector& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), Exact());
}

Indices all_but(Indices list, Index place) {
    list.erase(list.begin() + std::ptrdiff_t(place));
    return list;
}

}  // namespace

Solid::Solid(const TypedPoints& points, const Frame& frame, const Indices& chosen, Index limit)
    : points_(points), axes_(frame.axes), limit_(limit), inside_(frame.simplex.size()) {
    Indices numbers;
    for (const Index p : frame.simplex) {
        std::ranges::transform(inside_, lifted(p), inside_.begin(), std::plus());
        numbers.push_back(numbers.size());
    }
    // Facet i leaves out point i of the simplex, so the neighbour opposite point j is facet j.
    for (const Index i : numbers) {
        add_facet(all_but(frame.simplex, i), all_but(numbers, i));
    }
    share_out(chosen, 0);
    for (Index facet = 0; facet < facets_.size(); ++facet) {
        if (const Indices& outside = facets_[facet].outside; !outside.empty()) {
            insert(facet, std::ranges::max(outside, {}, [&](Index p) { return height(facet, p); }));
        }
    }
}

ExactVector Solid::lifted(Index p) const {
    const ExactVector all = points_.whole(p);
    ExactVector point;
    point.reserve(axes_.size() + 2);
    for (const Index axis : axes_) {
        point.push_back(all[axis]);
    }
    point.emplace_back(1);
    return point;
}

ExactVector Solid::normal(Index facet) {
    constexpr std::size_t most_kept = 4096;
    if (const auto known = recent_.find(facet); known != recent_.end()) {
        return known->second;
    }
    Flat normals = whole_space(axes_.size() + 1);
    for (const Index corner : facets_[facet].corners) {
        ExactVector equation = lifted(corner);
        equation.emplace_back(0);
        normals = cut_exactly(std::move(normals), equation).value_or(Flat());
    }
    ExactVector& outward = normals.directions.front();
    if (product(outward, inside_).sign() > 0) {
        std::ranges::transform(outward, outward.begin(), std::negate());
    }
    if (recent_.size() == most_kept) {
        recent_.clear();
    }
    return recent_.emplace(facet, std::move(outward)).first->second;
}

Index Solid::add_facet(Indices corners, Indices neighbours) {
    require_within_facet_limit(++counted_, limit_);
    facets_.push_back({std::move(corners), std::move(neighbours)});
    ExactVector exact = normal(facets_.size() - 1);
    int largest = INT_MIN;
    for (Index j = 0; j < exact.size(); ++j) {
        exact[j] *= j < axes_.size() ? points_.scale(axes_[j]) : 1;
        largest = exact[j].sign() == 0 ? largest : std::max(largest, exact[j].magnitude());
    }
    for (const Exact& x : exact) {
        facets_.back().rounded.push_back(x.scaled(-largest).to_double());
    }
    return facets_.size() - 1;
}

double Solid::height(Index facet, Index p) const {
    const std::vector<double>& rounded = facets_[facet].rounded;
    double sum = rounded.back();
    for (Index j = 0; j < axes_.size(); ++j) {
        sum += rounded[j] * points_.rounded()[p][axes_[j]];
    }
    return sum;
}

Sign Solid::side(Index facet, Index p) {
    // Nine roundings, and those of the normal and the point, err by less than 2^-49 times `size`.
    // An entry that underflows has an absolute error, which the least size covers.
    constexpr double least = 0x1p-1000;
    const Facet& own = facets_[facet];
    double size = std::abs(own.rounded.back()) + least;
    for (Index j = 0; j < axes_.size(); ++j) {
        size += (std::abs(own.rounded[j]) + least) * std::abs(points_.rounded()[p][axes_[j]]);
    }
    if (const double quick = height(facet, p); std::abs(quick) > 0x1p-49 * size + least) {
        return compare(quick, 0);
    }
    return std::ranges::count(own.corners, p) > 0 ? 0 : product(normal(facet), lifted(p)).sign();
}

/// Gives each point to a facet that it is beyond, among those from `first_facet` on.
void Solid::share_out(const Indices& points, Index first_facet) {
    for (const Index p : points) {
        for (Index facet = first_facet; facet < facets_.size(); ++facet) {
            if (side(facet, p) > 0) {
                facets_[facet].outside.push_back(p);
                break;
            }
        }
    }
}

/// Replaces the facets that p sees, of which `seen` is one, with a cone from p to their horizon.
void Solid::insert(Index seen, Index p) {
    const Index first_fresh = facets_.size();
    Indices orphans;
    std::map<Indices, std::pair<Index, Index>> open_ridges;  // each with its facet and place
    const auto join = [&](Index fresh, Index place) {
        Indices ridge = all_but(facets_[fresh].corners, place);
        std::ranges::sort(ridge);
        if (const auto [entry, is_first] = open_ridges.try_emplace(ridge, fresh, place);
            !is_first) {
            facets_[fresh].neighbours[place] = entry->second.first;
            facets_[entry->second.first].neighbours[entry->second.second] = fresh;
        }
    };
    facets_[seen].alive = false;
    for (Indices pending{seen}; !pending.empty();) {
        const Index gone = pending.back();
        pending.pop_back();
        counted_ -= points_.rounded().dimension() == 3 ? 1 : 0;
        const Facet old = std::exchange(facets_[gone], {{}, {}, {}, {}, false});
        orphans.insert(orphans.end(), old.outside.begin(), old.outside.end());
        for (Index i = 0; i < axes_.size(); ++i) {
            const Index other = old.neighbours[i];
            if (facets_[other].alive && side(other, p) > 0) {
                facets_[other].alive = false;
                pending.push_back(other);
            } else if (facets_[other].alive) {
                Indices corners = old.corners;
                corners[i] = p;
                const Index fresh = add_facet(std::move(corners), old.neighbours);
                *std::ranges::find(facets_[other].neighbours, gone) = fresh;
                for (Index place = 0; place < axes_.size(); ++place) {
                    if (place != i) {
                        join(fresh, place);
                    }
                }
            }
        }
    }
    share_out(orphans, first_fresh);
}

std::vector<Solid::Face> Solid::faces() {
    std::vector<Face> whole;
    std::vector<bool> taken(facets_.size());
    for (Index seed = 0; seed < facets_.size(); ++seed) {
        if (!facets_[seed].alive || taken[seed]) {
            continue;
        }
        taken[seed] = true;
        Indices points;
        for (Indices pending{seed}; !pending.empty();) {
            const Facet& facet = facets_[pending.back()];
            pending.pop_back();
            for (Index i = 0; i < axes_.size(); ++i) {
                points.push_back(facet.corners[i]);
                const Index other = facet.neighbours[i];
                if (!taken[other] && side(other, points.back()) == 0) {
                    taken[other] = true;
                    pending.push_back(other);
                }
            }
        }
        std::ranges::sort(points);
        points.erase(std::unique(points.begin(), points.end()), points.end());
        whole.push_back({seed, std::move(points)});
    }
    return whole;
}

/// Adds up the cones from `inside_`, which is the sum of the points of the first simplex.
Fraction Solid::volume() {
    Fraction sum{0, inside_.back()};
    for (Index facet = 0; facet < facets_.size(); ++facet) {
        sum.numerator -= facets_[facet].alive ? product(normal(facet), inside_) : Exact();
    }
    for (Index factor = 2; factor <= axes_.size(); ++factor) {
        sum.denominator *= static_cast<double>(factor);
    }
    return sum;
}

}  // namespace hullbook::cli
