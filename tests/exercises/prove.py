"""Proves that an exercise is sound: prove.py NAME [SEED ...]

The starting file compiles and earns nothing, the solution earns everything, and each kept wrong
answer fails the tier that it names. `try` takes a failing input as it is printed.
The student's own file is neither read nor written.
"""

import functools
import re
import sys
import unittest
from pathlib import Path

from course.base.catalog import find, load_catalog
from course.marking import inputs, notation, replay, trial
from course.marking.tiers import DEFAULT_SEED, Grader

ROOT = Path(__file__).resolve().parents[2]


class Soundness(unittest.TestCase):
    tried_again = False

    @classmethod
    def setUpClass(cls):
        cls.exercise = find(load_catalog(ROOT), sys.argv[1])
        cls.seeds = [int(seed) for seed in sys.argv[2:]] or [DEFAULT_SEED]
        cls.grader = Grader(cls.exercise)
        cls.forms = staticmethod(functools.cache(cls.grader.forms))

    def results(self, source, seeds, tiers=None):
        with self.grader.compile(source) as answer:
            self.assertTrue(answer.compiled, answer.compiler_output)
            self.assertEqual(answer.compiler_output, "", f"{source.name} has warnings")
            runs = [{tier: answer.run(tier, seed) for tier in tiers or self.exercise.tiers}
                    for seed in seeds]
            if source == self.exercise.solution:
                self.assert_tried_on_the_example(answer)
            wrong = [result for result in runs[0].values() if result.status == "wrong"]
            if wrong and source != self.exercise.start and not self.tried_again:
                self.assert_tried_again(answer, wrong[0])
            return runs

    def tried(self, answer, text):
        choice = inputs.choose(text, list(self.exercise.tiers), self.forms, None)
        made = answer.try_input(self.exercise, choice)
        self.assertIn("Verdict:", trial.compose(made).text)
        self.assertEqual(len(replay.data(made)["steps"]), len(made.trace.steps))
        return made

    def assert_tried_on_the_example(self, answer):
        made = self.tried(answer, None)
        self.assertTrue(made.result.passed, made.result.words)
        self.assertRegex(made.returned(), r"\w")
        self.assertNotRegex(made.returned(), "a value of type|no point")
        self.assertTrue(made.trace.steps or not made.result.tests, "the replay would be empty")

    def assert_tried_again(self, answer, failure):
        self.tried_again = True
        printed = notation.write(failure.parts["input"])
        again = self.tried(answer, printed).result
        self.assertEqual(notation.write(again.parts["input"]), printed)
        self.assertFalse(again.passed, printed)

    def test_it_has_every_part(self):
        self.assertEqual(len(self.exercise.hints), 3)
        self.assertIn("example", self.exercise.statement.lower())
        self.assertGreaterEqual(len(self.exercise.wrong_answers), 2)
        tests = (self.exercise.start.parent / "tests.cpp").read_text()
        named = re.findall(r'TEST_CASE\("(\w+)"', tests)
        if self.exercise.is_lab:
            self.assertEqual(named, [*self.exercise.tiers, "counts"])
            self.assertEqual(set(map(catcher, self.exercise.wrong_answers)), {*self.exercise.tiers})
            return
        self.assertEqual(named, list(self.exercise.tiers))
        self.assertEqual(list(self.exercise.tiers)[:3], ["examples", "degenerate", "random"])
        if "budget" in self.exercise.tiers:
            self.assertIn("budget", map(catcher, self.exercise.wrong_answers))

    def test_the_starting_file_earns_nothing(self):
        for results in self.results(self.exercise.start, self.seeds):
            self.assertEqual([tier for tier in results if results[tier].passed], [])

    def test_the_solution_earns_everything(self):
        for results in self.results(self.exercise.solution, self.seeds + [20_261_218]):
            self.assertEqual({t: r.words for t, r in results.items() if not r.passed}, {})

    def test_each_wrong_answer_is_caught(self):
        if self.exercise.is_lab:
            statuses = {self.caught_in_its_stage(source) for source in self.exercise.wrong_answers}
            self.assertIn("budget", statuses, "no kept answer has the counts of a rival")
            return
        for source in self.exercise.wrong_answers:
            with self.subTest(source.name):
                tier = catcher(source)
                self.assertIn(tier, self.exercise.tiers)
                # An answer that is only too slow must be right in every other tier.
                tiers = None if tier == "budget" else [tier]
                for results in self.results(source, self.seeds, tiers):
                    self.assertEqual([t for t in results if not results[t].passed], [tier])
                    self.assertNotEqual(results[tier].status, "todo")
                    if tier == "budget" and is_only_slow(source):
                        self.assertEqual(results[tier].status, "budget", results[tier].words)

    def caught_in_its_stage(self, source):
        """A lab's wrong answer fails the tier that it names, and no earlier one that it tries."""
        tier, tiers = catcher(source), list(self.exercise.tiers)
        for results in self.results(source, self.seeds, tiers[:tiers.index(tier) + 1]):
            failed = [t for t in results if results[t].status not in ("passed", "todo")]
            self.assertEqual(failed, [tier], source.name)
        return results[tier].status

    def test_a_labs_counts_stay_within_the_bound(self):
        if not self.exercise.is_lab:
            return
        with self.grader.compile(self.exercise.solution) as answer:
            plots = answer.counts().plots
        self.assertTrue(plots)
        for plot in plots:
            self.assertGreaterEqual(len(plot.rows), 3)
            for _, yours, book, bound in plot.rows:
                self.assertLessEqual(max(yours, book), bound, plot)


def catcher(source):
    match = re.search(r"^// Caught by: (\w+)$", source.read_text(), re.MULTILINE)
    return match and match[1]


def is_only_slow(source):
    return "// Wrong only on large input." not in source.read_text()


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
