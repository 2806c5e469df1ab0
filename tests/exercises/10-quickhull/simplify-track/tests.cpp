#include <bit>
#include <limits>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/stretches.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::simplify_track)> student;

using hullbook::Exact;

Case walk(const Points& track, double tolerance) {
    return {polyline("track", track), number("tolerance", tolerance)};
}

bool valid(const Case& input) {
    return outlines::well_formed(input) && input.points("track").size() >= 2 &&
           input.number("tolerance") >= 0;
}

Exact dot(Point2 origin, Point2 p, Point2 q) {
    return (Exact(p.x) - origin.x) * (Exact(q.x) - origin.x) +
           (Exact(p.y) - origin.y) * (Exact(q.y) - origin.y);
}

/// A point at the distance sqrt(squared / scale) from a segment.
struct Furthest {
    Index position;
    Exact squared;
    Exact scale;

    [[nodiscard]] bool beyond(double tolerance) const {
        return (squared - scale * tolerance * tolerance).sign() > 0;
    }
};

/// The earliest point between two positions that is furthest from their segment.
Furthest furthest(const Points& track, Index first, Index last) {
    const Point2 a = track[first];
    const Point2 b = track[last];
    Furthest best{first, 0, a == b ? Exact(1) : dot(a, b, b)};
    for (Index i = first + 1; i < last; ++i) {
        const Point2 p = track[i];
        const Exact along = dot(a, b, p);
        // By Pythagoras, all times the scale.
        const Exact squared = along.sign() <= 0 ? dot(a, p, p) * best.scale
                              : dot(b, a, p).sign() <= 0
                                  ? dot(b, p, p) * best.scale
                                  : dot(a, p, p) * best.scale - along * along;
        if ((squared - best.squared).sign() > 0) {
            best.squared = squared;
            best.position = i;
        }
    }
    return best;
}

/// That point, if it is too far.
std::optional<Index> too_far(const Points& track, Index first, Index last, double tolerance) {
    const Furthest best = furthest(track, first, last);
    return best.beyond(tolerance) ? std::optional(best.position) : std::nullopt;
}

std::string returned(const std::vector<Index>& kept) {
    std::string words = kept.empty() ? "You returned no positions" : "You returned ";
    for (Index i = 0; i < kept.size() && i < 12; ++i) {
        words += (i > 0 ? ", " : "") + std::to_string(kept[i]);
    }
    return kept.size() > 12 ? words + " and more" : words;
}

Verdict judge(const Case& input) {
    const Points track = input.points("track");
    const double tolerance = input.number("tolerance");
    const std::vector<Index> kept = student(track, tolerance);
    if (kept.size() < 2 || kept.front() != 0 || kept.back() != track.size() - 1 ||
        std::adjacent_find(kept.begin(), kept.end(), std::greater_equal()) != kept.end()) {
        return Mistake{returned(kept) + ", but the positions must increase from 0 to " +
                       std::to_string(track.size() - 1) + "."};
    }
    Points yours;
    for (const Index i : kept) {
        yours.push_back(track[i]);
    }
    for (std::vector<std::array<Index, 2>> spans{{0, track.size() - 1}}; !spans.empty();) {
        const auto [first, last] = spans.back();
        spans.pop_back();
        const std::optional<Index> apex = too_far(track, first, last, tolerance);
        const Index next = *std::upper_bound(kept.begin(), kept.end(), first);
        if (apex ? !std::binary_search(kept.begin(), kept.end(), *apex) : next != last) {
            const Index at = apex.value_or(next);
            const std::string span =
                " the segment from " + to_text(track[first]) + " to " + to_text(track[last]);
            return Mistake{.words = returned(kept) + (apex ? ". That drops " : ". That keeps ") +
                                    to_text(track[at]) + ", at position " + std::to_string(at) +
                                    (apex ? ", but it is the first point furthest from" + span +
                                                ", and too far."
                                          : ", but nothing there is too far from" + span + "."),
                           .yours = {polyline("your track", yours)},
                           .evidence = {point("this point", track[at]),
                                        segment("the segment", track[first], track[last])}};
        }
        if (apex) {
            spans.insert(spans.end(), {{first, *apex}, {*apex, last}});
        }
    }
    return std::nullopt;
}

