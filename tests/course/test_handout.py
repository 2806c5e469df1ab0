"""Handouts, their updates, settings and the instructor's guide."""

import json
import re
import shutil
import unittest
import zipfile

from checkout import CATALOG, ROOT, SILHOUETTE
from teacher import SOLUTION, Teaching

from course.base.errors import CourseError
from course.base.settings import choose_chapters, load_settings
from course.project.site import build_site, find_interpreter
from course.teaching.handout import without_solutions

ANSWER = SILHOUETTE.file.relative_to(ROOT)


def everything(folder):
    return b"\0".join(path.read_bytes() for path in folder.rglob("*") if path.is_file())


class Handout(Teaching):
    def setUp(self):
        super().setUp()
        self.copy = self.root / "build/handout"

    def test_it_holds_no_solution_and_no_seed(self):
        self.solve()
        self.write(".course/seed", "a-private-seed")
        self.course("handout")
        content = everything(self.copy)
        self.assertNotIn(b"a-private-seed", content)
        for exercise in CATALOG:
            for path in (exercise.solution, *exercise.wrong_answers):
                if path.read_bytes().splitlines()[0] not in exercise.start.read_bytes():
                    self.assertFalse(path.read_bytes()[:200] in content, path)
        self.assertNotIn(b"{solution}", everything(self.copy / "chapters"))
        for absent in ("solutions", ".git", ".course", "docs/instructors.md", "tests/course"):
            self.assertFalse((self.copy / absent).exists(), absent)
        self.assertEqual((self.copy / ANSWER).read_bytes(), SILHOUETTE.start.read_bytes())
        self.assertTrue((self.copy / ".github/workflows/answers.yml").exists())
        self.assertIn("no solution", self.student(self.copy, "solution", "silhouette", status=1))
        self.assertIn("itself a handout", self.student(self.copy, "handout", status=1))

    def test_the_settings_choose_title_chapters_and_solutions(self):
        self.write(".hullbook.ini", "[course]\ntitle = 100% Hulls\ninstitution = Århus\n"
                                    "chapters = 1, 3\nsolutions = 3-4\n[weights]\nchapter 2 = 3\n")
        self.course("handout")
        self.assertIn("100% Hulls, Århus", self.student(self.copy))
        listed = json.loads(self.student(self.copy, "list", "--json"))
        self.assertEqual({entry["chapter"] for entry in listed}, {1, 3})
        self.assertIn(SOLUTION, self.student(self.copy, "solution", "silhouette"))
        self.assertEqual({(p.parts[-3], p.name) for p in self.copy.glob("solutions/*/*/*")},
                         {(SILHOUETTE.chapter, "solution.cpp")})
        self.assertIn(b"{solution}", everything(self.copy / "chapters" / SILHOUETTE.chapter))

    def test_updating_loses_no_work(self):
        self.course("handout", "--chapters", "1,3", "--solutions", "1")
        (self.copy / ANSWER).write_text("my answer")
        (self.copy / ANSWER).with_name("task.hpp").write_text("my header")
        (self.copy / "notes.txt").write_text("my notes")
        self.course("handout", "newer", "--chapters", "2-3", "--solutions", "3")
        self.assertIn("task.hpp had been edited", self.student(self.copy, "update", "../../newer"))
        self.assertEqual((self.copy / ".course/backups/task.1.hpp").read_text(), "my header")
        self.assertEqual([p.name for p in self.copy.glob("solutions/*")], [SILHOUETTE.chapter])
        self.assertFalse((self.copy / "chapters/01-convexity").exists())
        for chapters in ("1", "3"):
            self.course("handout", "--chapters", chapters)
            self.assertEqual((self.copy / ANSWER).read_text(), "my answer")
            self.assertEqual((self.copy / "notes.txt").read_text(), "my notes")
            self.student(self.copy, "list")

    def test_an_older_handout_is_refused(self):
        self.course("handout", "older", "--chapters", "1")
        self.course("handout", "--chapters", "1,3")
        (self.copy / ANSWER).write_text("my answer")
        before = everything(self.copy / "exercises")
        self.assertIn("lacks chapter 3", self.student(self.copy, "update", "../../older", status=1))
        self.assertEqual(everything(self.copy / "exercises"), before)
        said = self.student(self.copy, "update", "../../older", "--older")
        self.assertIn("Removed chapter 3", said)
        self.assertNotIn("up to date", said)
        self.assertIn("Packed 1", self.student(self.copy, "submit"))

        shutil.copytree(self.root / "older", self.root / "newer")
        self.write("newer/README.md", "Due on Friday.")
        self.assertIn("up to date", self.student(self.copy, "update", "../../newer"))
        self.assertEqual((self.copy / "README.md").read_text(), "Due on Friday.")
        self.assertIn("looks older", self.student(self.copy, "update", "../../older", status=1))
        self.write(f"newer/{CATALOG[0].file.relative_to(ROOT)}", "a classmate's answer")
        self.assertIn("been edited", self.student(self.copy, "update", "../../newer", status=1))

    def test_other_folders_and_bad_manifests_are_refused(self):
        self.write("thesis/draft.txt", "years of work")
        self.assertIn("other than a handout", self.course("handout", "thesis", status=1))
        self.assertIn("course's own files", self.course("handout", "exercises/new", status=1))
        for stored, words in (({"version": 2}, "newer release"), ([], "damaged"), (
                {"version": 1, "chapters": [], "solutions": [], "files": {"../course": ""}},
                "not a file of a handout")):
            self.write("thesis/.hullbook-handout.json", json.dumps(stored))
            self.assertIn(words, self.course("handout", "thesis", status=1))

    def test_submit(self):
        self.assertIn("nothing to submit", self.course("submit", status=1))
        self.solve()
        self.assertIn("not made by this command", self.course("submit", "-o", ANSWER, status=1))
        for _ in range(2):
            self.assertIn("not checked", self.course("submit"))
        with zipfile.ZipFile(self.root / "build/submission.zip") as archive:
            self.assertEqual(archive.namelist(), [str(ANSWER), "hullbook-submission.json"])

    def test_bad_settings_name_the_cause(self):
        for text, words in (("[course]\ntitel = x", "Did you mean title"), ("title = x", "section"),
                            ("[course]\nversion = 2", "version 1"),
                            ("[course]\nseed = 4", "public"),
                            ("[weights]\nsiluette = 1", "Did you mean silhouette"),
                            ("[weights]\nbudget = -1", "weight of budget")):
            self.write(".hullbook.ini", text)
            with self.assertRaisesRegex(CourseError, words):
                load_settings(self.root)
        for choice in ("3-1", "three", "1-", "0"):
            with self.assertRaises(CourseError):
                choose_chapters(self.root, choice)

    def test_the_guide_has_every_exercise_and_mistake(self):
        text = self.course("guide")
        self.assertEqual(re.findall(r"### (\S+):", text),
                         [e.name for e in CATALOG if not e.is_lab])
        self.assertIn("the first one: n log n questions. | budget | `wrong-sorts.cpp`", text)

    def test_the_site_holds_only_released_solutions(self):
        try:
            find_interpreter()
        except CourseError as error:
            self.skipTest(str(error))
        for name in ("chapters", "docs", "src"):
            (self.root / name).unlink()
        shutil.copytree(ROOT / "src/course", self.root / "src/course")
        shutil.copytree(ROOT / "docs", self.root / "docs", ignore=shutil.ignore_patterns("*.md"))
        self.write("src/hullbook/shapes/one.hpp",
                   "/// \\file\n/// One.\nnamespace hullbook {\n/// One.\nint one();\n}\n")
        self.write("docs/index.md", "# Hullbook\n\n[For instructors](docs/instructors.md)\n")
        self.write(f"chapters/{SILHOUETTE.chapter}/index.md", "\n".join([
            "# Wrapping\n\nSee {ref}`thm-later` in {chapter}`04-graham-scan`.\n",
            *(f":::{{exercise}} {e.name}\n:::\n" for e in CATALOG if e.chapter_number == 3),
            ":::{question}\nWhich?\n:::\n\n:::{solution}\nThe zebra.\n:::\n"]))
        self.write(".hullbook.ini", "[course]\ntitle = C++ *hulls*\ninstitution = St Mary's\n")
        site = self.root / "build/site"
        for released in ("3", "none"):
            self.course("handout", "--chapters", "3", "--solutions", released)
            build_site(self.copy, site, self.root / "build/bin", None)
            for word in (b"zebra", b"transitive, and one pass"):
                self.assertEqual(word in everything(site), released == "3", word)
        self.assertIn("<h1>C++ *hulls*", (site / "index.html").read_text(encoding="utf-8"))
        self.assertIn(b"(not in this copy)", everything(site / "chapters"))


class SolutionBlocks(unittest.TestCase):
    def test_nested_and_indented_blocks_go(self):
        text = ("a\n::::{solution}\n:::{drawing} x\n:::\nsecret\n::::\nb\n"
                "  ```{solution}\n  secret\n  ```\nc\n")
        self.assertEqual(without_solutions(text, "x"), "a\nb\nc\n")

    def test_an_open_block_is_an_error(self):
        with self.assertRaisesRegex(CourseError, "index.md:2"):
            without_solutions("a\n:::{solution}\nsecret\n", "index.md")
