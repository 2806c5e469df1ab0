"""What was written against release 0.1, or handed out by it, still works.

The release is taken from git's history.
"""

import ast
import importlib
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from checkout import ROOT, SILHOUETTE
from teacher import SOLUTION, Teaching

RELEASE = "31f008a"
ANSWER = SILHOUETTE.file.relative_to(ROOT)
scratch = tempfile.TemporaryDirectory()
OLD = Path(scratch.name).resolve()


def setUpModule():
    unittest.addModuleCleanup(scratch.cleanup)
    packed = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if packed.returncode != 0:
        raise unittest.SkipTest("this checkout's history does not reach the release")
    subprocess.run(["tar", "-x", "-C", OLD], input=packed.stdout, check=True)


def public_names(path):
    for node in ast.parse(path.read_text()).body:
        names = [node.name] if isinstance(node, (ast.FunctionDef, ast.ClassDef)) else [
            part.id for part in ast.walk(node)
            if isinstance(part, ast.Name) and isinstance(part.ctx, ast.Store)
            and part.id[0].isupper()]
        yield from (name for name in names if not name.startswith("_"))


class Names(unittest.TestCase):
    def test_every_module_has_every_name(self):
        for path in OLD.glob("src/course/[a-z]*.py"):
            with self.subTest(path.stem):
                module = importlib.import_module(f"course.{path.stem}")
                self.assertEqual([n for n in public_names(path) if not hasattr(module, n)], [])

    def test_an_alias_is_the_module_itself(self):
        from course import errors
        from course.base import errors as home
        self.assertIs(errors, home)
        self.assertEqual(home.__spec__.name, "course.base.errors")
        with self.assertRaises(ImportError):
            from course.student import nothing  # noqa: F401

    def test_the_site_module_runs(self):
        done = subprocess.run([sys.executable, "-m", "course.site", "--help"], text=True,
                              capture_output=True, env={**os.environ, "PYTHONPATH": ROOT / "src"})
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        self.assertIn("--programs", done.stdout)

    def test_the_io_headers_that_were_included_still_compile(self):
        users = [*OLD.glob("src/cli/*pp"), *OLD.glob("tests/**/*pp")]
        lines = {line for path in users
                 for line in re.findall(r'#include "hullbook/io/.*"', path.read_text())}
        self.assertEqual(len(lines), 10)
        subprocess.run([os.environ.get("CXX", "c++"), "-std=c++20", "-fsyntax-only", "-xc++", "-",
                        f"-I{ROOT / 'src'}"], input="\n".join(sorted(lines)), text=True, check=True)


class Updating(Teaching):
    def setUp(self):
        super().setUp()
        self.environment.pop("PYTHONPATH", None)
        self.environment.pop("PYTHONDONTWRITEBYTECODE", None)
        self.copy, self.new = self.root / "copy", self.root / "new"
        self.student(OLD, "handout", self.copy, "--chapters", "1,3")
        self.course("handout", self.new, "--chapters", "1-3")

    def git(self, folder, *arguments):
        subprocess.run(["git", "-c", "user.name=A", "-c", "user.email=a@example.org", *arguments],
                       cwd=folder, check=True, capture_output=True, env={
                           **os.environ, "GIT_CONFIG_GLOBAL": os.devnull,
                           "GIT_CONFIG_NOSYSTEM": "1"})

    def assert_up_to_date(self, copy):
        def files(top):
            return {path.relative_to(top): path.read_bytes() for path in top.rglob("*")
                    if path.is_file() and not {".git", "__pycache__"} & set(path.parts)}

        found, expected = files(copy), {**files(self.new), ANSWER: SOLUTION.encode()}
        self.assertEqual([n for n in {*found, *expected} if found.get(n) != expected.get(n)], [])
        listed = json.loads(self.student(copy, "list", "--json"))
        self.assertEqual({entry["chapter"] for entry in listed}, {1, 2, 3})
        self.assertIn("Solved", self.student(copy, "check", "silhouette"))
        self.assertIn("Packed 1", self.student(copy, "submit"))
        self.assertIn("up to date", self.student(copy, "update", self.new))

    def test_by_the_released_update_command(self):
        (self.copy / ANSWER).write_text(SOLUTION)
        self.student(self.copy, "update", self.new)
        self.assert_up_to_date(self.copy)

    def test_by_git(self):
        clone = self.root / "clone"
        for step in (["init"], ["add", "-A"], ["commit", "-m", "Old"], ["clone", ".", clone]):
            self.git(self.copy, *step)
        shutil.copy(SILHOUETTE.solution, clone / ANSWER)
        advice = re.findall(r"^\$ git (.*)", (self.new / "README.md").read_text(), re.MULTILINE)
        self.assertEqual(len(advice), 2)
        self.student(clone, "list")  # which leaves the old modules' bytecode behind
        self.course("handout", self.copy, "--chapters", "1-3")
        for step in (["add", "-A"], ["commit", "-m", "New"]):
            self.git(self.copy, *step)
        for step in advice:
            self.git(clone, *shlex.split(step))
        self.assert_up_to_date(clone)

    def test_the_instructors_readme_stays_and_stops_no_released_update(self):
        readme = self.new / "README.md"
        readme.write_text(readme.read_text() + "Due on Friday.")
        for chapters in ("1-4", "1-5"):
            self.course("handout", self.new, "--chapters", chapters)
        self.student(self.copy, "update", self.new)
        self.assertRegex((self.copy / "README.md").read_text(), r"(?s)chapters 1-5\..*on Friday")


class Gradebook(Teaching):
    def test_a_released_gradebook_opens_whole(self):
        attempt = "Hulls_alee_attempt_2026-10-0{}-12-00-00{}".format
        self.write(f"first/{attempt(1, '.txt')}", "Name: Ann Lee (alee)\n")
        self.write(f"first/{attempt(1, '_work')}/notes.txt", "")
        self.write("first/Zoë/silhouette.cpp", SILHOUETTE.start.read_text())
        options = ["--exercises", "silhouette", "--no-sandbox", "--seed", "1"]
        grades = self.root / "build/grades"
        self.environment.pop("PYTHONPATH", None)
        self.student(OLD, "grade", self.root / "first", "-o", grades, *options)
        table = grades / "grades.csv"
        table.write_bytes(table.read_bytes().replace("Zoë,,0,".encode(), "Zoë,,4,".encode()))
        before = self.records()["Zoë"]
        page = self.page(before)

        self.write(f"inbox/{attempt(2, '_silhouette.cpp')}", SOLUTION)
        said = self.course("grade", "inbox", *options)
        self.assertEqual([record["score"] for record in self.records().values()], [10, 0])
        self.assertEqual(self.page(self.records()["Zoë"]), page)
        self.assertIn("Zoë,,4,4,10,40.0,silhouette was typed in; grading gave 0.",
                      table.read_text(encoding="utf-8"))
        self.assertEqual(self.records()["Zoë"]["exercises"]["silhouette"]["reason"],
                         "still the starting file")
        self.assertRegex(said, "rose from 0 of 10 to 10 of 10.*this student's too")
