#include "hullbook/io/program_file.hpp"
#include "hullbook/io/write_program.hpp"
#include "hullbook/lp/solve.hpp"
#include "reading.hpp"

using namespace hullbook;
using namespace hullbook::io;

namespace {

ProgramFile parsed(const std::string& text, const ReadOptions& options = {}) {
    std::istringstream input(text);
    return read_program(input, options);
}

std::string rows_in(const std::string& text, const ReadOptions& options = {}) {
    try {
        const LinearProgram program = parsed(text, options).program;
        std::string rows;
        for (Index i = 0; i < program.size(); ++i) {
            rows += point_text(program.row(i));
        }
        return rows;
    } catch (const InputError& error) {
        return "line " + std::to_string(error.line()) + ": " + error.what();
    }
}

void check_refusals(std::initializer_list<test::Refusal> refusals, const Limits& limits = {}) {
    test::check_refused(refusals, limits, rows_in);
}

std::string written(const std::string& text, decltype(write_lp_text) write) {
    const ProgramFile file = parsed(text);
    std::ostringstream out;
    write(out, file, solve_lp(file.program), nullptr);
    return out.str();
}

}  // namespace

TEST_CASE("rows are read as people save them") {
    for (const std::string text :
         {"1.5 -2 3\n4 5 6", "\xEF\xBB\xBFx,y,b\r\n1.5,-2,3\r\n\r\n4,5,6\r\n",
          "Maximum loads\n\nid;a1;a2;b\n1;1,5;-2;3\n2;4;5;6\n", "b,a1,a2\n3,1.5,-2\n6,4,5",
          "a,b,c\n1.5,-2,3\n4,5,6", "name\trhs\ty\tx\nwood\t3\t1.5\t-2\ntotal\t6\t4\t5",
          "# two rows\n1.5 -2 <= 3\n-4 -5 >= -6", "[[1.5, -2, 3], [4, 5, 6]]",
          "Loads,,,\n,,,\nname,x1,x2,rhs\nwood,1.5,-2,3\niron,4,5,6",
          "Details,Values,,\nname,x1,x2,rhs\nwood,1.5,-2,3\niron,4,5,6", "(1.5, -2, 3), (4, 5, 6)",
          ",0,1,2\n0,1.5,-2,3\n1,4,5,6"}) {
        CAPTURE(text);
        CHECK(rows_in(text) == "(1.5, -2, 3)(4, 5, 6)");
    }
    CHECK(rows_in("1 2 3 4", {{"4", "1"}}) == "(4, 1)");
    CHECK(rows_in(R"([{"b": 2, "a": 1}])", {{"a", "b"}}) == "(1, 2)");
    for (const std::string text : {"", "# nothing\n", "x,y,b\n", "a1 a2 rhs"}) {
        CAPTURE(text);
        CHECK(rows_in(text).empty());
    }
    check_refusals(
        {{"1 2 3\n4 5\n6 7 8", 2, "if it is not a row"},
         {"1 2 3\n4 nan 6", 2, "'nan' is not finite; correct it, or remove its point or row"},
         {"wood,,\niron,1,2\nclay,3,4", 1, "a field is empty"},
         {"wood,1,\nname,a,b\niron,1,2\nclay,3,4", 1, "a field is empty"},
         {"1 2 3 4 5 6 7 8 9 10", 1, "general solver"},
         {"[[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]]", 1, "general solver"},
         {"[[1, 2, 3],\n[4, 5]]", 2, "the first row has 3"},
         {"1 2 = 3", 1, "two rows"},
         {"1 2 G 3", 1, "is not <= or >="},
         {"2\n1\n1 2", 1, "Qhull"},
         {"x + y <= 3", 1, "CPLEX"},
         {"x,y,b\nnone", 2, "is not a row"},
         {R"({"type": "Point", "coordinates": [1, 2]})", 1, "GeoJSON"},
         {R"([{"b": 2, "a": 1}])", 1, "--columns"}});
}

TEST_CASE("a CPLEX LP file gives its objective, rows and default bounds") {
    const ProgramFile file = parsed(
        "\\ a comment\r\nMAXIMIZE\r\n profit: 3x + 2 y\n - .5e1 z + 7\nSubject To\n"
        " wood : x+y =< 4 \\ planks\n - x + 2ex\n >= -1\n bin: x + x + 1 = 3\n -1 <= z - y <= 1\n"
        "Bounds\n y free\n -inf <= z <= 2\n 5 >= ex\n x <= +Infinity\nGenerals\nEnd\n");
    CHECK(file.variables == std::vector<std::string>{"x", "y", "z", "ex"});
    CHECK(file.program.objective == std::vector<double>{3, 2, -5, 0});
    CHECK((file.program.offset == 7 && !file.program.minimize && file.line == 2));
    CHECK(file.rows == std::vector<std::string>{"wood", "r2", "bin (<=)", "bin (>=)", "r4", "r4",
                                                "x >= 0", "z <= 2", "ex >= 0", "ex <= 5"});
    CHECK(file.program.numbers == std::vector<double>{1,  1, 0,  0, 4,  1, 0,  0, -2, 1,  2, 0, 0,
                                                      0,  2, -2, 0, 0,  0, -2, 0, 1,  -1, 0, 1, 0,
                                                      -1, 1, 0,  1, -1, 0, 0,  0, 0,  0,  0, 1, 0,
                                                      2,  0, 0,  0, -1, 0, 0,  0, 0,  1,  5});
    CHECK(rows_in("min: x\nst:\n2 \xE2\x89\xA4 x\nbounds\nx = 3\nend") == "(-1, -2)(-1, -3)(1, 3)");
    CHECK(rows_in("max\n x\nSubject \t To\n x <= 1\nend") == "(1, 1)(-1, 0)");
    CHECK(rows_in("Minimize\n obj:\ns.t.\n c: x[1]\xE2\x89\xA4"
                  "1 d: x[1] <= inf\nEnd") == "(1, 1)(-1, 0)");
}

