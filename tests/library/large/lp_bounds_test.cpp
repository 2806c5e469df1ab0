// The bounds that chapters 12 to 17 prove, as counts of questions.
#include <algorithm>
#include <cmath>

#include "hullbook/hullbook.hpp"
#include "hullbook/kernel/counting.hpp"
#include "hullbook/queries/multi_lp.hpp"
#include "support/catch.hpp"
#include "support/programs.hpp"

using namespace hullbook;

namespace {

double per(const OperationCounts& counts, Index n) {
    return static_cast<double>(counts.total()) / static_cast<double>(n);
}

double each_row(const LinearProgram& program, const std::string& algorithm, Index runs) {
    OperationCounts counts;
    for (std::uint64_t seed = 0; seed < runs; ++seed) {
        solve_lp(program, {algorithm, seed, &counts});
    }
    return per(counts, runs * program.size());
}

/// Ceilings that touch a parabola, each cutting off the optimum of those before it.
LinearProgram closing_in(Index n) {
    LinearProgram program{{0, 1}};
    for (Index i = 0; i < n; ++i) {
        const double t = static_cast<double>(n - i) * (i % 2 == 0 ? 1 : -1);
        program.add_row({2 * t, 1, t * t});
    }
    return program;
}

std::vector<double> spread(Index k) {
    std::vector<double> xs;
    xs.reserve(k);
    for (Index i = 0; i < k; ++i) {
        xs.push_back(1.8 * (static_cast<double>(i) + 0.5) / static_cast<double>(k) - 0.9);
    }
    return xs;
}

struct Steps {
    Index* solves;
    Index* questions_below_top;
    Index* depth;
    Index* deepest;

    void asked(Predicate, Sign, const auto&...) const {
        *questions_below_top += *depth > 0 ? 1 : 0;
    }
    void stepped(std::string_view name, const auto&...) const {
        *solves += name == "solve" ? 1 : 0;
        *depth += name == "solve" ? 1 : name == "solved" ? -1 : 0;
        *deepest = std::max(*deepest, *depth);
    }
};

}  // namespace

TEST_CASE("the solvers are linear in n, and a bad order is quadratic unless shuffled") {
    Random random(1);
    for (const Index d : {2, 3, 4}) {
        const double factorial = std::tgamma(static_cast<double>(d) + 1);
        for (const Index n : {1 << 12, 1 << 17}) {
            const LinearProgram program = samples::round_program(random, d, n);
            CAPTURE(d, n);
            CHECK(each_row(program, "seidel", 10) < 4 * factorial);
            CHECK(each_row(program, "clarkson", 10) < 2 * static_cast<double>(d) + 4);
        }
    }
    CHECK(each_row(closing_in(1000), "incremental", 1) > 500);
    CHECK(each_row(closing_in(1 << 17), "seidel", 10) < 8);
    CHECK(each_row(closing_in(1 << 17), "prune-search", 1) <
          1.2 * each_row(closing_in(1 << 12), "prune-search", 1));
}

TEST_CASE("a bridge is linear, in the order that is worst without a shuffle") {
    std::vector<Point2> points;
    for (int t = 4000; t > 0; --t) {
        points.push_back({t % 2 == 0 ? 1.0 * t : -1.0 * t, -1.0 * t * t});
    }
    OperationCounts counts;
    CHECK(upper_bridges(points, std::array{0.0}, {"one-by-one", 1, &counts})[0] ==
          std::array<Index, 2>{3999, 3998});
    CHECK(per(counts, points.size()) < 20);
}

