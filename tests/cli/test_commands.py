"""The commands, flags and output formats of the program."""

import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from program import algorithms, corners, hull, output, run, strict_json

SQUARE = "1 1\n2 2\n0 2\n0 0\n1 0\n2 0\n0 0\n"
SHAPES = {
    "empty": "",
    "point": "3 4\n3 4\n",
    "segment": "2 2\n1 1\n0 0\n",
    "square": SQUARE,
    "tiny": "0 0\n1e-310 0\n0 1e-310\n5e-324 5e-324\n",
    "huge": "-1e308 -1e308\n1e308 -1e308\n0 1e308\n0 0\n",
}


class HullTest(unittest.TestCase):
    def test_every_algorithm_gives_the_same_json(self) -> None:
        for name in algorithms():
            with self.subTest(name):
                self.assertEqual(
                    hull("--algorithm", name, "--seed", 2**64 - 1, "--threads", 4, text=SQUARE),
                    {"dimension": 2, "vertices": [3, 5, 1, 2], "perimeter": 8, "area": 4})

    def test_dimension_is_that_of_the_hull(self) -> None:
        for shape, dimension, vertices in ("empty", -1, []), ("point", 0, [0]), \
                                          ("segment", 1, [2, 0]):
            answer = hull(text=SHAPES[shape])
            self.assertEqual((answer["dimension"], answer["vertices"]), (dimension, vertices))

    def test_a_file_reads_like_standard_input(self) -> None:
        table = "name;Lat;Lon\r\nÅ;0;0\r\nB;0;1,5\r\nC;2;0\r\n"
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "my points.json")
            path.write_bytes(table.encode("utf-16"))
            for arguments in [path], ["-"], []:
                answer = corners(*arguments, text=table, remark="'Lon', 'Lat' as x, y")
                self.assertEqual(answer, [(0, 0), (1.5, 0), (0, 2)])

    def test_columns(self) -> None:
        for columns in "3,1", "c, a":
            self.assertEqual(corners("--columns", columns, text="a,b,c\n1,2,3\n"), [(3, 1)])

    def test_boundary_adds_points_on_edges(self) -> None:
        self.assertEqual(hull("--boundary", text=SQUARE)["vertices"], [3, 4, 5, 1, 2])

    def test_triangulate_makes_a_fan(self) -> None:
        mesh = output("hull", "--format", "obj", "--triangulate", text=SQUARE)
        self.assertEqual(mesh.splitlines()[4:], ["f 1 2 3", "f 1 3 4"])

    def test_stats_add_up(self) -> None:
        operations = hull("--stats", text=SQUARE)["operations"]
        self.assertGreater(operations["orientation"], 0)
        self.assertEqual(operations.pop("total"), sum(operations.values()))

    def test_stats_stay_out_of_a_format_without_room(self) -> None:
        result = run("hull", "--stats", "--format", "wkt", text=SQUARE)
        self.assertEqual(result.stdout, "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))\n")
        self.assertIn("total", result.stderr)

    def test_measures_beyond_a_double_are_null(self) -> None:
        answer = hull(text=SHAPES["huge"])
        self.assertEqual((answer["area"], answer["perimeter"]), (None, None))

    def test_output_can_be_read_again(self) -> None:
        for shape, text in SHAPES.items():
            for name in "text", "csv", "wkt", "geojson":
                with self.subTest(shape=shape, format=name):
                    written = run("hull", "--stats", "--format", name, text=text).stdout
                    has_index = name == "csv" or (name == "text" and corners(text=text))
                    self.assertEqual(corners(text=written, remark="'index'" if has_index else ""),
                                     corners(text=text))

    def test_geojson_and_svg_are_well_formed(self) -> None:
        for shape, text in SHAPES.items():
            with self.subTest(shape):
                feature = strict_json(output("hull", "--format", "geojson", text=text))
                self.assertEqual(feature["properties"], hull(text=text))
                picture = ElementTree.fromstring(output("hull", "--format", "svg", text=text))
                circles = picture.findall(".//{*}circle")
                self.assertEqual(bool(circles), bool(text))
                for circle in circles:
                    self.assertTrue(all(20 <= float(circle.attrib[c]) <= 620 for c in ("cx", "cy")))


class GenerateTest(unittest.TestCase):
    def test_every_distribution_feeds_hull(self) -> None:
        for name in "square", "triangle", "disc", "donut", "parabola", "circle", "grid":
            with self.subTest(name):
                text = output("generate", name, "-n", 50)
                self.assertEqual(len(text.splitlines()), 50)
                self.assertEqual(hull(text=text)["dimension"], 2)

    def test_no_digit_is_lost(self) -> None:
        points = corners(text=output("generate", "parabola", "-n", 5000))
        self.assertEqual(len(points), 5000)
        self.assertTrue(all(y == x * x for x, y in points))

    def test_the_seed_decides(self) -> None:
        first, again, other = (output("generate", "disc", "-n", 5, "--seed", seed)
                               for seed in ("10", "010", "8"))
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)

    def test_no_points(self) -> None:
        self.assertEqual(output("generate", "disc", "-n", 0), "")


class HelpTest(unittest.TestCase):
    def test_algorithms_are_listed(self) -> None:
        self.assertLessEqual({"auto", "naive", "gift-wrap", "graham", "monotone-chain"},
                             set(algorithms()))

    def test_the_list_is_one_table(self) -> None:
        rows = [row.split() for row in output("algorithms").splitlines()[1:]]
        self.assertEqual({row[1] for row in rows},
                         {"2", "3", "4-8", "lp:1-8", "lp:1-2", "bridges:2"})

    def test_version(self) -> None:
        self.assertRegex(output("--version"), r"^hullbook \d+\.\d+\.\d+\n$")

    def test_help_shows_the_choices(self) -> None:
        self.assertIn("generate", output("--help"))
        self.assertIn("geojson", output("hull", "--help"))
        self.assertIn("donut", output("generate", "--help"))