/// The least tolerance that keeps only the two ends, or the largest double if there is none.
double critical_tolerance(const Points& track) {
    const Furthest best = furthest(track, 0, track.size() - 1);
    // Doubles that are not negative are in the same order as their bits.
    std::uint64_t low = 0;
    auto high = std::bit_cast<std::uint64_t>(std::numeric_limits<double>::max());
    while (low < high) {
        const std::uint64_t middle = low + (high - low) / 2;
        if (best.beyond(std::bit_cast<double>(middle))) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return std::bit_cast<double>(low);
}

/// The track with that tolerance and with the double below it, at which the choice of the first
/// point decides the answer.
void add_on_the_brink(Cases& cases, const Points& track) {
    const double tolerance = critical_tolerance(track);
    cases.push_back(walk(track, tolerance));
    cases.push_back(walk(track, hostile::nudged(tolerance, -1)));
}

/// Tracks with exact ties, which a shift of `tiny` breaks or keeps.
std::vector<Points> ties_shifted_by(double tiny) {
    return {// At right angles to the segment from its end, just before that end or just after it.
            {{3 * tiny, 4 * tiny}, {-4, 3}, {6, 8}},
            {{0, 0}, {tiny, 5}, {7, 0}},
            {{0, tiny}, {3, 5}, {7, tiny}},
            // Two points equally far from the middle, from one end, and one from each.
            {{0, tiny}, {3, 5}, {4, 5}, {9, 0}},
            {{tiny, 0}, {-3, 4}, {-4, 3}, {9, 0}},
            {{0, tiny}, {-3, 4}, {1, 5}, {9, 0}},
            // Ends that coincide, or all but do.
            {{tiny, 0}, {3, 4}, {4, 3}, {tiny, 0}},
            {{0, 0}, {tiny / 2, 5}, {3, 4}, {tiny, 0}},
            {{0, 0}, {tiny, 0}, {0, tiny}, {9, 0}}};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task,
          {walk({{0, 0}, {1, 1}, {2, 0}, {4, 4}, {6, 0}}, 1), walk({{0, 0}, {2, 1}, {4, 0}}, 2)});
}

