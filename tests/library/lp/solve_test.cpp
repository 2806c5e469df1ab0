#include <filesystem>
#include <fstream>
#include <sstream>

#include "hullbook/hullbook.hpp"
#include "support/catch.hpp"
#include "support/programs.hpp"
#include "support/refusal.hpp"
#include "support/samples.hpp"

using namespace hullbook;
using samples::text_of;

namespace {

std::string summary(const LpResult& result) {
    std::string text = text_of({result.value}) + "at " + text_of(result.point) + "ray " +
                       text_of(result.ray) + "rows ";
    for (const Index row : result.status == LpStatus::optimal ? result.basis : result.conflict) {
        text += std::to_string(row) + " ";
    }
    return text + "weights " + text_of(result.weights);
}

/// Solves in every way, and requires one verified answer.
LpResult solved(const LinearProgram& program, std::uint64_t seed = 1) {
    LpResult result = solve_lp(program);
    CAPTURE(program.objective, program.minimize, program.numbers);
    REQUIRE(check_lp(program, result).value_or("no fault") == "no fault");
    REQUIRE(result.basis.size() <= program.variables());
    REQUIRE(result.conflict.size() <= program.variables() + 1);
    REQUIRE((std::ranges::is_sorted(result.basis) && std::ranges::is_sorted(result.conflict)));
    for (const AlgorithmInfo& info : lp_algorithms()) {
        if (info.name != "prune-search" || program.variables() <= 2) {
            CAPTURE(info.name);
            REQUIRE(summary(solve_lp(program, {std::string(info.name), seed})) == summary(result));
        }
    }
    return result;
}

LinearProgram only(const LinearProgram& program, const Rows& rows) {
    LinearProgram part{program.objective, {}, program.minimize};
    for (const Index row : rows) {
        part.numbers.insert(part.numbers.end(), program.row(row).begin(), program.row(row).end());
    }
    return part;
}

}  // namespace

TEST_CASE("small programs have their known answers") {
    CHECK(summary(solved({{1, 1}, {1, 2, 4, 3, 1, 6}})) ==
          "14/5 at 8/5 6/5 ray rows 0 1 weights 2/5 1/5 ");
    CHECK(summary(solved({{2}, {-3, -1, 1, 5}, true, 10})) ==
          "32/3 at 1/3 ray rows 0 weights 2/3 ");
    // One feasible point; an equality as two rows; a row 0 <= 0.
    CHECK(text_of(solved({{1, -1}, {1, 1, 2, -1, 0, -1, 0, -1, -1}}).point) == "1 1 ");
    CHECK(text_of(solved({{0, 1}, {1, 1, 3, -1, -1, -3, 0, 0, 0, -1, 0, -1}}).point) == "1 2 ");
    // No rows.
    CHECK(summary(solved({{0, 0, 0}})) == "0 at 0 0 0 ray rows weights ");
    CHECK(summary(solved({{0, -6}})) == "0 at 0 0 ray 0 -1 rows weights ");
    // A row 0 <= -1; opposite half-planes, along which the objective would be unbounded.
    CHECK(solved({{1, 1}, {1, 0, 1, 0, 0, -1}}).conflict == Rows{1});
    CHECK(solved({{1, 0}, {0, 1, 0, 1, 1, 9, 0, -1, -1}}).conflict == Rows{0, 2});
}

TEST_CASE("among optimal points the one nearest zero stands, coordinate by coordinate") {
    CHECK(text_of(solved({{0, 1}, {0, 1, 5}}).point) == "0 5 ");
    CHECK(text_of(solved({{0, 1}, {0, 1, 5, 1, 0, -2}}).point) == "-2 5 ");
    CHECK(text_of(solved({{0, 0}, {-1, -1, -4, 0, 1, 1}}).point) == "3 1 ");
    CHECK(text_of(solved({{1, 1, 0}, {1, 1, 0, 2, 0, 1, -1, -5}}).point) == "0 2 7 ");
}

