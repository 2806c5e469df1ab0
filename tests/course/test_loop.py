"""The student's commands, run as a student runs them."""

import json
import os
import pty
import select
import shutil
import subprocess
import time
from xml.etree import ElementTree

from checkout import CATALOG, InCheckout
from course.base.catalog import find
from course.marking.tiers import Grader


class Loop(InCheckout):
    def listed(self):
        return {entry["name"]: entry for entry in json.loads(self.course("list", "--json"))}

    def test_a_new_student_sees_the_first_exercise(self):
        text = self.course()
        self.assertIn(f"0 of {sum(not e.is_lab for e in self.catalog)} exercises solved", text)
        self.assertIn(f"./course check {self.catalog[0].name}", text)

    def test_the_list_names_real_files(self):
        listed = self.listed()
        self.assertEqual(list(listed), [exercise.name for exercise in self.catalog])
        self.assertEqual((listed["silhouette"]["chapter"], listed["silhouette"]["points"]), (3, 10))
        for entry in listed.values():
            self.assertTrue((self.root / entry["file"]).is_file())
            self.assertTrue((self.root / entry["solution"]).is_file())

    def test_solving_out_of_order_beside_a_file_that_does_not_compile(self):
        self.assertIn("todo()", self.course("check", "silhouette", status=1))
        self.catalog[0].file.write_text("not C++")
        self.solve()
        self.assertIn("Solved.", self.course("check", "silhouette"))
        self.assertEqual(self.listed()["silhouette"]["earned"], 10)
        following = self.catalog[self.catalog.index(self.exercise) + 1]
        self.assertIn(f"./course check {following.name}", self.course())
        self.assertIn("outermost", self.course("solution"))
        self.assertIn("does not compile", self.course("check", self.catalog[0].name, status=1))

    def test_a_score_belongs_to_the_file_that_earned_it(self):
        self.solve()
        self.assertEqual(self.listed()["silhouette"]["state"], "unchecked")
        self.assertIn("1 of", self.course("check", "--all", status=1))
        self.exercise.file.write_text("// gone\n")
        self.assertEqual(self.listed()["silhouette"]["earned"], 0)

    def test_a_wrong_answer_gets_a_small_input_words_and_a_picture(self):
        shutil.copy(self.exercise.solution.with_name("wrong-least-is-nearest.cpp"),
                    self.exercise.file)
        text = self.course("check", "silhouette", status=1)
        self.assertIn("examples 2/2 degenerate 0/3", text)
        self.assertRegex(text, r"Smallest failing input: trees( \(\d, \d\)){2}; eye \(\d, \d\)")
        self.assertIn("is hidden behind", text)
        picture = self.root / "build/failures/silhouette.svg"
        self.assertIn("is hidden behind", "".join(ElementTree.parse(picture).getroot().itertext()))
        self.solve()
        self.course("check", "silhouette")
        self.assertFalse(picture.exists())

    def test_a_failure_prints_what_the_function_received_and_no_empty_picture(self):
        Grader(find(CATALOG, "facet-neighbours"))
        text = self.course("check", "facet-neighbours", status=1)
        self.assertRegex(text, r"Failing example: the hull of .* "
                               r"Your function received: d = 5; facet 0:( \d+)+; facet 1: ")
        self.assertRegex(text, r"share the face \{[\d ]+\}, which is less than a ridge")
        self.assertNotIn("Picture", text)

    def test_hints_come_one_at_a_time(self):
        for seen in (1, 2, 3, 3):
            text = self.course("hint", "silhouette")
            self.assertIn(f"hint {seen} of 3", text)
            self.assertNotIn(f"hint {seen + 1} of", text)

    def test_reset_keeps_every_version(self):
        versions = [b"first \xff try", b"second try"]
        for version in versions:
            self.exercise.file.write_bytes(version)
            self.course("reset", "silhouette")
            self.assertEqual(self.exercise.file.read_bytes(), self.exercise.start.read_bytes())
        self.assertEqual([p.read_bytes() for p in sorted(self.root.glob(".course/backups/*"))],
                         versions)

    def test_reset_changes_nothing_if_the_backup_fails(self):
        self.exercise.file.write_text("my work")
        (self.root / ".course").mkdir()
        (self.root / ".course/backups").write_text("a file in the way")
        self.course("reset", "silhouette", status=1)
        self.assertEqual(self.exercise.file.read_text(), "my work")

    def test_a_deleted_file_can_be_brought_back(self):
        self.exercise.file.unlink()
        self.assertIn("./course reset silhouette", self.course("check", "silhouette", status=1))
        self.course("reset", "silhouette")
        self.assertTrue(self.exercise.file.exists())

    def test_a_misspelt_name_gets_a_suggestion(self):
        self.assertIn("Did you mean silhouette?", self.course("check", "siluette", status=1))

    def store_progress(self, text):
        (self.root / ".course").mkdir(exist_ok=True)
        (self.root / ".course/progress.json").write_text(text)

    def test_progress_of_format_1_opens(self):
        self.exercise.file.write_text("abc")
        self.store_progress("""{"version": 1, "current": "silhouette", "exercises": {
            "silhouette": {"earned": {"examples": 2, "random": 3, "budget": 0}, "hints": 1,
              "digest": "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"},
            "from-another-copy": {"earned": {}, "hints": 2, "digest": ""}}}""")
        self.assertEqual(self.listed()["silhouette"]["earned"], 5)
        self.assertIn("silhouette: hint 2 of 3", self.course("hint"))
        self.assertIn("from-another-copy", (self.root / ".course/progress.json").read_text())

    def test_damaged_progress_is_set_aside(self):
        for number, text in enumerate(["", '{"version": 1, "curr', "[]", '{"version": "1"}'], 1):
            self.store_progress(text)
            self.assertIn("is damaged", self.course())
            self.assertEqual((self.root / f".course/backups/progress.{number}.json").read_text(),
                             text)

    def test_progress_from_the_future_is_left_alone(self):
        self.store_progress('{"version": 99}')
        self.assertIn("newer release", self.course("hint", status=1))
        self.assertEqual((self.root / ".course/progress.json").read_text(), '{"version": 99}')

    def test_watch_follows_saves_and_keys(self):
        terminal, theirs = pty.openpty()
        self.addCleanup(os.close, terminal)
        watcher = subprocess.Popen(["./course", "watch"], cwd=self.root, env=self.environment,
                                   stdin=theirs, stdout=theirs, stderr=theirs)
        self.addCleanup(watcher.kill)
        os.close(theirs)

        def expect(words):
            text, deadline = "", time.monotonic() + 120
            while "q quit" not in text and time.monotonic() < deadline:
                if select.select([terminal], [], [], 1)[0]:
                    text += os.read(terminal, 65536).decode(errors="replace")
            self.assertIn(words, text)

        expect(self.catalog[0].title)
        draft = self.root / "draft"
        shutil.copy(self.exercise.solution, draft)
        draft.replace(self.exercise.file)
        expect("Solved.")
        os.write(terminal, b"h")
        expect("silhouette: hint 1 of 3")
        os.write(terminal, b"q")
        self.assertEqual(watcher.wait(60), 0)