TEST_CASE("degenerate") {
    Cases cases{walk({{0, 0}, {5, 0}, {5, 5}, {0, 0}}, 1), walk({{0, 0}, {9, 0}, {2, 0}}, 1),
                walk({{0, 0}, {1, 7}, {6, 8}}, 3.4)};
    for (const Points& track : samples::degenerate()) {
        for (const double tolerance : {0.0, 1.0}) {
            for (const int exponent : {0, -1060, 1000}) {
                cases.push_back(
                    walk(samples::scaled(track, exponent), std::ldexp(tolerance, exponent)));
            }
        }
    }
    Index turn = 0;
    for (const int exponent : {-2000, -30, -58, -130, -600, -1072}) {
        for (const double sign : {1, -1}) {
            for (const Points& track : ties_shifted_by(std::ldexp(sign, exponent))) {
                add_on_the_brink(cases, outlines::image(track, turn++ % 8));
                add_on_the_brink(cases, outlines::image({track.rbegin(), track.rend()}, turn % 8));
            }
        }
    }
    // The same in long tracks, which wait at their start.
    for (const Points& track : ties_shifted_by(0x1p-130)) {
        add_on_the_brink(cases, outlines::joined(Points(1030, track[0]), track));
    }
    // At every scale where a product of up to four numbers underflows or overflows.
    Random fixed(10);
    for (const int exponent : hostile::critical_exponents(4)) {
        for (Index i = 0; i < 4; ++i) {
            const Points track = i < 3
                                     ? outlines::moved(samples::on_grid(fixed, 3 + i, 14), {-7, -7})
                                     : samples::near_line(fixed, 4);
            add_on_the_brink(cases, samples::scaled(track, i < 3 ? exponent : exponent - 4));
        }
    }
    // Distances that are tiny beside the segment, and often equal.
    for (const int bits : {12, 16, 26, 31, 40, 53}) {
        for (Index i = 0; i < 8; ++i) {
            const Points track =
                hostile::sorted_xy(hostile::sheared_grid(fixed, 3 + i % 4, std::ldexp(1, bits)));
            add_on_the_brink(cases, track);
            cases.push_back(walk(track, 0));
        }
    }
    // A distance that equals a tolerance whose square is no double; and loops round a large circle.
    for (Index i = 0; i < 12; ++i) {
        const double height = 1 + fixed.unit();
        add_on_the_brink(
            cases, {{0, 0}, {i % 2 == 0 ? 1 + fixed.unit() : 0, height}, {3 + fixed.unit(), 0}});
        const Points rim = fixed.sample(hostile::on_circle(5), 3);
        const double size = fixed.integer(1 << 28, 1 << 29);
        Points loop(5, {0, 0});
        std::ranges::transform(rim, loop.begin() + 1, [&](Point2 p) {
            return Point2{size * p.x, size * p.y};
        });
        add_on_the_brink(cases, loop);
    }
    // Differences that overflow; and repeated points, of which the earliest is the one to keep.
    constexpr double top = std::numeric_limits<double>::max();
    for (const Points& track :
         std::vector<Points>{{{-top, 0}, {0, 5e-324}, {top, 0}},
                             {{-top, -top}, {-top, top}, {top, top}},
                             {{-top, 0}, {top, 0}, {-top, 1}},
                             {{0, 0}, {0, 0}, {2, 3}, {2, 3}, {4, 0}, {2, 3}, {4, 0}, {4, 0}}}) {
        add_on_the_brink(cases, track);
        cases.push_back(walk(track, -0.0));
    }
    // Each split of the first two takes off one point. The last has more than 256 positions.
    Points zigzag;
    for (int i = 0; i < 72; ++i) {
        zigzag.push_back({1.0 * i, i % 2 == 0 ? 9.0 * i : -9.0 * i});
    }
    cases.push_back(walk(zigzag, 1));
    cases.push_back(walk({zigzag.rbegin(), zigzag.rend()}, 1));
    cases.push_back(walk(outlines::cup(300), 150));
    // Differences that keep only their leading bits, in 53, 64 or 113, so rough distances are out
    // of order.
    for (const int bits : {53, 64, 113}) {
        for (int i = 0; i < 12; ++i) {
            const double end = std::ldexp(1, bits + 1 + i % 2);
            Points track = outlines::joined({{-end, -end}},
                                            outlines::moved(samples::on_grid(fixed, 4, 6), {8, 1}));
            track.push_back({end, end});
            add_on_the_brink(cases, track);
        }
    }
    // The worst roundings and underflows, with the axes alike and unlike; and overflowing integers.
    for (const Points& track : variants::stretched_turns()) {
        add_on_the_brink(cases, track);
    }
    for (const Points& track : hostile::at_integer_limits({{-4, -4}, {-4, 3}, {4, -4}, {4, 4}})) {
        add_on_the_brink(cases, track);
    }
    std::erase_if(cases, [](const Case& input) { return !valid(input); });
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 240, 16, [](Random& random, Index n) {
              if (random.below(2) == 0) {
                  const Points track = hostile::near_ties(random, 3 + n / 3);
                  const double brink = critical_tolerance(track);
                  const double choices[] = {0, brink / 4, hostile::nudged(brink, -1), brink};
                  return walk(track, choices[random.below(4)]);
              }
              const Points track = random.below(3) == 0 ? samples::near_line(random, n + 1)
                                                        : samples::on_grid(random, n + 1, 6);
              return walk(track, random.integer(0, 3));
          }));
}
