"""hullbook hull beyond the plane, as a user runs it."""

import itertools
import struct
import tempfile
import unittest
from pathlib import Path

from program import hull, output, run


def table(points):
    return "".join(" ".join(map(str, point)) + "\n" for point in points)


CUBE = table(itertools.product((0, 1, 2), repeat=3))


class Solids(unittest.TestCase):
    def test_a_cube_by_every_algorithm(self):
        for name in ("auto", "gift-wrap", "lp", "incremental", "incremental-random", "quickhull",
                     "divide-conquer", "chan"):
            answer = hull("--algorithm", name, "--stats", text=CUBE)
            self.assertEqual((len(answer["vertices"]), len(answer["facets"]),
                              answer["surface_area"], answer["volume"]), (8, 6, 24, 8), name)
            self.assertGreater(answer["operations"]["total"], 27)
        self.assertEqual(len(hull("--triangulate", text=CUBE)["facets"]), 12)
        self.assertEqual(len(hull("--boundary", text=CUBE)["vertices"]), 26)
        self.assertEqual(hull(text=table(itertools.product((0, 2), repeat=5)))["volume"], 32)

    def test_files_of_scanners_and_printers(self):
        with tempfile.TemporaryDirectory() as folder:
            scan, part = Path(folder, "scan.XYZ"), Path(folder, "part.stl")
            scan.write_text(CUBE.replace("\n", " 255 128 0\n"))
            self.assertEqual(hull(scan, remark="left out 4, 5, 6")["volume"], 8)
            corners = [(0, 0, 0), (6, 0, 0), (0, 1, 0), (0, 0, 1)]
            part.write_bytes(bytes(80) + struct.pack("<I", 4) + b"".join(
                struct.pack("<12fH", 0, 0, 0, *itertools.chain(*face), 0)
                for face in itertools.combinations(corners, 3)))
            self.assertEqual((hull(part)["vertices"], hull(part)["volume"]), ([0, 1, 2, 5], 1))

    def test_generated_solids(self):
        for name, corners in (("boxed", 4), ("paraboloid", 200), ("sphere", 200)):
            self.assertEqual(len(hull(text=output("generate", name, "-n", 200))["vertices"]),
                             corners)

    def test_faults_have_the_right_status_and_cause(self):
        curve = table([t ** k for k in range(1, 7)] for t in range(40))
        for arguments, text, status, words in [
                (["--algorithm", "graham"], CUBE, 2, "3 coordinates, and 'graham' is not among"),
                (["--algorithm", "lp"], "0 0", 2, "2 coordinates"),
                (["--format", "svg"], CUBE, 2, "--columns 1,2"),
                (["--triangulate"], curve, 2, "--columns 1,2,3"),
                (["--max-facets", "1000"], curve, 1, "raise the limit with --max-facets")]:
            result = run("hull", *arguments, text=text)
            self.assertEqual((result.returncode, result.stdout), (status, ""), arguments)
            self.assertIn(words, result.stderr)
