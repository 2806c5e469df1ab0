#include <bit>
#include <set>

#include "support/grading/grading.hpp"
#include "support/grading/programs.hpp"
#include "support/grading/solids.hpp"
#include "task.hpp"

namespace {

using namespace grading;

constexpr Student<decltype(exercise::cyclic_facets)> student;

Case size(double n, double d) {
    return {number("n", n), number("d", d)};
}

bool valid(const Case& input) {
    return well_formed(input.parts[0], 1) && well_formed(input.parts[1], 1) &&
           all_whole(input, 16) && input.number("d") >= 2 && input.number("d") <= 8 &&
           input.number("n") > input.number("d");
}

/// The hyperplane through some points of the curve is the polynomial with those roots. They make a
/// facet if it has one sign at all the other points.
std::vector<Indices> facets_of(Index n, Index d) {
    std::vector<Indices> facets;
    for (unsigned set = 0; set < 1U << n; ++set) {
        if (static_cast<Index>(std::popcount(set)) != d) {
            continue;
        }
        bool seen[2] = {};
        for (Index t = 0; t < n; ++t) {
            // A factor is negative for each root above t.
            seen[std::popcount(set >> t) % 2] |= (set >> t & 1) == 0;
        }
        if (seen[0] != seen[1]) {
            facets.emplace_back();
            for (Index t = 0; t < n; ++t) {
                facets.back().insert(facets.back().end(), set >> t & 1, t);
            }
        }
    }
    return facets;
}

Verdict judge(const Case& input) {
    const auto n = static_cast<Index>(input.number("n"));
    const auto d = static_cast<Index>(input.number("d"));
    const std::vector<Indices> truth = facets_of(n, d);
    const std::vector<Indices> yours = student(n, d);
    std::set<Indices> missing(truth.begin(), truth.end());
    for (const Indices& facet : yours) {
        if (missing.erase(facet) == 0) {
            return Mistake{"You returned the list {" + text_of(facet) + "}" +
                           (std::ranges::count(truth, facet) > 0 ? " twice."
                            : std::ranges::is_sorted(facet)
                                ? ", which is not a facet."
                                : ", which is not in increasing order.")};
        }
    }
    if (missing.empty()) {
        return std::nullopt;
    }
    return Mistake{"You returned " + std::to_string(yours.size()) + " of the " +
                   std::to_string(truth.size()) + " facets, and left out {" +
                   text_of(*missing.begin()) + "}."};
}

const Task task{valid, judge};

}  // namespace

TEST_CASE("examples") {
    grade(task, {size(5, 3), size(6, 3)});
}

TEST_CASE("degenerate") {
    // There are so few inputs that all can be tried.
    Cases cases;
    for (int n = 3; n <= 16; ++n) {
        for (int d = 2; d <= 8 && d < n; ++d) {
            cases.push_back(size(n, d));
        }
    }
    grade(task, cases);
}

TEST_CASE("random") {
    grade(task, random_cases(task, 20, 8, [](Random& random, Index extra) {
              const int d = random.integer(2, 8);
              return size(d + static_cast<double>(extra), d);
          }));
}