TEST_CASE("a bad CPLEX LP file is refused with its line and cause") {
    const std::string start = "Maximize\n x + y\nSubject To\n";
    check_refusals(
        {{start + " x <= 1\nGeneral\n x\nEnd", 5, "'General' asks for integer"},
         {start + "Binaries\n x\nEnd", 4, "'Binaries'"},
         {start + "Semi-Continuous\n x\nEnd", 4, "'Semi-Continuous'"},
         {start + " a + b + c + d + e + f\n + g <= 1\nEnd", 5, "'g' is variable number 9"},
         {start + " x <= 1\n", 4, "the file ends"},
         {start + "End\nx", 5, "nothing after End"},
         {start + " x y <= 1\nEnd", 4, "found 'y'"},
         {start + " x <= y\nEnd", 4, "expected a number"},
         {start + " x <= 2 + y >= 1\nEnd", 4, "every variable on the left"},
         {start + " x + <= 1\nEnd", 4, "expected a variable"},
         {start + " x + [ y ^ 2 ] <= 1\nEnd", 4, "only linear terms"},
         {start + " 1,5 x <= 1\nEnd", 4, "decimal point"},
         {start + " 1e999 x <= 1\nEnd", 4, "1e999"},
         {start + " nan x <= 1\nEnd", 4, "nan"},
         {start + " 0.1 x + 0.2 x <= 1\nEnd", 4, "would be rounded"},
         {start + " x >= inf\nEnd", 4, "no number is that large"},
         {start + "Bounds\n x <= -inf\nEnd", 5, "no number is that large"},
         {start + "Bounds\n x\nEnd", 6, "or free"},
         {start + std::string(2000, 'x'), 4, "limit of 1024"},
         {"\\ nothing\nSubject To\n x <= 1\nEnd", 2, "Maximize or Minimize"},
         {"Minimize\nEnd", 1, "no variables"},
         {start + "End", 1, "leave out --columns", {"1", "2"}}});
    check_refusals({{start + "x <= 1\nx <= 2\nx <= 3\nEnd", 6, "limit of 2"}}, {.named_rows = 2});
}

TEST_CASE("answers are written with their certificates") {
    const std::string best = "max\n x + y\nst\n a: x + 2y <= 4\n b: 3x + y <= 6\nend";
    CHECK(written(best, write_lp_text) ==
          "status: optimal\nvalue: 2.8 (exactly 14/5)\npoint:\n  x = 1.6 (exactly 8/5)\n"
          "  y = 1.2 (exactly 6/5)\nbasis:\n  row 0 [a], weight 0.4\n  row 1 [b], weight 0.2\n");
    CHECK(written(best, write_lp_json) ==
          R"({"status":"optimal","variables":["x","y"],"value":2.8,"exact_value":"14/5",)"
          R"("point":[1.6,1.2],"exact_point":["8/5","6/5"],"basis":[0,1],"basis_names":["a","b"],)"
          R"("weights":[0.4,0.2],"exact_weights":["2/5","1/5"]})"
          "\n");
    CHECK(written("0 -1", write_lp_text) == "status: infeasible\nconflict:\n  row 0, weight 1\n");
    CHECK(written("0 -1", write_lp_json) ==
          R"({"status":"infeasible","conflict":[0],"weights":[1.0],"exact_weights":["1"]})"
          "\n");
    CHECK(written("max\n \xFF\nend", write_lp_text) ==
          "status: unbounded\npoint:\n  \\xff = 0\nray:\n  \\xff = 1\n");
    CHECK(written("max\n \xFF\nend", write_lp_json)
              .ends_with(R"("ray":[1.0],"exact_ray":["1"]})"
                         "\n"));
}

TEST_CASE("bridges are written one to a query") {
    const std::vector<Point2> points{{0, 0}, {2, 1}};
    const std::vector<double> xs{1, 5};
    const std::vector<std::optional<std::array<Index, 2>>> bridges{{{0, 1}}, std::nullopt};
    const OperationCounts counts{{3}};
    std::ostringstream out;
    write_bridges_text(out, {points, xs, bridges, &counts});
    write_bridges_json(out, {points, xs, bridges, &counts});
    CHECK(out.str() ==
          "# operations: orientation 3, total 3\n# at u v u.x u.y v.x v.y\n"
          "1 0 1 0 0 2 1\n5 none\n"
          R"({"bridges":[[0,1],null],"operations":{"orientation":3,"total":3}})"
          "\n");
}
