#include "hullbook/io/text/scanner.hpp"
#include "hullbook/io/typed_program.hpp"
#include "hullbook/kernel/random.hpp"
#include "hullbook/lp/check.hpp"
#include "hullbook/lp/solve.hpp"
#include "reading.hpp"

using namespace hullbook;
using namespace hullbook::io;

namespace {

ProgramFile program_in(const std::string& text, const ReadOptions& options) {
    std::istringstream input(text);
    return read_program(input, options);
}

/// The exact value or the status, and then any notes. Rows maximise the sum of their variables.
std::string verdict(const std::string& text, const ReadOptions& chosen = {}) {
    std::string notes;
    ReadOptions options = chosen;
    options.numbers = Numbers::decimal;
    options.on_note = [&](const std::string& words) { notes += " | " + words; };
    try {
        ProgramFile file = program_in(text, options);
        for (Index j = 0; !file.has_objective && j < file.program.variables(); ++j) {
            file.program.objective[j] = 1;
            file.typed_objective[j] = to_text(1.0);
        }
        REQUIRE(has_numerals(file));
        const LpResult result = solve_as_typed(file, solve_lp(file.program));
        CHECK(status_as_typed(file, solve_lp(file.program)) == result.status);
        return (result.status == LpStatus::optimal      ? result.value.text()
                : result.status == LpStatus::infeasible ? "infeasible"
                                                        : "unbounded") +
               notes;
    } catch (const InputError& error) {
        return "line " + std::to_string(error.line()) + ": " + error.what();
    }
}

std::string mps(const std::string& kind, const std::string& rest, const std::string& top = "NAME") {
    return top + "\nROWS\n N c\n N spare\n " + kind + " r\nCOLUMNS\n x c 1 r 1\n x spare 5\n" +
           rest + "\nENDATA\n";
}

}  // namespace

TEST_CASE("a numeral has its exact value and a plain spelling") {
    for (const auto& [numeral, value, spelt] : std::vector<std::array<std::string, 3>>{
             {"", "0", "0"},
             {"-0.0e5", "0", "0"},
             {"+012.50", "25/2", "12.5"},
             {"-1,5", "-3/2", "-1.5"},
             {".001", "1/1000", "0.001"},
             {"12E2", "1200", "1200"},
             {"15e-8", "3/20000000", "1.5e-07"},
             {"1e25", "10000000000000000000000000", "1e+25"},
             {"0.10000000000000001", "10000000000000001/100000000000000000",
              "0.10000000000000001"}}) {
        CHECK(exact_value(numeral).text() == value);
        CHECK(decimal_of(numeral).value_or(Decimal()).text() == spelt);
        CHECK(exact_value(negated(numeral)).sign() == -exact_value(numeral).sign());
    }
    CHECK(exact_value("-2/6").text() == "-1/3");
    CHECK((is_double("0.375", 0.375) && is_double("2.0", 2) && !is_double("0.15", 0.15) &&
           !is_double("1e23", 1e23)));
    CHECK((has_few_places("1e-1100", 0) && !has_few_places("1e-99999999999", 0)));
}

TEST_CASE("a scanner takes a number without a collector") {
    Source source(" 1.5 )", 1, {});
    CHECK(take_number(source) == 1.5);
    CHECK_THROWS_AS(take_number(source), InputError);
}

TEST_CASE("each reader passes on the numerals of the chosen coordinates") {
    for (const std::string text :
         {"a,b,c\n0,0,0\n0.10,7,2e0", "[[0.10, 7, 2e0]]", "(0.10, 7, 2e0)",
          "POINT ZM (0.10 7 2e0 9)", R"({"a": 0.10, "b": 7, "c": 2e0})", "v 0.10 7 2e0",
          "3\n1\n0.10 7 2e0\n",
          ("ply\nformat ascii 1.0\nelement vertex 1\nproperty float z\nproperty float y\n"
           "property float x\nend_header\n2e0 7 0.10")}) {
        std::vector<std::string> last;
        test::told(text, {.columns = {"3", "1"},
                          .numbers = Numbers::decimal,
                          .on_typed = [&](auto all) { last.assign(all.begin(), all.end()); }});
        CAPTURE(text);
        CHECK(last == std::vector<std::string>{"2e0", "0.10"});
    }
}