TEST_CASE("the same rule chooses among rays") {
    const std::vector<Fraction> ray = solved({{1, 1, 1}}).ray;
    REQUIRE(ray.size() == 3);
    CHECK((ray[0].sign() == 0 && ray[1].sign() == 0 && ray[2].sign() > 0));
}

TEST_CASE("answers beyond the range of doubles are still exact") {
    const LpResult result = solved({{1, 1}, {0x1p-1000, 0, 0x1p1000, 0, 0x1p1000, 0x1p-1074}});
    CHECK(std::isinf(result.value.to_double()));
    CHECK(compare_fractions(result.point[0], {Exact(1).scaled(2000)}) == 0);
    CHECK(compare_fractions(result.point[1], {Exact(1).scaled(-2074)}) == 0);
    const LpResult thin = solved({{1, 0}, {1e-200, -1e200, 0, -1e-200, 1e200, 0}});
    CHECK(thin.ray[0].to_double() >= 0x1p52);
    CHECK(thin.ray[0].to_double() <= 0x1p53);
}

TEST_CASE("every algorithm gives one verified answer on degenerate programs, however scaled") {
    Random random(1);
    int seen[3] = {};
    for (Index trial = 0; trial < 240; ++trial) {
        const Index d = trial % 3 == 0 ? 2 : 1 + trial % 5;
        const LinearProgram program =
            samples::degenerate_program(random, d, random.below(d == 2 ? 90 : 4 * d));
        const LpResult result = solved(program, trial);
        ++seen[static_cast<int>(result.status)];
        const LpResult scaled = solved(samples::badly_scaled(random, program), trial);
        REQUIRE(text_of(scaled.point) + text_of(scaled.ray) ==
                text_of(result.point) + text_of(result.ray));
        if (result.status == LpStatus::optimal) {
            REQUIRE(text_of(solve_lp(only(program, result.basis)).point) == text_of(result.point));
        }
        for (Index i = 0; i < result.conflict.size(); ++i) {
            Rows fewer = result.conflict;
            fewer.erase(fewer.begin() + std::ptrdiff_t(i));
            REQUIRE(solve_lp(only(program, fewer)).status != LpStatus::infeasible);
        }
    }
    CHECK(std::min({seen[0], seen[1], seen[2]}) > 20);
}

TEST_CASE("numbers of every size and nearly dependent rows are solved exactly") {
    Random random(2);
    for (Index trial = 0; trial < 60; ++trial) {
        const Index d = 1 + trial % 3;
        LinearProgram program{std::vector<double>(d, 1)};
        for (const Point2& p : samples::awkward(random, (d + 1) * (1 + random.below(12)))) {
            program.numbers.insert(program.numbers.end(), {p.x, p.y});
        }
        solved(program, trial);
    }
    solved(samples::round_program(random, 2, 2000));
    solved(samples::degenerate_program(random, 8, 12));
}

TEST_CASE("a malformed program is refused with its cause") {
    const auto refusal = [](const LinearProgram& program, const std::string& algorithm = "auto") {
        try {
            return summary(solve_lp(program, {algorithm}));
        } catch (const std::logic_error& error) {
            return std::string(error.what());
        }
    };
    CHECK(refusal({}).starts_with("the objective needs"));
    CHECK(refusal({std::vector<double>(9)}).ends_with("such as GLPK or HiGHS"));
    CHECK(refusal({{1}, {1, 2, 3}}).starts_with("the last row"));
    CHECK(refusal({{NAN}}).ends_with("not finite"));
    CHECK(refusal({{1}, {1, 2, 3, HUGE_VAL}}).starts_with("row 1 has inf"));
    CHECK(refusal({{1}}, "simplex").starts_with("there is no solver called 'simplex'"));
    CHECK(refusal({{1, 1, 1}}, "prune-search").starts_with("prune-search takes at most 2"));
    CHECK(refusal({std::vector<double>(8), std::vector<double>(2709)}, "seidel")
              .starts_with("seidel takes at most 300 rows"));
    LinearProgram program{{1, 1}};
    CHECK_THROWS_AS(program.add_row({1, 2}), std::invalid_argument);
}

