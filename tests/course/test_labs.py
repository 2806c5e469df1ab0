"""Labs, as a student and an instructor meet them, and finding exercises by topic."""

import json
import re
import shutil
import unittest
from xml.etree import ElementTree

from checkout import CATALOG, ROOT, InCheckout
from course.base.catalog import about, find
from course.base.settings import choose_exercises, load_settings
from course.marking.tiers import Grader


class Labs(InCheckout):
    def setUp(self):
        super().setUp()
        Grader(find(CATALOG, "lab-chan"))
        self.lab = find(self.catalog, "lab-chan")

    def test_a_solved_lab_shows_its_counts_and_adds_no_points(self):
        self.assertIn("The next stage is group_hulls", self.course("check", "lab-chan", status=1))
        self.solve(self.lab)
        self.assertRegex(self.course("check", "lab-chan"), r"yours book bound h = 12 32 \d+")
        plot = ElementTree.parse(self.root / "build/counts/lab-chan.svg")
        self.assertLessEqual({"yours", "the book's", "tests against h, n = 512"},
                             {text.text for text in plot.iterfind(".//{*}text")})
        self.assertRegex(self.course(), r"0 of 74 exercises solved, 0 of \d+ points; 1 of 14 labs")
        kinds = {e["name"]: e["kind"] for e in json.loads(self.course("list", "--json"))}
        self.assertEqual((kinds["lab-chan"], kinds["silhouette"]), ("lab", "exercise"))

    def test_a_failure_in_general_position_stays_so_as_it_shrinks(self):
        # This fails sooner on points that coincide, which is another mistake.
        text = self.lab.solution.read_text().replace("!kernel.turns_left(chain[chain.size() - 2]",
                                                     "chain.size() < 4 && !kernel.turns_left("
                                                     "chain[chain.size() - 2]")
        self.lab.file.write_text(text.replace("kernel.same(chain.back(), next)", "false"))
        told = self.course("check", "lab-chan", status=1)
        given = re.search(r"Smallest failing input: group_hulls: points (.*?); m", told)[1]
        xs = re.findall(r"\(([^,]+),", given)
        self.assertGreaterEqual(len(xs), 5)
        self.assertEqual(len(set(xs)), len(xs))

    def test_a_topic_offers_the_exercise_and_the_lab(self):
        offered = self.course("show", "seidel")
        self.assertIn("top-corner", offered)
        self.assertIn("Next: ./course show lab-seidel", offered)
        self.assertIn("./course check polyline-hull", self.course("show", "Melkman's algorithm"))
        self.assertIn("Did you mean lab-chan", self.course("reset", "chan", status=1))

    def test_a_class_counts_labs_only_if_asked(self):
        self.assertFalse(load_settings(self.root).labs)
        shutil.copy(ROOT / ".hullbook.ini", self.root)
        self.assertNotIn("lab-chan", self.course("guide", "--chapters", "8"))
        (self.root / ".hullbook.ini").write_text("[course]\nlabs = yes\n")
        self.assertIn("lab-chan", self.course("guide", "--chapters", "8"))
        (self.root / ".hullbook.ini").write_text("[course]\nlabs = some\n")
        self.assertIn("labs must be yes or no", self.course("guide", status=1))


class Catalog(unittest.TestCase):
    def test_the_points_of_a_class_are_those_of_release_0_1(self):
        exercises = choose_exercises(ROOT, "1-23")
        self.assertEqual((len(exercises), sum(e.points for e in exercises)), (74, 1034))

    def test_topics_ignore_case_accents_and_spelling(self):
        for topic, first in (("Graham", "lab-graham-scan"), ("caratheodory", "witness-triangle"),
                             ("Douglas-Peucker", "simplify-track"), ("calipers", "diameter"),
                             ("randomized incremental hull", "lab-random-incremental"),
                             ("quickhull", "lab-quickhull"), ("clarkson", "lab-clarkson")):
            self.assertEqual(about(CATALOG, topic)[0].name, first, topic)
        self.assertEqual(about(CATALOG, "the"), [])