TEST_CASE("a program in tenths has the answer of the same program in whole numbers") {
    Random random(1);
    for (int trial = 0; trial < 60; ++trial) {
        const Index d = 1 + trial % 3;
        const auto draw = [&] { return static_cast<int>(random.below(7)) - 3; };
        std::string whole;
        std::string tenths;
        for (Index i = 0, size = (d + 1) * (1 + random.below(6)); i < size; ++i) {
            const std::string number = std::to_string(draw());
            whole += number + (i % (d + 1) == d ? "\n" : ",");
            tenths += number + (i % (d + 1) == d ? "e-1\n" : "e-1,");
        }
        ProgramFile file = program_in(tenths, {.numbers = Numbers::decimal});
        LinearProgram program = program_in(whole, {}).program;
        file.program.minimize = program.minimize = trial % 2 == 0;
        for (Index j = 0; j < d; ++j) {
            program.objective[j] = draw();
            file.program.objective[j] = program.objective[j] / 10;
            file.typed_objective[j] = to_text(program.objective[j]) + "e-1";
        }
        LpResult result = solve_as_typed(file, solve_lp(file.program));
        result.value.numerator *= 10;
        CAPTURE(whole);
        CHECK(check_lp(program, result).value_or("none") == "none");
    }
}

TEST_CASE("many rows that round to one are told apart") {
    std::string rows;
    for (int i = 0; i < 1100; ++i) {
        rows += "1,0.1000000000000000000000" + std::to_string(1000 + (i + 500) * 7 % 1100) + "\n";
    }
    CHECK(verdict(rows) == exact_value("0.10000000000000000000001").text());
}

TEST_CASE("a CPLEX LP file means its decimals, and its huge bounds are infinite") {
    CHECK(verdict("max\n x + 0.1\nst\n 0.1 x + 0.2 x + 0.1 <= 0.4\nend") == "11/10");
    CHECK(verdict("max\n x\nst\n 1e-30 x + 1e15 y <= 3e-30\nend") == "3");
    CHECK(verdict("max\n x\nst\n x <= 1e20\nend")
              .starts_with("unbounded | left out the constraint 'r1'"));
    CHECK(verdict("min\n x\nst\n 1e15 x >= 3e20\nend") == "300000");
    CHECK(verdict("min\n x\nbounds\n -1e+100 <= x <= 1e999\nend") == "unbounded");
    CHECK(verdict("max\n x\nbounds\n x <= 9.9e19\nend") == "99000000000000000000");
    CHECK(verdict("max\n x\nst\n x <= 3\nLazy Constraints\n x <= 2\nend") == "2");
    for (const std::string text : {"Maximize p subject to p <= 5 End", "max: p s.t. c: p <= 5\nend",
                                   "max 2 end - 5 subject to end <= 9 bounds end <= 5 end",
                                   "min -p + 10 such that -p >= -5 bounds p free end"}) {
        CAPTURE(text);
        CHECK(verdict(text) == "5");
    }
    test::check_refused({{"max\n x\nbounds\n x >= 1e30\nend", 4, "1e20 or more"},
                         {"max\n x\nst\n 1e308 x + 1e308 x <= 1\nend", 4, "like terms"},
                         {"max\n 1e-2000 x\nend", 2, "--numbers double"}},
                        {}, verdict);
}

TEST_CASE("a row may have an infinite bound, or be Qhull's, or be left out") {
    CHECK(verdict("1 inf\n1 0.3") == "3/10");
    CHECK(verdict("Production plan\n1 0 4\n2 1 9\n3 1 12") == "unbounded");
    CHECK(verdict("1 >= -Inf\n-1 >= -0.3") == "3/10");
    CHECK(verdict("[[1, Infinity], [1, 0.3]]") == "3/10");
    CHECK(
        verdict("2 1\n1 1\n3 rbox\n2\n1 0 -0.1\n0 1 -0.2").starts_with("3/10 | read the rows as"));
    CHECK(verdict("1,NA\n1,2", {.skip_missing = true}).starts_with("2 | left out 1 row"));
    CHECK(verdict("rhs,a\n4,2") ==
          "2 | took columns 'a', 'rhs' as the coefficients and then the "
          "bound; --columns chooses others");
    CHECK(verdict(std::string("\x93NUMPY\1\0\x36\0", 10) +
                  "{'descr':'|u1','fortran_order':False,'shape':(1,2)}   \2\1") == "1/2");
    CHECK(verdict(std::string("\x93NUMPY\1\0\x36\0", 10) +
                  "{'descr':'>f4','fortran_order':False,'shape':(1,2)}   " +
                  std::string("\x40\0\0\0\x3F\0\0\0", 8)) == "1/4");
    test::check_refused({{"1 -inf", 1, "check its sign"},
                         {"H-representation\nbegin\n1 2\n4 -1\nend", 1, "a file of cdd"},
                         {"inf 1", 1, "coefficient"},
                         {"a,rhs,sense\n1,2,G", 2, "is not <= or >="},
                         {"3 1\n1 0 -4", 1, "change the sign"},
                         {"v 1 2 3\nv 4 5 6", 1, "holds points"},
                         {"var x;\nmaximize a: x;", 1, "glpsol"}},
                        {}, verdict);
    CHECK(verdict("1 2 3 4 5 6 7 8 9 10").find("--columns") == std::string::npos);
    std::string note;
    CHECK(!has_numerals(program_in("1 1e-2000", {.on_note = [&](auto words) { note = words; }})));
    CHECK(note.find("too long to check") != std::string::npos);
}

