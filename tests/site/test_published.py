"""A published site, with the real compiler, from a sub-path: the whole course in a browser."""

import gzip
import html
import io
import json
import os
import re
import shutil
import subprocess
import unittest
from contextlib import redirect_stdout
from dataclasses import replace
from unittest import mock

from audit import accessibility_faults
from course.base.catalog import find, load_catalog
from course.base.errors import CourseError
from course.base.settings import Settings
from course.marking import seed
from course.project import site
from course.project.kit import packing
from course.project.kit.native import Native
from course.teaching.handout import make_handout, without_solutions
from course.teaching.packing import pack_answers
from served import ROOT
from student import CHAPTER, YOUR_WORK, Network, StudentTest

CATALOG = load_catalog(ROOT)
SILHOUETTE, SKYLINE, LAB = (find(CATALOG, name)
                            for name in ("silhouette", "skyline", "lab-gift-wrapping"))
SEED = "a private seed, which no page may hold"
# These stay between runs, with the caches beside them.
SOURCE, SITE = ROOT / "build/test-published/source", ROOT / "build/test-published/site"


def wrong(exercise, name):
    return exercise.solution.with_name(f"wrong-{name}.cpp").read_text()


def long_lines(content):
    """Without white space, however a page or a JSON string would spell them."""
    text = content.decode("latin-1")
    if "</" in text[-200:]:
        text += "\n" + html.unescape(re.sub(r"<[^<>]*>", "", text))
    text = text.replace("\\n", "\n").replace('\\"', '"').replace("\0", "\n")
    return {line for line in text.replace(" ", "").split("\n") if 40 <= len(line) <= 200}


def unpacked(content):
    return gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content


