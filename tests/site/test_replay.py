"""The page that ./course try writes, opened from disk and used by keyboard."""

import tempfile
import unittest
from pathlib import Path

from browser import Browser
from course.base.catalog import find, load_catalog
from course.marking.results import Part, TierResult
from course.marking.trying.trace import Step, Trace
from course.marking.trying.trial import Trial
from course.student.trial import replay_page

ROOT = Path(__file__).resolve().parents[2]
AXE = ROOT / "build/npm/node_modules/axe-core/axe.min.js"
MARKUP = "</script><!--<img src=x onerror=alert(1)>"
POINTS = [("0", "0"), ("2", "0"), ("1", "1")]
HANDLES = [{"handle": i, "at": point} for i, point in enumerate(POINTS)]


class ReplayTest(unittest.TestCase):
    def test_the_keys_step_through_the_tests_to_the_verdict(self):
        made = Trial(find(load_catalog(ROOT), "silhouette"), f"first\n// {MARKUP}\nthird\n", "",
                     TierResult("crash", MARKUP, parts={"input": [Part("p", "points", POINTS)]}),
                     Trace([Step("orientation", 3, HANDLES, ["1"]),
                            Step("same", 2, HANDLES[:2], [False])]))
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        page = Path(folder.name, "replay.html")
        page.write_text(replay_page(made), encoding="utf-8")
        browser = Browser()
        self.addCleanup(browser.close)
        browser.visit(page.as_uri())

        pictures = set()
        for key, caption, line in [("ArrowRight", "turn left", "third"),
                                   ("ArrowRight", "are different points", f"// {MARKUP}"),
                                   ("End", MARKUP, None), ("Home", "The input", None)]:
            browser.call("Input.dispatchKeyEvent", type="keyDown", key=key)
            self.assertIn(caption, browser.evaluate("document.querySelector('.caption').innerText"))
            self.assertEqual(
                browser.evaluate("document.querySelector('[aria-current]')?.textContent"), line)
            pictures.add(browser.evaluate("document.querySelector('canvas').toDataURL()"))
        self.assertEqual(len(pictures), 3, "one for each test, and one with none")
        self.assertEqual(browser.problems(page.as_uri()), [])
        if AXE.exists():
            browser.evaluate(AXE.read_text(encoding="utf-8") + ";0")
            self.assertEqual(
                browser.evaluate("axe.run().then((all) => all.violations.map((v) => v.id))"), [])
