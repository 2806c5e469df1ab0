#include <limits>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/outlines.hpp"
#include "support/grading/inputs/shortcuts.hpp"
#include "support/grading/inputs/stretches.hpp"
#include "support/grading/inputs/ties.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::winding_number)> student;

Case run(const Points& loop, Point2 post) {
    return {polygon("loop", loop), point("post", post)};
}

bool valid(const Case& input) {
    return outlines::well_formed(input) && !input.points("loop").empty();
}

Verdict judge(const Case& input) {
    const Points loop = input.points("loop");
    const Point2 post = input.point("post");
    const std::optional<int> yours = student(loop, post);
    const std::string said = "You returned " + (yours ? std::to_string(*yours) : "nothing");
    // Each pass from before the post to after it, or back, is half a turn.
    int half_turns = 0;
    for (Index i = 0; i < loop.size(); ++i) {
        const Point2 a = loop[i];
        const Point2 b = loop[(i + 1) % loop.size()];
        if (compare_xy(a, post) * compare_xy(post, b) < 0) {
            continue;
        }
        const Sign side = hullbook::orientation(a, b, post);
        if (side == 0 && yours) {
            return Mistake{.words = said + ", but the post is on the edge from " + to_text(a) +
                                    " to " + to_text(b) + ".",
                           .evidence = {segment("this edge", a, b)}};
        }
        if (side == 0) {
            return std::nullopt;
        }
        half_turns += side;
    }
    if (yours == half_turns / 2) {
        return std::nullopt;
    }
    Mistake mistake{.words = said + ", but the loop misses the post, and its winding number is " +
                             std::to_string(half_turns / 2) + "."};
    Points level = loop;
    std::erase_if(level, [&](Point2 p) { return p.y != post.y; });
    if (!level.empty()) {
        mistake.words += " Level with the post: " + to_text(level) + ".";
        mistake.evidence = {points("level with the post", level)};
    }
    return mistake;
}

/// The last point is the post.
Case round_the_last(Points all) {
    const Point2 post = all.back();
    all.pop_back();
    return run(all, post);
}

/// Triangles on either side of an edge ab that all but meets the post, or does meet it.
void add_close_shave(Cases& cases, Point2 a, Point2 post, Point2 b) {
    cases.push_back(run({a, b, {a.x, b.y}}, post));
    cases.push_back(run({b, a, {b.x, a.y}}, post));
}

/// Ends of an edge, with the post between them, on which the determinant in doubles has the wrong
/// sign. In the first two it is as large as it can then be: about 2^-52 of the sum of its products.
/// In the others one product rounds to 0, and one to the least subnormal. Of each two, the first
/// takes differences from the post, and the second from an end.
const std::array<Points, 4> worst_rounding{{
    {{0x1.00073b6dad42fp+0, 0x1.00019ae630eb6p+0},
     {-0x1.adbd514d49da8p-51, -0x1.22f5836049262p-50},
     {-0x1.0010012fc2112p+3, -0x1.000a6076ea166p+3}},
    {{-0x1.094ed952c8becp-49, -0x1.e9643654574d8p-50},
     {0x1.000c55704c25p+0, 0x1.000069cfec9f7p+0},
     {0x1.00105ce4b2df9p+4, 0x1.000471144e4bdp+4}},

    {{0x1p-537, 0x1.0000000000002p-539},
     {0x1.b8p-589, 0x1.bp-591},
     {-0x1.ffffffffffffep-537, -0x1.0000000000001p-538}},
    {{-0x1.1p-589, 0x1.68p-591},
     {0x1.ffffffffffffap-538, 0x1.0000000000003p-539},
     {0x1.ffffffffffffcp-537, 0x1.0000000000003p-538}},
}};

Points repeated(const Points& lap, Index laps) {
    Points loop;
    for (Index i = 0; i < laps; ++i) {
        loop.insert(loop.end(), lap.begin(), lap.end());
    }
    return loop;
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    const Points star{{0, 5}, {-3, -4}, {5, 2}, {-5, 2}, {3, -4}};
    grade(task, {run(star, {0, 0}), run(star, {0, 3}), run(star, {4, 4}), run(star, {0, 2}),
                 run({{0, 0}, {1, 4}, {4, 0}}, {2, 1})});
}

