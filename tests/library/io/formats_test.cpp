#include <bit>

#include "reading.hpp"

using namespace hullbook::io::test;
using namespace std::string_literals;

namespace {

template <typename Number>
std::string packed(std::initializer_list<Number> numbers, bool big_endian = false) {
    std::string bytes;
    for (const Number x : numbers) {
        const auto cell = std::bit_cast<std::array<char, sizeof x>>(x);
        bytes += big_endian == (std::endian::native == std::endian::big)
                     ? std::string(cell.begin(), cell.end())
                     : std::string(cell.rbegin(), cell.rend());
    }
    return bytes;
}

std::string npy(const std::string& type, const std::string& shape, const std::string& data,
                const std::string& by_columns = "False") {
    const std::string header =
        "{'descr': " + type + ", 'fortran_order': " + by_columns + ", 'shape': " + shape + ", }\n";
    return "\x93NUMPY\1\0"s + packed({static_cast<std::uint16_t>(header.size())}) + header + data;
}

std::string pcd(const std::string& fields, const std::string& data) {
    return "# .PCD v0.7\nVERSION .7\nFIELDS " + fields +
           "\nSIZE 4 4 4\nTYPE F F F\nWIDTH 2\nHEIGHT 1\nPOINTS 2\nDATA " + data;
}

void check_formats_refused(std::initializer_list<Refusal> refusals) {
    check_refused(refusals, {}, told);
}

}  // namespace

TEST_CASE("pasted arrays are read") {
    check_told(two_points, "",
               {"[[ 1.5 -2. ]\n [ 3.   4. ]]",
                "[[1.5\n  -2]\n [3 4]]",
                "[\n [1.5, -2,],\n [3, 4],\n]",
                "array([[ 1.5, -2. ],\n       [ 3. ,  4. ]], dtype=float32)",
                "pts = np.array([[1.5, -2],  # first\n [3, 4]])",
                "Out[3]:\narray([[1.5, -2], [3, 4]])",
                "tensor([[1.5, -2], [3, 4]], grad_fn=<Add>)",
                "[array([1.5, -2.]), array([3., 4.])]",
                "[(np.float64(1.5), np.float64(-2.0)), (np.int64(3), 4)]",
                "((1.5, -2), (3, 4))",
                "p = [(1.5, -2), (3, 4)]",
                "{(1.5, -2), (3, 4)}",
                "[1.5 -2; 3 4]",
                "P = [1.5, -2;\n 3, 4;\n];",
                "[1.5 -2 % first\n 3 4]",
                "[1.5 ...\n -2; 3 4]",
                "{{1.5, -2}, {3, 4}}",
                "double p[2][2] = {{1.5, -2/* a */}, {3, 4}};",
                "[\n [\n  1.5,\n  -2\n ],\n [3\n, 4]]",
                "A =\n\n 1.5 -2\n 3 4\n"});
    check_formats_refused({{"[[0. 0.]\n ...\n [1. 1.]]", 2, "cut short"},
                           {"[[0. 0. ... 1. 1.]]", 1, "cut short"},
                           {"   x  y\n0  1  2\n..  ...  ...\n9  3  4", 3, "cut short"},
                           {"   a  ...  b\n0  1  ...  2\n1  3  ...  4", 2, "cut short"},
                           {"A =\n 1.0e+03 *\n 1 2\n 3 4", 2, "a factor"},
                           {"Columns 1 through 2\n 1 2\n 3 4\nColumn 3\n 5\n 6", 1, "folded"},
                           {"[0 4 0; 0 0 3]'", 1, "transposed"},
                           {"x = [0, 4, 0]\ny = [0, 0, 3]", 2, "second named array"},
                           {"[[1,5 2,5]]", 1, "ambiguous"},
                           {"[[1,, 2]]", 1, "expected a number"},
                           {"[[, 1, 2]]", 1, "starts with a comma"},
                           {"[[1, 2)]", 1, "expected a number"},
                           {"matrix([1, 2, 3, 4], 2)", 1, "expected ')'"},
                           {"array([[1, 2]], dtype=(", 1, "ends too soon"},
                           {"[0 1 2 3 4 5 6 7 8 9]", 1, "transpose"},
                           {"[" + repeated("array(", 70), 1, "nest deeper"}});
}