class Published(StudentTest):
    @classmethod
    def setUpClass(cls):
        if (player := ROOT / "build/site-work/player").is_dir():  # which need not be compiled again
            shutil.copytree(player, SITE.with_name("site-work") / "player", dirs_exist_ok=True,
                            ignore=shutil.ignore_patterns("include", "*.o"))
        # The figures come from their stored data, and there is no coverage report, to save time.
        with (mock.patch.multiple(site, _programs=lambda *_: None, _coverage=lambda *_: None),
              mock.patch.dict(os.environ, HULLBOOK_PRIVATE_SEED=SEED),
              redirect_stdout(io.StringIO()) as said):
            make_handout(ROOT, SOURCE, replace(Settings(), chapters="3"))
            site.publish(ROOT, False, SOURCE, SITE)
        assert "Notice" not in said.getvalue(), said.getvalue()
        super().setUpClass()
        (cls.host / "courses/hulls").symlink_to(SITE)

    def test_a_student_fails_mends_works_offline_and_is_graded_alike(self):
        self.open()
        self.assertEqual(self.code(), SILHOUETTE.start.read_text())
        self.assertRegex(self.text(".offline"), r"downloads the compiler, \d+ MB")
        self.assertEqual([path for path in Network.asked if "/kit/" in path], [])

        self.type(SILHOUETTE.solution.read_text().replace("trees.front()", "trees.frist()"))
        self.assertRegex(self.check(), r"does not compile(.|\n)*Line 12 error: no member named")
        self.assertEqual(self.text(".cm-lintRange-error"), "frist")

        self.type(wrong(SILHOUETTE, "least-is-nearest"))
        self.assertRegex(self.check(), r"examples 2/2\s+✗ degenerate 0/3(.|\n)*"
                                       r"Smallest failing input: trees .*\s+You .* hidden behind")
        self.assertGreater(self.browser.evaluate(f"{self.find('.picture svg')}.children.length"), 5)
        offered = self.browser.evaluate(f"{self.find('textarea')}.value")
        self.assertIn(f"input: {offered}\n", self.text(".verdict"))
        self.press("Replay it")
        self.wait_for("Tests:", ".replay")
        self.assertEqual(self.problems(), [])
        self.assertEqual(accessibility_faults(self.browser), [])

        self.type(SILHOUETTE.solution.read_text())
        self.assertIn("Solved: 10 of 10 points", self.check())
        self.wait_for("Ready for offline use", ".offline")
        compiler = [path for path in Network.asked if "/kit/clang." in path]
        self.assertEqual(len(compiler), 1)

        Network.down = True
        self.browser.visit()
        self.wait_for("outermost", ".cm-content")
        self.assertIn("Solved, 10/10", self.text(".state"))
        self.assertIn("Solved: 10 of 10 points", self.check())
        self.open("skyline", page=None)
        self.press("Try my input")
        example = self.browser.wait_for(f"{self.find('textarea')}.value")
        for point in re.findall(r"\(.*?\)", example) or ["no point"]:
            self.assertIn(point, SKYLINE.statement)
        slow = wrong(SKYLINE, "sorts")
        self.type(slow)
        partial = int(re.match(r"(\d+) of", self.check())[1])
        self.assertEqual(partial, SKYLINE.points - SKYLINE.tiers["budget"])
        self.open(LAB.name, page=None)
        self.type(LAB.solution.read_text())
        self.assertIn("Solved", self.check())
        self.assertIn("the book's", self.browser.evaluate(f"{self.find('.plot svg')}.textContent"))

        self.visit(YOUR_WORK)
        self.type("Zoë Sample", "[type=text]")
        self.browser.evaluate(f"{self.find(f'[data-exercise={LAB.name}] input')}.click()")
        submission = self.download("Download submission.zip")
        answers = [(SILHOUETTE, SILHOUETTE.solution.read_text()), (SKYLINE, slow)]
        self.assertEqual(submission.read_bytes(), pack_answers(
            {e.file.relative_to(ROOT).as_posix(): text.encode() for e, text in answers},
            "Zoë Sample"))
        graded = self.scratch / "grades"
        done = subprocess.run(
            [ROOT / "course", "grade", submission.parent, "--exercises", "silhouette,skyline",
             "--seed", SEED, "--no-sandbox", "-o", graded], capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        student, = json.loads((graded / "grades.json").read_text())["students"]
        self.assertEqual((student["name"], student["score"]), ("Zoë Sample", 10 + partial))

    def test_a_zip_is_loaded_and_packed_again_with_an_exercise_that_the_site_lacks(self):
        self.addCleanup(self.browser.evaluate, "localStorage.clear()")
        self.browser.visit(self.base + "index.html")
        self.browser.evaluate("localStorage.clear()")
        content = pack_answers({"exercises/03-gift-wrapping/skyline/skyline.cpp": b"// mine\n",
                                "exercises/09-gone/gone/gone.cpp": b"// kept\n"}, "Ann")
        (given := self.scratch / "given.zip").write_bytes(content[:-30])
        self.visit(YOUR_WORK)
        self.assertIn("cannot be loaded", self.upload(given))
        given.write_bytes(content)
        self.assertIn("Loaded 2 answers, signed by Ann", self.upload(given))
        self.assertEqual(self.download("Download submission.zip").read_bytes(), content)

    def test_no_file_holds_an_unreleased_answer_or_the_seed(self):
        public = {line for pattern in ("src/**/*.[ch]pp", "chapters/*/*.cpp", "exercises/**/*.hpp",
                                       "exercises/*/*/*.md", "tests/support/**/*.[ch]pp",
                                       "tests/exercises/*/*/start.cpp")
                  for path in ROOT.glob(pattern) for line in long_lines(path.read_bytes())}
        secret = {line for path in ROOT.glob("solutions/*/*/*.cpp")
                  for line in long_lines(path.read_bytes())} - public
        answer = SILHOUETTE.solution.read_text()
        for disguised in (packing.packed({"a.cpp": answer.encode()}), json.dumps(answer).encode(),
                          f"<pre>{html.escape(answer).replace(' ', '<i> </i>')}</pre>".encode()):
            self.assertTrue(long_lines(unpacked(disguised)) & secret)
        own = ROOT / seed.FILE
        seeds = [SEED.encode(), *([own.read_bytes().strip()] if own.is_file() else [])]
        for path in filter(lambda path: path.is_file(), SITE.rglob("*")):
            content = unpacked(path.read_bytes())
            self.assertEqual(long_lines(content) & secret, set(), path)
            self.assertFalse(any(text in content for text in seeds), path)
        chapter = (ROOT / CHAPTER).with_suffix(".md").read_text()
        self.assertNotEqual(without_solutions(chapter, CHAPTER), chapter)
        self.assertNotRegex((SITE / CHAPTER).read_text(), r'class="[^"]*\bsolution\b')

    def test_it_fits_a_static_host_and_credits_its_software(self):
        files = [path for path in SITE.rglob("*") if path.is_file()]
        self.assertLess(max(path.stat().st_size for path in files), 100_000_000)
        self.assertEqual([path for path in SITE.rglob("*") if path.is_symlink()], [])
        graders = {path.name.split(".")[0] for path in SITE.glob("kit/exercise-*")}
        self.assertEqual(graders, {f"exercise-{e.name}" for e in CATALOG if e.chapter_number == 3})
        self.visit(YOUR_WORK)
        texts = self.browser.evaluate("""Promise.all(
            [...document.querySelectorAll("a[href$='.txt']")]
            .map(async (link) => (await fetch(link.href)).text()))""")
        self.assertEqual([("LLVM" in text, "CodeMirror" in text) for text in texts],
                         [(True, False), (False, True)])

    def test_an_exercise_whose_tests_do_not_build_is_told_and_left_to_the_terminal(self):
        def grader(native, exercise, real=Native.grader):
            if exercise == SKYLINE:
                raise CourseError("no SECTION here")
            return real(native, exercise)

        with mock.patch.object(Native, "grader", grader), redirect_stdout(io.StringIO()) as said:
            site._editor(ROOT, False, [SILHOUETTE, SKYLINE], self.scratch / "partly")
            with self.assertRaisesRegex(CourseError, "no SECTION"):
                site._editor(ROOT, False, [SKYLINE], self.scratch / "partly")
        self.assertRegex(said.getvalue(), "skyline has no editor.*\nThe reason: no SECTION")
        manifest = json.loads((self.scratch / "partly-work/kit/manifest.json").read_text())
        self.assertEqual(list(manifest["exercises"]), ["silhouette"])

    def problems(self):
        return [problem for problem in self.browser.problems(self.base) if "blob:" not in problem]


if __name__ == "__main__":
    unittest.main()