TEST_CASE("degenerate") {
    std::vector<Points> loops = samples::degenerate();
    loops.push_back({{2, 0}, {4, 2}, {2, 4}, {0, 2}, {2, 0}, {4, 2}, {2, 4}, {0, 2}});
    loops.push_back({{0, 0}, {0, 4}, {1, 2}, {2, 2}, {3, 4}, {4, 2}, {4, 0}});
    Cases cases{run({{0, 0}, {2, 2}, {-2, 2}}, {0, 1}),
                run({{0, 0}, {200000, -1}, {200000, 1}}, {1, 0})};
    for (const Points& loop : loops) {
        for (int x = -1; x <= 4 && !loop.empty(); ++x) {
            for (int y = -1; y <= 4; ++y) {
                cases.push_back(run(loop, {1.0 * x, 1.0 * y}));
            }
        }
    }
    for (const Points& shave : worst_rounding) {
        for (Index number = 0; number < 8; ++number) {
            const Points p = outlines::image(shave, number);
            add_close_shave(cases, p[0], p[1], p[2]);
        }
    }
    // Products that underflow, though the coordinates along one axis are of ordinary size.
    for (const int shift : variants::stretches) {
        for (const Points& shave : worst_rounding) {
            const Points p = variants::stretched(shave, shift);
            add_close_shave(cases, p[0], p[1], p[2]);
        }
    }
    for (const Points& p : variants::stretched_turns()) {
        add_close_shave(cases, p[0], p[1], p[2]);
    }
    Random fixed(7);
    // At every scale where a product underflows or overflows, with the axes alike and unlike.
    for (const int exponent : hostile::critical_exponents(2)) {
        for (Index i = 0; i < 24; ++i) {
            Points all = samples::on_grid(fixed, 4 + i % 3, 4);
            for (Point2& p : all) {
                p = {std::ldexp(3 * p.x - 6, i % 4 == 1 ? 0 : exponent),
                     std::ldexp(3 * p.y - 6, i % 4 == 2 ? 0 : exponent)};
            }
            cases.push_back(round_the_last(all));
        }
        for (const int bits : {12, 27, 33, 52}) {
            const auto [u, v] = hostile::barely_apart(fixed, std::ldexp(1, bits));
            const Points p =
                samples::scaled({u, {0, 0}, {-v.x, -v.y}}, std::max(exponent - bits, -1074));
            add_close_shave(cases, p[0], p[1], p[2]);
        }
        // Rounded differences, whose products may then round to a few subnormal steps.
        for (Index i = 0; i < 8; ++i) {
            const Points p =
                hostile::sorted_xy(samples::scaled(samples::near_line(fixed, 3), exponent - 4));
            add_close_shave(cases, p[0], p[1], p[2]);
        }
    }
    // A long edge through the origin, and a post so near the origin that differences lose it.
    for (const int gap : {54, 66, 120, 1100, 2040}) {
        const double far = std::ldexp(1, gap / 2);
        for (const Point2 post : samples::scaled({{1, 3}, {1, 2}, {-1, -2}, {0, 1}}, -gap / 2)) {
            add_close_shave(cases, {-far, -3 * far}, post, {2 * far, 6 * far});
        }
    }
    // Grids of neighbouring doubles, and grids that reach the largest double.
    constexpr double top = std::numeric_limits<double>::max();
    for (const std::vector<double>& ticks : std::vector<std::vector<double>>{
             {1, hostile::nudged(1, 1), hostile::nudged(1, 2), hostile::nudged(1, 3)},
             {hostile::nudged(top, -3), hostile::nudged(top, -2), hostile::nudged(top, -1), top},
             {-top, -1, -0.0, 0.0, 5e-324, top}}) {
        for (Index i = 0; i < 120; ++i) {
            Points all(4 + i % 3);
            for (Point2& p : all) {
                p = {ticks[fixed.below(ticks.size())], ticks[fixed.below(ticks.size())]};
            }
            cases.push_back(round_the_last(i % 2 == 0 ? all : outlines::image(all, 3)));
        }
    }
    // Long loops: many turns either way, many close shaves, and a last edge that meets the post.
    const Points lap{{2, 0}, {-1, 2}, {-1, -2}};
    cases.push_back(run(repeated(lap, 300), {0, 0}));
    cases.push_back(run(repeated(outlines::image(lap, 2), 33'000), {0, 0}));
    cases.push_back(run(outlines::joined(repeated(lap, 400), {{-3, 0}}), {0, 0}));
    for (const Points& p : worst_rounding) {
        cases.push_back(run(repeated({p[0], p[2], {p[0].x, p[2].y}}, 400), p[1]));
    }
    cases.push_back(run(repeated({{2, 0}, {1, 0}, {0, 2}, {-2, 0}, {0, -2}}, 250), {0, 0}));
    // Whole numbers whose differences or products overflow an integer type.
    for (const Point2 post : Points{{1, -2}, {0, 0}, {-4, 3}, {-1, 0}}) {
        for (const Points& all : hostile::at_integer_limits({{-4, -4}, {4, -4}, {4, 4}, post})) {
            cases.push_back(round_the_last(all));
        }
    }
    for (int bits = 30; bits <= 53; ++bits) {
        const auto [u, v] = hostile::barely_apart(fixed, std::ldexp(1, bits));
        const Points p = samples::scaled({{0, 0}, v, {2 * u.x, 2 * u.y}}, hostile::lost_remainders);
        add_close_shave(cases, p[0], p[1], p[2]);
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 700, 20, [](Random& random, Index n) {
              return round_the_last(random.below(3) != 0 ? hostile::near_ties(random, n + 1)
                                                         : samples::on_grid(random, n + 1, 12));
          }));
}
