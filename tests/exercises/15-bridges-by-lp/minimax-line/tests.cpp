#include "support/grading/grading.hpp"
#include "support/grading/inputs/lp_inputs.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"
#include "support/grading/programs.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace lp_inputs;

constexpr Student<decltype(exercise::minimax_line)> student;

bool valid(const Case& input) {
    return well_formed(input) && input.parts[0].size() > 0;
}

Verdict judge(const Case& input) {
    const Points all = input.points("points");
    const std::vector<Fraction> yours = model_optimum(student(all), 2);
    LinearProgram program{{0, 0, 1}, {}, true};
    for (const Point2& p : all) {
        program.add_row({p.x, 1, -1, p.y});
        program.add_row({-p.x, -1, -1, -p.y});
    }
    const LpResult best = solve_lp(program);
    for (const Point2& p : all) {
        const Exact error =
            yours[0].numerator * p.x + yours[1].numerator - yours[0].denominator * p.y;
        if (const Fraction miss{error * error.sign(), yours[0].denominator};
            compare_fractions(miss, best.value) > 0) {
            const auto drawn = [](const std::string& name, const std::vector<Fraction>& v) {
                return Part{name, {"lines", 2, false}, {v[0].to_double(), v[1].to_double()}};
            };
            return Mistake{
                "Your model gives a = " + to_text(yours[0].to_double()) +
                    " and b = " + to_text(yours[1].to_double()) + ", which misses " + to_text(p) +
                    " by " + to_text(miss.to_double()) +
                    (miss.to_double() == best.value.to_double()
                         ? ". The best line does better, if only by less than a double can show."
                         : ". The best line misses no point by more than " +
                               to_text(best.value.to_double()) + "."),
                {drawn("your line", yours)},
                {drawn("the best line", best.point)},
                {point("missed", p)}};
        }
    }
    return std::nullopt;
}

Case sample(const Points& all) {
    return {points("points", all)};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {sample({{0, 0}, {1, 2}, {2, 0}}), sample({{0, 5}, {1, 3}, {2, 2}, {3, -2}})});
}

TEST_CASE("degenerate") {
    Cases cases{sample({{0, 0}, {1e-200, 1e200}})};
    for (const Points& all : samples::degenerate()) {
        if (!all.empty()) {
            cases.push_back(sample(all));
        }
    }
    // Slopes, intercepts and errors that are too large or too small for a double, and near ties.
    constexpr double tiny = 5e-324;
    constexpr double huge = 1.7e308;
    for (const Points& all : std::vector<Points>{
             {{huge, huge}},
             {{0, 0}, {3, 1}},
             {{0, -huge}, {tiny, huge}},
             {{huge, -huge}, {hostile::nudged(huge, 1), huge}},
             {{0, 0}, {tiny, huge}, {2 * tiny, huge}},
             {{-huge, 0}, {0, huge}, {huge, tiny}},
             {{-huge, -huge}, {0, huge}, {huge, -huge}},
             {{-huge, -huge}, {tiny, 0}, {huge, huge}},
             {{0, 0}, {1, tiny}, {2, 0}},
             {{-1, -1}, {0, -tiny}, {0, 0}, {0, tiny}, {1, 1}},
             {{0, 0}, {0, 4}, {0, 1}, {1, 9}},
             {{0, 0}, {0x1p52, 0x1p52 + 1}, {0x1p53 - 1, 0x1p53}, {0x1p52, 0x1p52}}}) {
        for (const Points& image : mirror_images(all)) {
            cases.push_back(sample(image));
        }
    }
    Random random(15);
    for (int i = 0; i < 40; ++i) {
        cases.push_back(sample(i % 2 == 0 ? hostile::sheared_grid(random, 8, 0x1p53)
                                          : hostile::two_sizes(random, 8, 120)));
    }
    // One point in a hundred decides, wherever it is in the list.
    for (const Index place : {0, 51, 99}) {
        for (const double height : {-1, 1}) {
            Points many = stretched(hostile::parabola(100), {1, 0});
            many[place].y = height;
            cases.push_back(sample(many));
        }
    }
    // A vertex that a hull found in doubles would lose, and a point across from it.
    for (const Points& turn : variants::misleading_turns()) {
        for (const double height : {0.0, turn[1].y}) {
            for (const Points& image :
                 mirror_images(variants::joined(turn, {{turn[1].x / 2, height}}))) {
                cases.push_back(sample(image));
            }
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 160, 20, [](Random& random, Index n) {
              return sample(hostile::near_ties(random, n));
          }));
}
