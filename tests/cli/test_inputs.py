"""Files as other programs write them: each has its right answer, and the right remarks."""

import shutil
import subprocess
import unittest

from program import ROOT, run, strict_json

INPUTS = ROOT / "tests" / "cli" / "inputs"


class Samples(unittest.TestCase):
    def check(self, command, name, expected, remark="", *options):
        with self.subTest(name=name, options=options):
            result = run(command, INPUTS / name, "--format", "json", *options)
            self.assertEqual(result.returncode, 0, result.stderr)
            answer = strict_json(result.stdout)
            self.assertEqual({key: answer[key] for key in expected}, expected)
            self.assertIn(remark, result.stderr)
            self.assertEqual(bool(remark), bool(result.stderr), result.stderr)

    def test_chosen_columns_are_named(self):
        self.check("hull", "prefixed-latlon.csv", {"area": 4}, "'depot_lon', 'depot_lat' as x, y")
        self.check("hull", "velocity-w.csv", {"dimension": 3, "volume": 0.5}, "out 'u', 'v', 'w'")
        self.check("hull", "rownames.csv", {"area": 40}, "left out 'rownames'")
        self.check("hull", "digit-labels.csv", {"area": 6}, "left out 'ward'")
        self.check("hull", "rownames.csv", {"area": 40}, "", "--columns", "2,3")

    def test_formats_of_points(self):
        self.check("hull", "qhull-one-line.txt", {"area": 1}, "Qhull's header")
        self.check("hull", "qhull-count-first.txt", {"area": 1})
        self.check("hull", "qconvex-o.off", {"volume": 1})
        self.check("hull", "ewkt-zm.wkt", {"dimension": 3, "volume": 0.5}, "a measure")
        self.check("hull", "mtllib-comments.obj", {"volume": 1 / 6})
        self.check("hull", "continued-face.obj", {"volume": 1 / 3})
        self.check("hull", "ascii.pcd", {"volume": 1 / 6})
        for name in ("numpy-print.txt", "trailing-comma.txt", "matlab.txt", "triangle.ext",
                     "points.npy"):
            self.check("hull", name, {"area": 6})
            self.check("hull", name, {"area": 6}, "", "--numbers", "decimal")

    def test_formats_of_programs(self):
        self.check("lp", "bound-1e30.lp", {"status": "unbounded"})
        self.check("lp", "one-line.lp", {"value": 5})
        self.check("lp", "tiny.mps", {"value": -4})
        self.check("lp", "triangle.ine", {"value": 4})
        self.check("lp", "infinite-bound.txt", {"value": 7}, "", "--maximize", "1,1")
        self.check("lp", "qhalf.txt", {"point": [4, 0]}, "a.x + b <= 0", "--maximize", "1,1")

    def test_decimals(self):
        self.check("lp", "balanced-transport.lp", {"exact_value": "17/5"})
        self.check("lp", "balanced-transport.lp", {"status": "infeasible"}, "",
                   "--numbers", "double")
        self.check("hull", "decimal-line.txt", {"dimension": 2})
        self.check("hull", "decimal-line.txt", {"dimension": 1, "vertices": [0, 3]}, "",
                   "--numbers", "decimal")

    def test_warnings(self):
        self.check("hull", "antimeridian.csv", {"area": 358}, "longitude 180")
        self.check("hull", "missing-rows.csv", {"area": 6}, "left out 1 row with", "--skip-missing")
        self.check("bridges", "missing-rows.csv", {"bridges": [[2, 1]]}, "left out 1 row with",
                   "--skip-missing", "--at", "1")

    def test_refusals(self):
        for command, name, words in [
                ("hull", "two-prefixed-pairs.csv", "'from_lon', 'from_lat' and 'to_lon', 'to_lat'"),
                ("hull", "ambiguous-hidden.csv", "among 'X Coordinate (State Plane)', 'Y Coordinate"
                                                 " (State Plane)' and 'Longitude', 'Latitude';"),
                ("hull", "missing-rows.csv", "--skip-missing"),
                ("lp", "triangle.ext", "'hullbook hull' reads it"),
                *(("hull", name, "'hullbook lp' reads it")
                  for name in ("qhalf.txt", "triangle.ine", "tiny.mps", "one-line.lp"))]:
            with self.subTest(name):
                result = run(command, INPUTS / name)
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertIn(words, result.stderr)

    @unittest.skipUnless(shutil.which("qconvex"), "Qhull is not installed")
    def test_what_qconvex_writes(self):
        def qconvex(options, text):
            return subprocess.run(["qconvex", *options.split()], input=text, text=True,
                                  capture_output=True, check=True).stdout
        for d in 2, 3, 4:
            box = f"{2**d} {d}\n" + "".join(" ".join(f"{i:0{d}b}") + "\n" for i in range(2**d))
            for text in box, qconvex("o", box), qconvex("p", box):
                answer = strict_json(run("hull", "--format", "json", text=text).stdout)
                self.assertEqual(answer["area" if d == 2 else "volume"], 1, text)
            best = run("lp", "--maximize", ",".join("2" * d), text=qconvex("FV n", box))
            self.assertIn(f"value: {2 * d}\n", best.stdout)
