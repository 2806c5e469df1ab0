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
from course.marking import notation
from course.marking.tiers import DEFAULT_SEED, Grader
from course.marking.trying import inputs, replay, trial
from kept import catcher, expected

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
        statuses = set()
        for source in self.exercise.wrong_answers:
            with self.subTest(source.name):
                self.assertIn(catcher(source), self.exercise.tiers)
                wanted = expected(self.exercise, source)
                for results in self.results(source, self.seeds, wanted):
                    self.assertEqual({tier: (r.status, r.words) for tier, r in results.items()
                                      if not wanted[tier](r.status)}, {})
                    statuses.add(results[catcher(source)].status)
        if self.exercise.is_lab or "budget" in self.exercise.tiers:
            self.assertIn("budget", statuses, "no kept answer is caught by its counts")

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


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
