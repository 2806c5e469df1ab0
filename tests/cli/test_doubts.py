"""Files that read without a fault, and yet may mean something else: none passes in silence."""

import unittest

from program import hull, output, run

TRIANGLE = "0,0\n4,0\n0,3\n"


def program(objective="x + y", row="3 x + y <= 6", rest=""):
    return f"Maximize\n {objective}\nSubject To\n x + 2 y <= 4\n {row}\n{rest}End\n"


class Doubts(unittest.TestCase):
    def refused(self, command, text, words):
        result = run(command, text=text)
        self.assertEqual((result.returncode, result.stdout), (1, ""), text)
        self.assertIn(words, result.stderr)

    def test_a_slip_that_makes_a_variable(self):
        for text, name in [(program(row="x + y/3 <= 2"), "y/3"), (program("x + y;"), "y;"),
                           (program(row="2(x + y) <= 4"), "(x"),
                           (program(rest="Bounds\n x,y >= 1\n"), "x,y")]:
            self.refused("lp", text, f"'{name}' is the name of one variable")
        output("lp", text=program(row="x + z/3 <= 2"), remark="'z/3' is the name of one")
        output("lp", text=program("X + y"), remark="'X' and 'x' are two variables")
        self.assertIn("14/5", output("lp", text=program("x + y - x(1,a) - y[2,3]")))

    def test_the_constant_that_glpk_puts_in_a_comment(self):
        text = program("x + y\n\\* constant term = -5.5 *\\")
        self.assertIn("14/5", output("lp", text=text, remark="constant '-5.5'"))

    def test_words_for_a_lower_bound(self):
        for text, name in [("a,b,minimum\n1,2,4\n3,1,6\n", "minimum"),
                           ("a,b,rhs,type\n1,2,4,max\n3,1,6,min\n", "type")]:
            output("lp", text=text, remark=f"whatever column '{name}' says")
        output("lp", text="a,b,sense,minimum\n1,2,>=,4\n3,1,>=,6\n")

    def test_an_empty_coefficient(self):
        self.refused("lp", "a,b,rhs\n1,2,4\n3,1,6\n1,,1\n", "write 0 for a variable")

    def test_warnings_on_tables(self):
        for text, words in [
                ("lat,NS,lon,EW\n1,N,2,W\n1,N,2,E\n2,S,2,W\n", "hemispheres in columns 'NS', 'EW'"),
                ("0,1\n1.5,1.5\n5.5,1.5\n", "took '0,1' on line 1 for a point"),
                ("town,2019,2020\nA,0,0\nB,4,0\n", "on line 1 for a point"),
                ("x;y\n0;0\n4.000;0\n0;3.250\n", "if they group thousands"),
                ("0.5 0 0 255 0 0\n1.5 0 0 0 255 0\n", "may be a colour"),
                ("0 4 0 1\n0 0 3 1\n", "transpose the data"),
                ("1 0 0\n2 4 0\n3 0 3\n4 1 1\n", "the first counts the rows"),
                ('"1" 0 0\n"2" 4 0\n"3" 0 3\n', "the first counts the rows"),
                ("3\n1 0 0\n2 4 0\n3 0 3\n", "though it counts the rows"),
                ("a1,a2,b1\n0,0,1\n4,0,1\n", "took all of the columns"),
                ("# type: matrix\n0 0\n4 0\n# type: matrix\n9 9\n", "second matrix")]:
            output("hull", text=text, remark=words)

    def test_tables_that_raise_no_doubt(self):
        for text in ("0,1\n4,1\n0,4\n", "x;y\n0;0\n4.000;0\n0;3.0\n", "# type: matrix\n" + TRIANGLE,
                     "3×2 Matrix{Float64}:\n 0.0  0.0\n 4.0  0.0\n 0.0  3.0\n",
                     "3-element Vector{Tuple{Int64, Int64}}:\n (0, 0)\n (4, 0)\n (0, 3)\n"):
            self.assertEqual(hull(text=text)["area"], 6)
        signed = run("hull", text="lat,NS,lon,EW\n1,N,-2,W\n-2,S,2,E\n")
        self.assertEqual((signed.returncode, "warning" in signed.stderr), (0, False))

    def test_marks_of_no_data(self):
        for mark in ("-9999", "-999.25", "99999", "-32768", "9.96921e+36", "-3.4028235e+38"):
            output("hull", text=TRIANGLE * 70 + f"1,{mark}\n", remark="on line 211 for a coord")
        output("hull", text="-9999 1 1\n500000 0 0\n500100 1 2\n", remark="-9999 on line 1")
        for text in ("999,1\n0,0\n700,3\n", "0,0\n9999,0\n0,9999\n", TRIANGLE + "-9998,1\n"):
            output("hull", text=text)

    def test_rows_that_are_not_what_they_seem(self):
        cell = '"{""type"":""Point"",""coordinates"":[1,2]}"'
        for text, words in [
                ("[0,0,4,0,0,3]", "6 numbers as one point"),
                ("1. 0 0\n2. 4 0\n3. 0 3\n4. 1 1\n", "the first counts the rows"),
                ("0.0e+00 0 0\n1.0e+00 4 0\n2.0e+00 0 3\n3.0e+00 1 1\n", "first counts the rows"),
                ("0 0 0 255 0 0\n1 0 0 0 255 0\n", "may be a colour"),
                ("700 0 0 140 20 7\n-3 0 0 90 80 70\n", "may be a colour"),
                (f"a,b,.geo\n0,0,{cell}\n4,0,{cell}\n", "GeoJSON in column '.geo'")]:
            output("hull", text=text, remark=words)
        for pair in ("45.5, -73.2", "45.5,-73.2", "(1,2)"):
            self.refused("hull", f'id,n,place\n1,7,"{pair}"\n2,3,"{pair}"\n', "but a pair")

    def test_labelled_points_are_no_header_of_an_empty_table(self):
        for text in ("G21\nG1 X4 Y0\nG1 X0 Y3\nG1 X0 Y0\n", "x: 4, y: 0\nx: 1, y: 1\n",
                     "x: 2, y: 2\n"):
            self.refused("hull", text, "has names among its numbers")
        for text in ("x1,y1\n", "Survey of 2024\nx,y\n", "x,y\nx,y\n"):
            self.assertEqual(hull(text=text)["dimension"], -1)

    def test_exponents_of_fortran_and_mathematica(self):
        for text in ("0.0D+00 0.0D+00\n0.4D+01 0.0D+00\n0.0d0 30.d-1\n",
                     "{{0, 0}, {4*^0, 0}, {0, 30.*^-1}}", "0\t0\n0.04*^2\t0\n0\t3\n"):
            for numbers in ("double", "decimal"):
                self.assertEqual(hull("--numbers", numbers, text=text)["area"], 6)
        self.assertIn("3/10", output("lp", "--maximize", 1, "--numbers", "decimal",
                                     text="1 3.0D-1\n2 7*^-1\n"))
        for word in ("1D2", "1.5D", "1.5D2D2", "1.5e1D2", "1.5*^"):
            self.refused("hull", f"0 0\n4 0\n1 {word}\n", "is not a number")

    def test_paraview_names_its_coordinates(self):
        text = "p,Points:0,Points:1,Points:2\n5,0,0,0\n7,1,0,0\n2,0,1,0\n9,0,0,6\n"
        self.assertEqual(hull(text=text, remark="left out 'p'")["volume"], 1)

    def test_refusals(self):
        for text, words in [
                ("1 000\t1 000\n5 000\t1 000\n1 000\t4 000\n", "a space may group thousands"),
                ("name,x,y\nA,0,0\nB,4,0\nSumme,4,0\n", "marks a summary"),
                ("X,x,y\n1,0,0\n2,4,0\n", "as in --columns x,y"),
                ("lat,lon,x,y,z\n0,0,1,2,9\n", "or --columns lon,lat"),
                ("3 2 0 1\n1 0 0 1\n2 4 0 1\n3 0 3 1\n", "Triangle"),
                ("4 3 0 0\n0 0 0 0\n1 1 0 0\n2 0 1 0\n3 0 0 6\n", "TetGen"),
                ("$GPGLL,4807.038,N,01131.000,E*47\n", "NMEA"),
                ("HEADER    PLANT PROTEIN\nCOMPND    MOL_ID: 1;\n", "PDB"),
                ("MeshVersionFormatted 1\nDimension 3\n", "Medit")]:
            self.refused("hull", text, words)