TEST_CASE("MPS is read with its ranges, bounds and sense") {
    const std::string most = "NAME a b\nOBJSENSE\n MAX";
    CHECK(verdict(mps("G", "RHS\n b r 0.1")) == "1/10");
    CHECK(verdict(mps("L", "RHS\n r 0.3\nRANGES\n r 0.1")) == "1/5");
    CHECK(verdict(mps("G", "RHS\n r 0.3\nRANGES\n r -0.1", most)) == "2/5");
    CHECK(verdict(mps("E", "RHS\n r 3\nRANGES\n r -1")) == "2");
    CHECK(verdict(mps("E", "RHS\n r 3\nRANGES\n r 1", "OBJSENSE MAXIMIZE")) == "4");
    CHECK(verdict(mps("E", "RHS\n r 3", "NAME\nOBJNAME\n spare")) == "15");
    CHECK(verdict(mps("G", "BOUNDS\n UP b x 2", "*SENSE:Maximize\nNAME")).starts_with("2 | maxim"));
    CHECK(verdict(mps("G", "RHS\n b c 7")).starts_with("-7 | took the objective's RHS"));
    CHECK(verdict(mps("G", "BOUNDS\n FX x 2")) == "2");
    CHECK(verdict(mps("L", "BOUNDS\n UP b x -1\n LO b x -2")) == "-2");
    for (const std::string bound : {"FR b x", "MI x", "MI b x 0", "LO b x -1e30\n PL b x"}) {
        CHECK(verdict(mps("L", "BOUNDS\n " + bound)) == "unbounded");
    }
    test::check_refused({{mps("L", " M 'MARKER' 'INTORG'"), 9, "integer"},
                         {mps("L", "BOUNDS\n BV b x"), 10, "integer"},
                         {mps("L", "BOUNDS\n XX b x 1"), 10, "not a bound"},
                         {mps("L", "BOUNDS\n UP b x -1"), 10, "solvers differ"},
                         {mps("L", "QUADOBJ\n x x 1"), 9, "not read"},
                         {mps("L", "RHS\n a r 1\n b r 2"), 11, "second set"},
                         {mps("L", " x r 2"), 9, "a second time"},
                         {mps("L r\n G", ""), 6, "a second time"},
                         {mps("L", " y s 2"), 9, "not under ROWS"},
                         {mps("L", " my y r 2"), 9, "no blank"},
                         {"ROWS\n N c\n", 2, "before ENDATA"}},
                        {}, verdict);
}

TEST_CASE("cdd's rows are b, -a, with equalities and an objective") {
    const std::string matrix = "begin\n2 3 rational\n1/3 -1 0\n2 0 -1\nend\n";
    CHECK(verdict("H-representation\n" + matrix) == "7/3");
    CHECK(verdict(matrix + "maximize\n1 3 0\n") == "2");
    CHECK(verdict(matrix + "minimize 0 1 1\n") == "unbounded");
    CHECK(verdict("nonnegative\n" + matrix + "minimize 0 1 1\n") == "0");
    CHECK(verdict("linearity 1 1\n" + matrix + "minimize 0 1 1\nequality 1 2") == "7/3");
    test::check_refused({{"linearity 1 3\n" + matrix, 3, "names row 3"},
                         {"name\nmaximize 0 1 1\n" + matrix, 2, "below 'end'"},
                         {matrix + "maximize 0 1 1\nminimize 0 1 1", 7, "second objective"},
                         {"begin\n1 1 real\n1\nend", 2, "2 to 1000"}},
                        {}, verdict);
}
