"""`try` reads an input in the form in which failures print it."""

import random
import struct
import subprocess
import sys
import unittest
from dataclasses import replace

from course.marking import notation
from course.marking.results import Failing, Part
from course.marking.trying import inputs


def points(name, *items):
    return Part(name, "points", [tuple(map(str, item)) for item in items], 2, True)


def label(name):
    return Part(name, "label", [], 1)


EYE = Part("eye", "point", [("0", "0")])
VIEW = [points("trees", (4, 1), (2, 2)), EYE]
WALLS = [Part("walls (a, b, c) for ax + by <= c:", "half-planes", [("1", "1", "4")], 3, True)]


def read(text, *forms):
    return notation.write(notation.choose(text, forms or [VIEW])[1])


class Reading(unittest.TestCase):
    def test_every_double_comes_back_exactly(self):
        rng = random.Random(1)
        values = [-0.0, 5e-324, sys.float_info.max, 0.1, 1e22, 1e23, 2.0**53 + 2]
        values += [struct.unpack("d", struct.pack("Q", rng.randrange(0x7ff << 52)))[0]
                   for _ in range(300)]
        for spell in (repr, float.hex):
            form = [points("p", *((spell(x), spell(-x)) for x in values))]
            (part,) = notation.choose(notation.write(form), [form])[1]
            self.assertEqual([(float(x).hex(), float(y).hex()) for x, y in part.items],
                             [(x.hex(), (-x).hex()) for x in values])

    def test_spacing_titles_and_names_are_free(self):
        for text in ("trees(1,2)(3,4);eye(5,6)", "(1, 2) (3, 4); (5, 6)", "1 2 3 4; 5 6",
                     "  Smallest failing input: trees (1, 2)\n    (3, 4); eye\n (5,\n6)\n",
                     "Failing input of the random tier: trees (1, 2), (3, 4)\n\neye (5, 6);",
                     "\ufeffTrees: (+1, 2.0) (0x1.8p1, .4e1)\r\neye = (5, 6)",
                     "trees (1, 2) (3, 4); eye (5, 6)\n\nYou returned (1, 2)."):
            self.assertEqual(read(text), "trees (1, 2) (3, 4); eye (5, 6)", text)

    def test_names_may_hold_brackets_and_lists_may_be_empty(self):
        for form in (WALLS, [replace(WALLS[0], items=[])]):
            self.assertEqual(read(notation.write(form), WALLS), notation.write(form))

    def test_each_fault_is_named_beside_a_sample(self):
        for text, words in [("", "expected `trees`"), ("trees (1, 2)", "expected `eye`"),
                            ("trees (1, 2, 3); eye (0, 0)", "`(1, 2, 3)` has 3"),
                            ("trees (1, x); eye (0, 0)", "expected a number"),
                            ("trees (1, 2; eye (0, 0)", "expected a number"),
                            ("trees 1 2 3; eye (0, 0)", "needs 2 numbers"),
                            ("trees (1, 1e999); eye (0, 0)", "not a finite"),
                            ("trees (1, 0x1p9999); eye (0, 0)", "not a finite"),
                            ("trees (1, nan); eye (0, 0)", "not a finite"),
                            ("trees (1, 2); eye (0, 0) (1, 1)", "needs 1 item, and has 2"),
                            ("trees (1, 2); eye (0, 0); \033[2J", "found `\\x1b[2J`"),
                            ("trees (1, 2) ... (40 in all); eye (0, 0)", "cut short")]:
            with self.subTest(text), self.assertRaises(notation.Misfit) as caught:
                read(text)
            self.assertIn(words, str(caught.exception))
            self.assertIn("trees (4, 1) (2, 2); eye (0, 0)", str(caught.exception))


class Choosing(unittest.TestCase):
    FORMS = {"sort": [[label("sort"), VIEW[0]]], "tangent": [[label("tangent"), *VIEW]],
             "hull": [[label("hull"), VIEW[0]]], "degenerate": [[label("sort"), VIEW[0]]]}

    def choose(self, text, last=None):
        return inputs.choose(text, list(self.FORMS), self.FORMS.get, last)

    def test_a_label_picks_the_stage_and_else_the_last_that_fits(self):
        for text, stage in [("sort: trees (1, 2)", "sort"), ("trees (1, 2)", "hull"),
                            ("trees (1, 2); eye (0, 0)", "tangent"), (None, "sort")]:
            choice = self.choose(text)
            self.assertEqual((choice.tier, notation.stage(choice.parts)), (stage, stage))

    def test_all_that_a_failure_prints_leads_back_to_it(self):
        long = [label("sort"), points("trees", *((i, 0) for i in range(40)))]
        last = Failing("degenerate", long, [points("derived", (7, 7))])
        for text in (None, notation.write(long), notation.write(long, notation.MAX_ITEMS),
                     "derived (7,7)"):
            choice = self.choose(text, last)
            self.assertEqual((choice.parts, choice.tier, choice.budgeted),
                             (long, "degenerate", True))
        self.assertFalse(self.choose("sort: trees (1, 2)", last).budgeted)


class InABrowser(unittest.TestCase):
    def test_the_wording_imports_nothing_that_runs_programs(self):
        probe = ("import sys; from course.marking import feedback; "
                 "from course.marking.trying import inputs, markers, replay; "
                 "print(*{'subprocess', 'fcntl', 'signal', 'socket'} & set(sys.modules))")
        self.assertEqual(subprocess.check_output([sys.executable, "-S", "-c", probe]).strip(), b"")