TEST_CASE("doubles settle nearly every test of a row") {
    Random random(6);
    const LinearProgram program = samples::round_program(random, 3, 100'000);
    const std::uint64_t before = Exact::operations();
    solve_lp(program, {"clarkson"});
    CHECK(Exact::operations() - before < program.size());
}

TEST_CASE("a million rows, and eight variables, are solved and verified") {
    Random random(2);
    for (const LinearProgram& program :
         {samples::round_program(random, 3, 1'000'000), samples::round_program(random, 8, 3000)}) {
        const LpResult result = solve_lp(program);
        CHECK(result.basis.size() == program.variables());
        CHECK(check_lp(program, result).value_or("no fault") == "no fault");
    }
}

TEST_CASE("half-planes cost a sort, and a ham-sandwich cut is linear") {
    for (const Index n : {1 << 10, 1 << 16}) {
        OperationCounts counts;
        CHECK(intersect_half_planes(closing_in(n), &counts).rows.size() == n);
        CHECK(per(counts, n) < std::log2(n) + 3);

        Sites a;
        Sites b;
        for (const Site& p : make_sites(generate_points("disc", n))) {
            (p.x < 0 ? a : b).push_back(p);
        }
        counts = {};
        Random random(3);
        for (int run = 0; run < 10; ++run) {
            ham_sandwich(CountingKernel(counts), a, b, random);
        }
        CHECK(per(counts, 10 * n) < 12);
    }
}

TEST_CASE("many bridges cost like log k, where one by one they cost like k") {
    for (const std::string family : {"disc", "circle"}) {
        const std::vector<Point2> points = generate_points(family, 1 << 17);
        for (const AlgorithmInfo& info : bridge_algorithms()) {
            const auto cost = [&](Index k) {
                OperationCounts counts;
                upper_bridges(points, spread(k), {std::string(info.name), 1, &counts});
                return per(counts, points.size());
            };
            // From k = 8 to 128, lg k grows 2.33 times and the square root of k 4 times.
            const double growth = cost(128) / cost(8);
            CAPTURE(family, info.name, growth);
            CHECK((info.name == "one-by-one" ? growth > 11 : growth < 2.6));
        }
    }
}

TEST_CASE("for a fixed number of bridges, sampling costs no more for each point as n grows") {
    const auto cost = [](Index n) {
        OperationCounts counts;
        upper_bridges(generate_points("circle", n), spread(8), {"sampling", 1, &counts});
        return per(counts, n);
    };
    CHECK(cost(1 << 17) < cost(1 << 12));
}

TEST_CASE("with its practical plan, partition recurses and prunes") {
    const Sites points = make_sites(generate_points("disc", 1 << 18));
    Sites queries;
    for (const double x : spread(4)) {
        queries.push_back(query_at(x, 0));
    }
    Index solves = 0;
    Index below = 0;
    Index depth = 0;
    Index deepest = 0;
    Random random(4);
    const BasicKernel<Steps> kernel({&solves, &below, &depth, &deepest});
    roof_by_partition(kernel, points, queries, practical_plan(4), random);
    CHECK(deepest >= 3);
    CHECK(solves >= 6);
    // The top level alone asks more than 6n questions, so the levels below see far fewer points.
    CHECK(below < 6 * points.size());
}

TEST_CASE("in space too, sharing the scans beats one by one") {
    Random random(5);
    std::vector<Point3> points;
    while (points.size() < 1 << 18) {
        const Point3 p{2 * random.unit() - 1, 2 * random.unit() - 1, 2 * random.unit() - 1};
        if (p.x * p.x + p.y * p.y + p.z * p.z < 1) {
            points.push_back(p);
        }
    }
    const auto cost = [&](const std::string& algorithm, Index k) {
        std::vector<Point2> places;
        for (const Point2& p : generate_points("disc", k)) {
            places.push_back({0.9 * p.x, 0.9 * p.y});
        }
        OperationCounts counts;
        upper_planes(points, places, {algorithm, 1, &counts});
        return per(counts, points.size());
    };
    CHECK(cost("one-by-one", 64) / cost("one-by-one", 4) > 11);
    CHECK(cost("sampling", 64) / cost("sampling", 4) < 3);
    CHECK(cost("sampling", 64) < cost("one-by-one", 64) / 5);
}
