#include <algorithm>

#include "support/grading/grading.hpp"
#include "support/grading/inputs/variants.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using namespace variants;

constexpr Student<decltype(exercise::unroll_hull)> student;

Case lifted(const std::vector<double>& numbers) {
    Points vertices;
    for (const double t : numbers) {
        vertices.push_back({t, t * t});
    }
    return {polygon("vertices", vertices)};
}

/// Different points of the parabola, whose x rises at every step of the cycle but one, or at one.
bool valid(const Case& input) {
    if (!well_formed(input)) {
        return false;
    }
    const Points vertices = input.points("vertices");
    const Index n = vertices.size();
    Index rises = 0;
    for (Index i = 0; i < n; ++i) {
        const auto [x, y] = vertices[i];
        if ((hullbook::Exact(x) * x - y).sign() != 0 || (n > 1 && x == vertices[(i + 1) % n].x)) {
            return false;
        }
        rises += x < vertices[(i + 1) % n].x ? 1 : 0;
    }
    return (rises <= 1 || rises == n - 1) && samples::corners_of(vertices).size() == n;
}

Verdict judge(const Case& input) {
    const Points vertices = input.points("vertices");
    const Points yours = reveal(vertices, student(vertices, handles(vertices.size())));
    const std::string returned = "You returned " + to_text(yours) + ", but ";
    for (Index i = 1; i < yours.size(); ++i) {
        if (yours[i].x <= yours[i - 1].x) {
            return Mistake{.words = returned + "x does not increase from " + to_text(yours[i - 1]) +
                                    " to " + to_text(yours[i]) + ".",
                           .yours = {polyline("your order", yours)},
                           .evidence = {segment("this step", yours[i - 1], yours[i])}};
        }
    }
    for (const Point2 vertex : yours.size() < vertices.size() ? vertices : Points{}) {
        if (std::find(yours.begin(), yours.end(), vertex) == yours.end()) {
            return Mistake{.words = returned + to_text(vertex) + " is missing.",
                           .yours = {polyline("your order", yours)},
                           .evidence = {point("the missing vertex", vertex)}};
        }
    }
    return std::nullopt;
}

/// The hull of n increasing numbers from `first` on, listed from its vertex number `start`.
Case listed(Random& random, Index n, double first, Index start, bool clockwise) {
    std::vector<double> numbers;
    for (double t = first; numbers.size() < n;) {
        numbers.push_back(t);
        t += random.integer(1, 3);
    }
    std::rotate(numbers.begin(), numbers.begin() + static_cast<long>(start), numbers.end());
    if (clockwise) {
        std::reverse(numbers.begin(), numbers.end());
    }
    return lifted(numbers);
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {lifted({1, -2, 4, 3}), lifted({2, 3, 0, 1})});
}

TEST_CASE("degenerate") {
    Cases cases{lifted({}), lifted({1, -1}), lifted({1, 0, -1}), lifted({0x1p500, 0x1p-500, 0})};
    for (Index n = 1; n <= 5; ++n) {
        for (Index start = 0; start < n; ++start) {
            for (const double first : {-20, -2, 0}) {
                cases.push_back(listed(tier_random(), n, first, start, false));
                cases.push_back(listed(tier_random(), n, first, start, true));
            }
        }
    }
    // Numbers t and -t are equally high. Every start, both ways round.
    for (const Points& some :
         subsets({{-3, 9}, {-2, 4}, {-1, 1}, {0, 0}, {1, 1}, {2, 4}, {3, 9}})) {
        for (Index start = 0; start < some.size(); ++start) {
            cases.push_back({polygon("vertices", started_at(some, start))});
            cases.push_back({polygon("vertices", reversed(started_at(some, start)))});
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 200, 40, [](Random& random, Index n) {
              const double first = random.integer(-40, 5);
              const Index start = random.below(n);
              return listed(random, n, first, start, random.below(2) == 1);
          }));
}

TEST_CASE("budget") {
    Random& random = tier_random();
    Cases cases{listed(random, 2000, -900, 700, false), listed(random, 2000, -3000, 1100, true),
                listed(random, 12'000, -9000, 11'000, true)};
    // The list may start at either end of the parabola, or next to one.
    for (const Index n : {33, 300, 1100}) {
        for (const Index start : {Index{0}, Index{1}, Index{2}, n / 2, n - 2, n - 1}) {
            for (const bool clockwise : {false, true}) {
                const double first = 1 - 1.5 * static_cast<double>(n * (cases.size() % 3));
                cases.push_back(listed(random, n, first, start, clockwise));
            }
        }
    }
    grade(task, cases, [](const Case& input) {
        return Budget{.questions = 3 * input.points("vertices").size() + 8};
    });
}
