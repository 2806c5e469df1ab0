"""--numbers decimal, against the same problems in whole numbers and in Python's fractions."""

import random
import unittest
from decimal import Decimal, localcontext
from fractions import Fraction

from program import hull, output, run, strict_json

DECIMAL = ("--numbers", "decimal")
# Each sends a whole number k to k * step + shift. All but the first are too long for doubles.
STRETCHES = [("0.1", "0.7"), ("0.30000000000000004", "-1e15"), ("1e-30", "1")]


def typed(k, stretch):
    with localcontext() as context:
        context.prec = 80
        return str(k * Decimal(stretch[0]) + Decimal(stretch[1]))


def table(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def dot(a, x):
    return sum(Fraction(p) * Fraction(q) for p, q in zip(a, x))


class Points(unittest.TestCase):
    def test_a_moved_grid_has_the_same_hull_and_the_scaled_measures(self):
        source = random.Random(1)
        for trial in range(60):
            d = 2 + trial % 4
            count = source.randint(1, 22)
            points = [[source.randint(0, 3) for _ in range(d)] for _ in range(count)]
            for _ in range(source.choice([0, 0, 1, 2])):  # flatten them
                j, k = source.sample(range(d), 2)
                for point in points:
                    point[j] = 2 * point[k]
            stretch = STRETCHES[trial % 3]
            options = ["--boundary"] * (trial % 5 < 2)
            text = table([typed(k, stretch) for k in point] for point in points)
            with self.subTest(text=text, options=options):
                remark = "transpose" * (count in (2, 3) and d > count + 1)
                whole = hull(*options, remark=remark,
                             text=table([f"{k}.0" for k in point] for point in points))
                moved = hull(*options, *DECIMAL, remark=remark, text=text)
                for key, power in ("perimeter", 1), ("area", 2), ("surface_area", 2), ("volume", d):
                    if key in whole:
                        size = whole.pop(key) * float(stretch[0])**power
                        self.assertAlmostEqual(moved.pop(key), size, delta=size * 1e-11)
                self.assertEqual(moved, whole)

    def test_coordinates_and_measures_are_those_of_the_input(self):
        self.assertEqual(output("hull", *DECIMAL, text="0 0\n0.40 0\n0 3e-1\n").splitlines()[3:],
                         ["# perimeter: 1.2", "# area: 0.06", "# index x y",
                          "0 0 0", "1 0.4 0", "2 0 0.3"])
        for tail in "", " 7":
            self.assertIn(f"(0.1 1{tail}, 0.10000000000000001 1{tail})",
                          output("hull", *DECIMAL, "--format", "wkt",
                                 text=f"0.10000000000000001 1{tail}\n0.1 1{tail}\n"))

    def test_fractions_from_cdd_are_exact(self):
        text = "V-representation\nbegin\n3 3 rational\n1 0 1\n1 1/3 2/3\n1 1 0\nend\n"
        self.assertEqual(hull(text=text)["dimension"], 1)
        self.assertEqual(hull("--numbers", "double", text=text)["dimension"], 2)

    def test_bridges_take_their_x_as_typed(self):
        points = [(0, 0), (1, 2), (2, 3), (3, 4), (5, 0), (5, 1)]
        for stretch in STRETCHES:
            answer = output("bridges", *DECIMAL, "--format", "json",
                            "--at=" + ",".join(typed(x, stretch) for x in range(-1, 6)),
                            text=table([typed(k, stretch) for k in point] for point in points))
            self.assertEqual(strict_json(answer)["bridges"],
                             [None, [0, 1], [1, 3], [1, 3], [3, 5], [3, 5], None])

    def test_limits_are_named(self):
        for arguments, text, status, words in [
                (["hull"], "1e-1101 0\n", 1, "limit of 1100"),
                (["lp", "--maximize", "1e-1101"], "1 1\n", 2, "limit of 1100"),
                (["hull", "--stats"], "0.10000000000000001 0\n1 0\n", 2, "leave out --stats"),
                (["hull", "--max-facets", "3"], "1e-40 0 0\n1 0 0\n0 1 0\n0 0 1\n", 1, "limit")]:
            result = run(*arguments, *DECIMAL, text=text)
            self.assertEqual((result.returncode, result.stdout), (status, ""))
            self.assertIn(words, result.stderr)


class Programs(unittest.TestCase):
    def test_certificates_hold_for_the_rows_as_typed(self):
        source = random.Random(2)
        statuses = set()
        for _ in range(90):
            d = source.randint(1, 4)
            goal = [str(Decimal(source.randint(-2, 2)) / 10) for _ in range(d)]
            rows = [[typed(source.randint(-3, 3), (step, 0)) for _ in range(d + 1)]
                    for step in source.choices(["0.1", "0.30000000000000004", "1e-30", "1.1e15"],
                                               k=source.randint(1, 9))]
            answer = strict_json(output("lp", "--format", "json", *DECIMAL,
                                        "--maximize=" + ",".join(goal), text=table(rows)))
            statuses.add(answer["status"])
            if answer["status"] != "infeasible":
                for row in rows:
                    self.assertLessEqual(dot(row, answer["exact_point"]), Fraction(row[-1]))
            if answer["status"] == "unbounded":
                self.assertTrue(all(dot(row, answer["exact_ray"]) <= 0 for row in rows))
                self.assertGreater(dot(goal, answer["exact_ray"]), 0)
                continue
            used = [rows[i] for i in answer.get("basis", answer.get("conflict"))]
            total = [dot([row[j] for row in used], answer["exact_weights"]) for j in range(d + 1)]
            self.assertTrue(all(Fraction(weight) >= 0 for weight in answer["exact_weights"]))
            if answer["status"] == "optimal":
                self.assertEqual(total, [*map(Fraction, goal), Fraction(answer["exact_value"])])
                self.assertEqual(total[-1], dot(goal, answer["exact_point"]))
            else:
                self.assertTrue(not any(total[:-1]) and total[-1] < 0)
        self.assertEqual(len(statuses), 3)

    def test_another_status_as_typed_is_mentioned(self):
        for goal, text, rounded, exact in [
                ("0,0", "-1 0 -0.1\n0 -1 -0.2\n1 1 0.3\n", "infeasible", "optimal"),
                ("0.1,0.3", "1 3 1\n", "unbounded", "optimal"),
                ("1", "1 0.1\n-1 -0.10000000000000001\n", "optimal", "infeasible")]:
            result = run("lp", "--maximize", goal, text=text)
            self.assertIn(f"status: {rounded}", result.stdout)
            self.assertIn(f"{rounded} for the nearest doubles, but {exact} for", result.stderr)
            self.assertIn(f"status: {exact}", output("lp", "--maximize", goal, *DECIMAL, text=text))