TEST_CASE("Qhull's header is read in either order, on one line or two") {
    const std::string rows = "0 0\n# c\n1 0\n\n0 1";
    check_told("(0, 0)(1, 0)(0, 1)", "Qhull's header",
               {"2 3\n" + rows, "3 2 mine\n" + rows + "\n"});
    check_told("(0, 0)(1, 0)(0, 1)", "",
               {"3\n2\n" + rows, "2 # d\n# c\n3 # n\n" + rows, "2\n3 1 3\n0 0\n1 0\n0 1\n2 0 1"});
    check_told("(2, 3)(0, 0)(1, 0)(0, 1)", "", {"2.0 3\n" + rows, "# x y\n2 3\n" + rows});
    check_told("(2, 4)(0, 0)(1, 0)(0, 1)", "", {"2 4\n" + rows});
    check_told("(1, 2, 3)(4, 5, 6)", "", {"3 2\n1 2 3\n4 5 6", "2 3\n1 2 3\n4 5 6"});
    const std::string many = repeated("10 20\n", 12'000);
    CHECK(outcome("2 12000\n" + many).starts_with("(10, 20)"));
    CHECK(outcome("2 11999\n" + many).starts_with("(2, 11999)"));
    check_formats_refused({{"3 5\n1 2 3\n", 1, "promises 5"},
                           {"2\n3 1 1\n-10.101 -10.101\n1 1\n2 2\n2 0 1", 3, "Voronoi"},
                           {"2 1\n1 1\n3\n1\n1 2 3", 1, "inequalities"}});
}

TEST_CASE("PostGIS's fourth number is a measure") {
    check_told("(1, 2, 3)", "a measure", {"POINT(1 2 3 4)", "id,geom\n1,SRID=3857;POINT(1 2 3 4)"});
    check_told("(1, 2, 3, 4)", "", {"POINT(1 2 3 4)"}, {{"1", "2", "3", "4"}});
}

TEST_CASE("OBJ is known however far down its vertices are, and its lines may be continued") {
    const std::string mesh = "v 1 2 3\nv 4 5 6\nf 1 2 1\n";
    check_told("(1, 2, 3)(4, 5, 6)", "",
               {"mtllib a\\\n" + repeated("# note\n", 900) + mesh,
                "o a\n" + repeated("# note\n", 900) + mesh, repeated("vn 0 0 1\n", 900) + mesh,
                "v 1 \\\n 2\\\n3\nv 4 5 6\nf 1 2 \\\n1"});
    check_formats_refused({{mesh + "f 1 2 \\\n", 4, "does not end"},
                           {mesh + "f 1 2 \\\n 7", 4, "names vertex 7"},
                           {"v 1 2 3\ncstype bezier\n", 2, "export them as polygons"}});
}

TEST_CASE("cdd's vertices are read, and its rays are refused") {
    check_told(
        two_points, "",
        {"* note\nname\nV-representation\nbegin\n 2 3 real\n 1 1.5 -2\n 1 3 4\nend\nhull",
         "V-representation\nbegin\n***** 3 rational\n 1 3/2 -4/2 1\n* note\n 3 4\nend\n*Totals"});
    const std::string start = "V-representation\nbegin\n2 3 integer\n1 0 0\n";
    check_formats_refused({{start + "0 1 1\nend", 5, "a ray"},
                           {start + "end", 5, "promises 2"},
                           {start + "1 1/0 1\nend", 5, "not a fraction"},
                           {start + "1 1", 5, "ends too soon"},
                           {"linearity 1 1\n" + start + "1 1 1\nend", 7, "linearity"},
                           {"begin\n1 3 real\n1 2 3\nend", 1, "'hullbook lp' reads it"}});
}

TEST_CASE("NumPy's arrays are read in each type and order") {
    const std::string data = packed({1.5, -2., 3., 4.});
    check_told(two_points, "",
               {npy("'<f8'", "(2, 2)", data), npy("'<f8'", "(2, 1, 2)", data),
                npy("'<f8'", "(2, 2)", packed({1.5, 3., -2., 4.}), "True"),
                npy("'>f4'", "(2L, 2L)", packed({1.5F, -2.F, 3.F, 4.F}, true))});
    check_told("(-1, 2)", "",
               {npy("'<i4'", "(1, 2)", packed({-1, 2})), npy("'|i1'", "(1, 2)", "\xFF\2")});
    check_told("(255, 2)", "", {npy("'|u1'", "(1, 2)", "\xFF\2")});
    std::string numeral;
    told(npy("'<i8'", "(1, 2)", packed<std::int64_t>({-9007199254740993, 0})),
         {.numbers = hullbook::io::Numbers::decimal,
          .on_typed = [&](auto all) { numeral = all[0]; }});
    CHECK(numeral == "-9007199254740993");
    check_formats_refused(
        {{npy("'<f8'", "(3, 2)", data), 1, "cut short"},
         {npy("'<f8'", "(1, 2)", data), 1, "more data"},
         {npy("'<f8'", "(4,)", data), 1, "shape '(4,)'"},
         {npy("'<f8'", "(2, 5000)", data), 1, "transpose"},
         {npy("'<c16'", "(1, 2)", data), 1, "astype"},
         {npy("[('x', '<f8')]", "(4,)", data), 1, "column_stack"},
         {"\x93NUMPY\1\0\2\0{}"s, 1, "no 'descr'"},
         {npy("'<f8'", "(1, 2)", packed<double>({1, NAN})), 1, "--skip-missing"},
         {npy("'<f8'", "(1, 2)", packed<double>({1, HUGE_VAL})), 1, "not finite"}});
}

TEST_CASE("PCD is read as text and as binary") {
    const std::string data = packed({9.F, 1.5F, -2.F, NAN, 3.F, 4.F});
    check_told(two_points, "took the fields 'x', 'y' of 'rgb', 'x', 'y'",
               {pcd("rgb x y", "ascii\n9 1.5 -2\nnan 3 4\n"),
                pcd("rgb x y", "binary\n" + data + "\0\0"s)});
    check_told("(9, 1.5, -2)", "left out 1 row",
               {pcd("x y z", "ascii\n9 1.5 -2\nnan nan nan"), pcd("x y z", "binary\n" + data)},
               {.skip_missing = true});
    check_formats_refused({{pcd("x y z", "binary_compressed\n" + data), 9, "pcl_convert"},
                           {pcd("a x y", "binary\n" + data.substr(0, 20)), 9, "1 of 2 points"},
                           {pcd("a x y", "binary\n" + data + "more"), 9, "more data"},
                           {pcd("x y z", "ascii\n1 2\n"), 10, "the 3 numbers"},
                           {pcd("x y z", "morse\n"), 9, "is not 'DATA ascii'"},
                           {pcd("a b c", "ascii\n"), 9, "no usable field x"},
                           {pcd("x y z w", "ascii\n"), 9, "SIZE is missing"},
                           {"FIELDS x y\nSIZE 4 4\n", 2, "no DATA"},
                           {"FIELDS x y\nSIZE 4 4\n1 2", 3, "not a line of a PCD"}});
}

TEST_CASE("a format that is not read is named") {
    const std::string zeros(100, '\0');
    for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
             {"LASF" + zeros, "LAS or LAZ"},
             {"\0\0\x27\x0A"s + zeros, "shapefile"},
             {"PK\3\4" + zeros + "xl/", "Excel"},
             {"PK\3\4" + zeros + "a.npy", "npz"},
             {"PAR1\x15" + zeros, "Parquet"},
             {"glTF\2" + zeros, "glTF"},
             {R"({"asset": {"version": "2.0"}})", "glTF"},
             {"\x89HDF\r\n" + zeros, "HDF5"},
             {"MATLAB 5.0 MAT-file" + zeros, "writematrix"},
             {"<?xml?>\n<kml>", "KML"},
             {"<?xml?>\n<gpx>", "GPX"},
             {"# vtk DataFile Version 3.0\n1 2\n", "VTK"},
             {"%%MatrixMarket matrix\n2 2 1\n1 1 5\n", "Matrix Market"},
             {"  0\r\nSECTION\r\n", "DXF"},
             {"NAME: a\nNODE_COORD_SECTION\n1 0 0\n", "TSPLIB"},
             {"var x;\nmaximize a: x;", "glpsol"},
             {"/* a */\nmax: 3x;\nc: x <= 1;", "lp_solve"},
             {"id,geom\na,0101000020E6100000000000000000F03F0000000000000040", "ST_AsText"},
             {"1,0101000020E6100000000000000000F03F0000000000000040,2", "ST_AsText"}}) {
        CAPTURE(hullbook::io::printable(text), told(text));
        CHECK(told(text).find(words) != std::string::npos);
    }
    check_told(two_points, "left out", {"LASF,x,y\na,1.5,-2\nb,3,4", "PAR1 1.5 -2\nPAR2 3 4"});
}
