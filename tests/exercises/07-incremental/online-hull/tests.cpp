#include <algorithm>
#include <cmath>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/bites.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using exercise::Report;

/// The function of entry.cpp that feeds the student's class.
constexpr Student<std::vector<Report>(const exercise::Oracle&, const Handles&)> student;

Case stream(const Points& arrivals) {
    return {points("arrivals", arrivals)};
}

bool valid(const Case& input) {
    return outlines::well_formed(input);
}

Points hull_of_first(const Points& all, Index count) {
    return samples::corners_of({all.begin(), all.begin() + static_cast<std::ptrdiff_t>(count)});
}

/// Adds p to a lower hull, and returns whether it became a vertex.
bool extend(Points& chain, Point2 p) {
    const auto before = [](const Point2& a, const Point2& b) { return compare_xy(a, b) < 0; };
    auto last = std::lower_bound(chain.begin(), chain.end(), p, before);
    auto first = last;
    if (last != chain.end() &&
        (*last == p || (first != chain.begin() && orientation(first[-1], p, *last) <= 0))) {
        return false;
    }
    while (first - chain.begin() >= 2 && orientation(first[-2], first[-1], p) <= 0) {
        --first;
    }
    while (chain.end() - last >= 2 && orientation(p, last[0], last[1]) <= 0) {
        ++last;
    }
    chain.insert(chain.erase(first, last), p);
    return true;
}

std::vector<Report> right_reports(const Points& all) {
    std::vector<Report> reports;
    Points lower;
    Points upper;  // turned by 180 degrees
    for (const Point2 p : all) {
        const bool below = extend(lower, p);
        const bool above = extend(upper, {-p.x, -p.y});
        reports.push_back({below || above, std::max<Index>(1, lower.size() + upper.size() - 2)});
    }
    return reports;
}

Verdict judge(const Case& input) {
    const Points all = input.points("arrivals");
    const std::vector<Report> yours = student(all, handles(all.size()));
    const std::vector<Report> right = right_reports(all);
    for (Index i = 0; i < all.size(); ++i) {
        const std::string when =
            "When " + to_text(all[i]) + " arrived, as point " + std::to_string(i + 1) + ", you ";
        if (yours[i].outside != right[i].outside) {
            const Points before = hull_of_first(all, i);
            return Mistake{
                .words = when + "said that it was " + (yours[i].outside ? "" : "not ") +
                         "outside, but the hull of the earlier points, " + to_text(before) +
                         (yours[i].outside ? ", contains it." : ", does not contain it."),
                .expected = {polygon("the hull before", before)},
                .evidence = {point("this point", all[i])}};
        }
        if (yours[i].corners != right[i].corners) {
            const Points after = hull_of_first(all, i + 1);
            return Mistake{.words = when + "counted " + std::to_string(yours[i].corners) +
                                    " vertices, but the hull then has " +
                                    std::to_string(after.size()) + ": " + to_text(after) + ".",
                           .expected = {polygon("the hull after", after)},
                           .evidence = {point("this point", all[i])}};
        }
    }
    return std::nullopt;
}

/// Points of a grid that grows as they arrive, so that they keep landing on the lines of edges.
Points spreading(Random& random, Index count) {
    Points found;
    for (Index i = 0; i < count; ++i) {
        const int reach = 1 + static_cast<int>(i / 4);
        found.push_back({1.0 * random.integer(-reach, reach), 1.0 * random.integer(-reach, reach)});
    }
    return found;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {stream({{0, 0}, {4, 0}, {0, 4}, {1, 1}, {4, 4}, {9, 9}}),
                 stream({{2, 2}, {5, 1}, {4, 4}, {7, 3}, {-4, 1}})});
}

