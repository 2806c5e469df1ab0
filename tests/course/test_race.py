"""./course race, and the final project's way through a handout and a class. No time is judged."""

import re
import shutil
import unittest
import zipfile

from checkout import CATALOG, ROOT
from teacher import Teaching

from course.base.final_project import final_project
from course.marking import racing, standings
from course.marking.racing import Disqualified, Input, Times
from course.teaching import archives
from course.teaching.submission import read_submission

PROJECT = final_project(ROOT)
ANSWER = PROJECT.file.relative_to(ROOT)
REFERENCE = PROJECT.solution.read_text()
NO_TIMES = "Only a hull that is right gets times."


def starting_with(statements, before=""):
    opening = "my_hull(const std::vector<Point2>& points) {"
    assert REFERENCE.count(opening) == 1
    return f"{before}\n" + REFERENCE.replace(opening, f"{opening}\n{statements}\n")


class Race(Teaching):
    def setUp(self):
        super().setUp()
        self.project = final_project(self.root)
        shutil.copy(PROJECT.start, self.project.file)

    def test_a_right_hull_gets_a_row_for_each_input(self):
        self.solve(self.project)
        printed = self.course("race", "--quick", "--seed", "7")
        self.assertIn("monotone chain keys sieve vectors two threads overtaken", printed)
        for given in racing.INPUTS:
            self.assertRegex(printed, rf"{given.title}, [\d, x]+( \d+\.\d\d){{6}} [a-z]")
        self.assertRegex(printed, r"Steps overtaken: \d+ of 25")
        self.assertFalse((self.root / ".course/progress.json").exists())

    def test_a_wrong_hull_is_told_as_in_an_exercise_and_can_be_reset(self):
        wrong = REFERENCE.replace("next.at) <= 0", "next.at) < 0")
        self.project.file.write_text(wrong)
        printed = self.course("race", "--quick", "--seed", "1", status=1)
        for words in ("Smallest failing input", "You returned", "my-hull.svg", NO_TIMES):
            self.assertIn(words, printed)
        self.assertNotIn("overtaken", printed)
        self.course("reset", "project")
        self.assertEqual(self.project.file.read_bytes(), PROJECT.start.read_bytes())
        self.assertEqual((self.root / ".course/backups/my-hull.1.cpp").read_text(), wrong)

    def test_faults_of_the_optimised_build_are_explained(self):
        self.project.file.write_text(starting_with("""
            static int calls = 0;  // the first call of a process only warms it up
            if (++calls > 2) return {};
            if (points.size() == 11) return {0};
            if (points.size() == 12) std::raise(SIGSEGV);
            if (points.size() == 13) std::raise(SIGPROF);  // as the limit on time does
            if (points.size() == 14) std::exit(0);
            if (points.size() == 15) throw std::runtime_error("out\\tof\\nluck");
            """, "#include <csignal>\n#include <stdexcept>"))
        with racing.compiled(self.project, self.project.file) as racer:
            for size, words in {11: "wrong hull. For 11 points it returned 1", 12: "crashed",
                                13: "still running", 14: r"exit\(0\)", 15: "of luck"}.items():
                with self.assertRaisesRegex(Disqualified, words):
                    racer.run(Input("disc", "disc", 1, size), 1, 1, 5)
            # No round remembers another, or the third call would be wrong.
            self.assertEqual(len(racer.run(Input("disc", "disc", 1, 20), 1, 3, 5).processor), 6)

    def test_the_librarys_hull_cannot_be_called(self):
        self.project.file.write_text("""#include <span>
            namespace hullbook::fast { std::vector<Index> keyed_chains(std::span<const Point2>,
                                                                       Index); }
            namespace exercise { std::vector<Index> my_hull(const std::vector<Point2>& points) {
                return hullbook::fast::keyed_chains(points, 1); } }""")
        with self.assertRaisesRegex(Disqualified, "keyed_chains, which is outside"):
            with racing.compiled(self.project, self.project.file):
                pass

    def test_it_is_handed_out_kept_and_handed_in(self):
        self.solve(self.project)
        self.course("handout", "build/without", "--chapters", "3")
        self.course("handout", "--chapters", "3,23", "--solutions", "23")
        copy, without = self.root / "build/handout", self.root / "build/without"
        self.assertIn("chapter 23", self.student(without, "race", status=1))
        self.assertEqual((copy / ANSWER).read_bytes(), PROJECT.start.read_bytes())
        self.assertFalse((copy / PROJECT.solution.relative_to(ROOT)).exists())
        self.assertNotIn("my-hull", self.student(copy, "list"))
        self.assertEqual(self.notes(copy / "exercises"), [])

        self.student(without, "update", str(copy))
        (without / ANSWER).write_text(REFERENCE)
        self.student(without, "update", str(copy))
        self.assertEqual((without / ANSWER).read_text(), REFERENCE)
        self.assertIn("has no report", self.student(without, "submit"))
        self.assertIn("left out", self.student(without, "submit", "--chapters", "3", status=1))
        (without / ANSWER).with_name("report.md").write_text("# Faster")
        self.student(without, "submit")
        with zipfile.ZipFile(without / "build/submission.zip") as archive:
            self.assertEqual(archive.read(str(ANSWER)).decode(), REFERENCE)
            self.assertEqual(archive.read(str(ANSWER.with_name("report.md"))), b"# Faster")
        self.assertEqual(len(self.notes(without / "build/submission.zip")), 1)

    def notes(self, path):
        notes = read_submission("ann", archives.on_disk(path, (path.name,)), CATALOG).notes
        self.assertNotIn("Not graded", " ".join(notes))
        return [note for note in notes if "final project" in note]


class Standings(unittest.TestCase):
    def test_a_step_is_overtaken_only_after_those_before_it(self):
        processor = {"yours": 10, "monotone chain": 30, "keys": 10.04, "sieve": 20,
                     "two threads": 99}
        times = Times(racing.INPUTS[0], "", processor, {"yours": 8, "two threads": 4})
        self.assertEqual(standings.ratios(times),
                         {"monotone chain": 3, "keys": 1, "sieve": 2, "two threads": 0.5})
        self.assertEqual(standings.overtaken(times), ["monotone chain"])

    def test_the_chapter_lists_the_inputs(self):
        chapter = (ROOT / "chapters" / PROJECT.chapter / "index.md").read_text()
        for given in racing.INPUTS:
            self.assertTrue(re.search(rf"\| {given.title} \| .*{given.size:,}\b", chapter), given)


if __name__ == "__main__":
    unittest.main()