TEST_CASE("a row that is not finite is refused wherever a program is taken") {
    const LinearProgram program{{0, 1}, {1, 1, 1, 0, 1, NAN}};
    const auto blames_the_row = [](const auto& call) {
        return samples::refusal_of(call).find("row 1") != std::string::npos;
    };
    CHECK(blames_the_row([&] { check_lp(program, {}); }));
    CHECK(blames_the_row([&] { intersect_half_planes(program); }));
}

TEST_CASE("the checker rejects each kind of false certificate") {
    const auto fault = [](const LinearProgram& program, const auto& spoil) {
        LpResult result = solve_lp(program);
        spoil(result);
        return check_lp(program, result).value_or("passes");
    };
    const LinearProgram best{{1, 1}, {1, 2, 4, 3, 1, 6}};
    CHECK(fault(best, [](auto& r) { r.point[0] = {2}; }) == "The point violates row 0.");
    CHECK(fault(best, [](auto& r) { r.point[0] = {1}; }).starts_with("The point does not reach"));
    CHECK(fault(best, [](auto& r) { r.point.pop_back(); }).ends_with("for each variable."));
    CHECK(fault(best, [](auto& r) { r.value = {3}; }) == "The value at the point is 14/5, not 3.");
    CHECK(fault(best, [](auto& r) { r.basis.pop_back(); }).starts_with("There is not one weight"));
    CHECK(fault(best, [](auto& r) { r.basis[1] = 2; }).starts_with("Row 2 does not exist"));
    CHECK(fault(best, [](auto& r) { r.weights[0] = {-1}; }).ends_with("negative weight."));
    CHECK(fault(best, [](auto& r) { r.weights[0] = {1}; }).ends_with("8/5, not 1."));
    CHECK(fault(best, [](auto& r) { r.weights[0] = {0, 0}; }) == "A denominator is not positive.");
    const LinearProgram none{{1}, {1, 0, -1, -1, -1, 0}};
    CHECK(fault(none, [](auto& r) { r.conflict[1] = 2; }).ends_with("no contradiction."));
    CHECK(fault(none, [](auto& r) { r.weights[1] = {2}; }).ends_with("-1, not 0."));
    const LinearProgram endless{{1, 0}, {0, 1, 1}};
    CHECK(fault(endless, [](auto& r) { r.ray[1] = {1}; }) == "The ray violates row 0.");
    CHECK(fault(endless, [](auto& r) { r.point[1] = {2}; }) == "The point violates row 0.");
    CHECK(fault(endless, [](auto& r) { r.ray[0] = {0}; }).starts_with("The objective does not"));
}

TEST_CASE("the programs of TOPP-RA have their published answers") {
    const std::filesystem::path folder = HULLBOOK_OUTSIDE_DIR "/toppra";
    if (!std::filesystem::exists(folder)) {
        WARN("skipped: there is no " << folder);
        return;
    }
    for (const std::string name : {"0", "1", "2", "3", "4", "6", "err1", "err2"}) {
        std::ifstream file(folder / ("lp2d-" + name + ".txt"));
        LinearProgram program{{0, 0}};
        std::string word;
        Point2 low{};
        Point2 high{};
        REQUIRE(file >> word >> program.objective[0] >> program.objective[1] >> program.offset >>
                word >> low.x >> low.y >> word >> high.x >> high.y);
        program.numbers = {-1, 0, -low.x, 0, -1, -low.y, 1, 0, high.x, 0, 1, high.y};
        for (double a = 0, b = 0, c = 0; file >> a >> b >> c;) {
            program.add_row({a, b, -c});
        }
        const LpResult result = solved(program);
        CAPTURE(name);
        double value = 0;
        if (name.starts_with("err")) {
            CHECK(result.value.to_double() ==
                  (name == "err1" ? 0.005204960684864058 : 0.7128057095617796));
        } else if (std::ifstream(folder / ("lp2d-" + name + ".expected")) >> word >> value) {
            // The files give the rows to eight decimals, and the value for the unrounded rows.
            CHECK(std::abs(result.value.to_double() - value) <= 1e-8);
        } else {
            CHECK((word == "infeasible" && result.status == LpStatus::infeasible));
        }
    }
}