TEST_CASE("degenerate") {
    Cases cases{stream({{1, 1}, {1, 1}, {1, 2}, {1, 0}, {1, 3}, {1, 2}, {0, 0}, {2, 0}, {2, 6}})};
    for (const Points& arrivals : samples::degenerate()) {
        cases.push_back(stream(arrivals));
        cases.push_back(stream({arrivals.rbegin(), arrivals.rend()}));
    }
    // Every way to begin on a 3 by 3 grid, whether with a point, a segment or a triangle.
    Random fixed(7);
    const Points grid = outlines::lattice(0, 2);
    const Points around = outlines::lattice(-1, 3);
    for (Index i = 0; i < 729; ++i) {
        cases.push_back(stream(outlines::joined({grid[i % 9], grid[i / 9 % 9], grid[i / 81]},
                                                fixed.sample(around, 3))));
    }
    // A long start on one line; and a hull that is repeated, and then loses most of its vertices.
    for (Index number = 0; number < 8; ++number) {
        const Points flat = samples::on_line(fixed, 12);
        cases.push_back(stream(outlines::joined(flat, spreading(fixed, 12))));
        const Points bowl = outlines::shuffled(fixed, outlines::cup(24));
        const Points twice = outlines::joined(bowl, bowl);
        for (const Point2 far : Points{{0, -9000}, {23, -9000}, {900, 1}}) {
            cases.push_back(
                stream(outlines::image(outlines::joined(twice, {far, {1, 1}}), number)));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 160, 30, [](Random& random, Index n) {
              return stream(random.below(2) == 0 ? samples::awkward(random, n)
                                                 : spreading(random, n));
          }));
}

TEST_CASE("budget") {
    Points shuffled = hostile::parabola(2000);
    tier_random().shuffle(shuffled);
    // A large upper hull in sorted order, points just inside it, and one that covers most of it.
    Points arch;
    for (const double depth : {0, 1}) {
        for (const Point2 p : hostile::parabola(600)) {
            arch.push_back({p.x, 0 - p.y - (p.x > 0 && p.x < 599 ? depth : 0)});
        }
    }
    arch.push_back({590, 0});
    Cases cases{stream(arch), stream(shuffled)};
    // Orders that unbalance a tree, or that send a walk from one end to the other.
    Index number = 0;
    for (const hostile::Order order : hostile::all_orders) {
        const Points arrivals = hostile::arranged(hostile::parabola(900), order);
        cases.push_back(stream(outlines::image(arrivals, 2 * (number++ % 2))));
    }
    // A large hull; then repeats of its vertices, or points on its edges, or points that each
    // replace a vertex.
    const Points bowl = outlines::cup(1100);
    Points middles;
    for (Index i = 1; i < bowl.size(); ++i) {
        middles.push_back({bowl[i].x - 1, (bowl[i - 1].y + bowl[i].y) / 2});
    }
    for (const Points& later : {bowl, middles, outlines::moved(bowl, {0, -1})}) {
        const Points arrivals = outlines::joined(bowl, outlines::shuffled(tier_random(), later));
        cases.push_back(stream(arrivals));
        cases.push_back(stream(outlines::image(arrivals, 3)));
    }
    // A large hull; then points that each replace several vertices.
    for (const int reach : {2, 4}) {
        const int count = 1000 * reach;
        const Points arrivals =
            outlines::joined(hostile::parabola(count),
                             outlines::shuffled(tier_random(), hostile::bites(count, reach)));
        cases.push_back(stream(outlines::image(arrivals, reach == 2 ? 0 : 2)));
    }
    // Two large halves with vertical edges between them, which one point after another cuts down.
    Points closing = outlines::shuffled(tier_random(), outlines::lens(1200));
    for (int k = 1; k <= 40; ++k) {
        const double far = 4000.0 * k * k;
        closing.insert(closing.end(), {{599, far + 4e5}, {-599, 3e5 - far}, {599, -far}});
    }
    cases.push_back(stream(closing));
    // Few vertices, and very many points on the edges.
    Points rim;
    for (int i = 0; i < 400; ++i) {
        rim.insert(rim.end(), {{1.0 * i, 0}, {400, 1.0 * i}, {400.0 - i, 400.0 - i}});
    }
    cases.push_back(stream(rim));
    grade(task, cases, [](const Case& input) {
        const Index n = input.points("arrivals").size();
        const double levels = std::log2(std::max<Index>(n, 1));
        return Budget{.questions = n * (static_cast<std::uint64_t>(std::ceil(12 * levels)) + 32)};
    });
}
