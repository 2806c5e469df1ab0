"""Adding to a gradebook. An answer here is the names of the tiers that it passes."""

import codecs
import csv
import io
import json
import shutil
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path
from unittest import mock

from checkout import CATALOG, SILHOUETTE
from test_roster import zipped

from course.base.catalog import find
from course.base.errors import CourseError
from course.base.settings import Settings
from course.marking.untrusted import Mark
from course.teaching.gradebook import require_usable, write_gradebook
from course.teaching.ledger import shelf
from course.teaching.mark_class import unanswered
from course.teaching.packing import pack_answers
from course.teaching.roster import read_class
from course.teaching.scores import StudentScore, score_exercise

SKYLINE = find(CATALOG, "skyline")
ALL, SOME, NONE = b"examples degenerate random budget", b"examples", b"nothing"


def mark(submission, exercise):
    if known := unanswered(submission, exercise):
        return known
    text = submission.answers[exercise.name].decode()
    if text in ("does not compile", "not graded"):
        return Mark(text)
    return Mark("graded", {tier: "passed" if tier in text else "wrong" for tier in exercise.tiers},
                f"Words on {text}.")


def signed(name, answer):
    return pack_answers({"exercises/03-gift-wrapping/silhouette/silhouette.cpp": answer}, name)


class WithGradebook(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.top = Path(scratch.name)
        self.grades = self.top / "grades"

    def grade(self, folder, files=(), exercises=(SILHOUETTE, SKYLINE), settings=Settings(), **more):
        for name, data in dict(files).items():
            (self.top / folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.top / folder / name).write_bytes(data)
        require_usable(self.grades, more.get("fresh", False))
        students = [StudentScore(s, [score_exercise(settings, e, mark(s, e)) for e in exercises])
                    for s in read_class(self.top / folder, list(exercises))]
        self.told = "\n".join(write_gradebook(self.grades, settings, students, "none",
                                              source=folder, **more))
        return self.rows()

    def rows(self):
        with open(self.grades / "grades.csv", encoding="utf-8-sig", newline="") as file:
            return {row["student"]: row for row in csv.DictReader(file)}

    def first(self):
        return self.grade("first", {"ann/silhouette.cpp": ALL, "Zoë/silhouette.cpp": SOME,
                                    "007/silhouette.cpp": NONE, "ann/skyline.cpp": SOME})

    def late(self, **more):
        return self.grade("late", {"cy/silhouette.cpp": ALL}, **more)

    def save(self, rows, name="grades.csv", encoding="utf-8", **dialect):
        text = io.StringIO()
        writer = csv.DictWriter(text, list({c: 0 for row in rows.values() for c in row}), **dialect)
        writer.writeheader()
        writer.writerows(rows.values())
        (self.grades / name).write_bytes(text.getvalue().encode(encoding))

    def files(self):
        return {path.relative_to(self.grades).as_posix(): path.read_bytes()
                for path in self.grades.rglob("*") if path.is_file()}


class LateWork(WithGradebook):
    def test_it_is_added_after_a_backup(self):
        rows, before = self.first(), self.files()
        self.assertEqual(self.late(), {**rows, "cy": mock.ANY})
        after = self.files()
        for name in ("grades.csv", "grades.json"):
            self.assertEqual(after[f"backups/1/{name}"], before[name])
        self.assertEqual(after["feedback/ann.html"], before["feedback/ann.html"])
        self.assertIn("Added 1 to the gradebook, graded 0 again, and kept 3", self.told)
        self.late()
        self.assertEqual(self.files(), after)

    def test_a_resubmission_changes_only_what_it_answers(self):
        skyline = self.first()["ann"]["skyline"]
        row = self.grade("late", {"Ann/silhouette.cpp": SOME})["ann"]
        self.assertEqual((row["silhouette"], row["skyline"]), ("2", skyline))
        self.assertIn("ann: silhouette FELL from 10 of 10 to 2 of 10", self.told)
        self.assertEqual(self.files()["feedback/ann.html"].count(b"Words on examples."), 2)
        self.assertIn(b"Words on " + ALL, self.files()["backups/1/feedback/ann.html"])

    def test_grading_the_first_folder_again_does_not_undo_it(self):
        self.first()
        self.grade("late", {"Zoë/silhouette.cpp": ALL})
        self.assertEqual(self.first()["Zoë"]["silhouette"], "10")
        self.assertIn("came after the one in this folder", self.told)

    def test_a_platforms_order_of_attempts_beats_the_order_of_runs(self):
        self.grade("late", {"oz_LATE_14_400_silhouette-1.cpp": ALL})
        self.assertEqual(self.grade("first", {"oz_14_300_silhouette.cpp": SOME})["oz_14"]["total"],
                         "10")

    def test_a_failure_of_grading_takes_no_mark_away(self):
        self.first()
        rows = self.grade("late", {"ann/silhouette.cpp": b"not graded",
                                   "cy/silhouette.cpp": b"not graded"})
        self.assertEqual((rows["ann"]["silhouette"], rows["cy"]["silhouette"]), ("10", ""))
        self.assertIn("could not be graded", rows["ann"]["notes"])

    def test_other_exercises_weights_and_seeds(self):
        self.grade("first", {"ann/silhouette.cpp": ALL, "bo/silhouette.cpp": ALL}, [SILHOUETTE])
        rows = self.grade("second", {"ann/skyline.cpp": ALL}, [SKYLINE])
        self.assertEqual([rows["ann"]["total"], rows["bo"]["skyline"], rows["bo"]["maximum"]],
                         [str(10 + SKYLINE.points), "", "10"])
        self.assertIn("Not graded on skyline", rows["bo"]["notes"])
        doubled = {"settings": Settings(weights={"silhouette": Decimal(2)}), "secret": "other"}
        self.assertEqual(self.late(**doubled)["bo"]["total"], "10")
        self.assertRegex(self.told, "bo: Graded with other weights.*\n.*bo: .*another seed")
        rows = self.grade("first", exercises=[SILHOUETTE], **doubled)
        self.assertEqual(rows["bo"]["total"], "20")
        self.assertNotIn("Graded with", rows["bo"]["notes"])

    def test_late_work_under_a_name_that_canvas_turns_round(self):
        self.grade("a", {"leeann_12_1_silhouette.cpp": SOME})
        rows = self.grade("b", {"Ann Lee/silhouette.cpp": ALL, "Bo Lee/silhouette.cpp": ALL})
        self.assertIn("same student as leeann_12", rows["Ann Lee"]["notes"])
        self.assertNotIn("same student", rows["Bo Lee"]["notes"])

    def test_two_uploads_to_google_forms(self):
        uploads = ("submission - Di Wu", "hw3 - Di Wu", "hulls - Bo Ek", "hulls (1) - Bo Ek",
                   "submission - Cy Ng")
        rows = self.grade("a", {f"{name}.zip": signed("", ALL) for name in uploads})
        self.assertEqual(["same student" in rows[name]["notes"] for name in uploads],
                         [True, True, True, True, False])

    def test_namesakes_stay_apart(self):
        for name, first, second in (
                ("lee.zip", signed("Ann Lee", ALL), signed("Bo Lee", SOME)),
                ("submission.zip", signed("", ALL), signed("", SOME))):
            self.grade(f"a{name}", {name: first}, fresh=True)
            for _ in range(2):
                rows = self.grade(f"b{name}", {name: second})
                self.assertEqual([row["total"] for row in rows.values()], ["10", "2"])
            for row in rows.values():
                self.assertIn("may be the same student", row["notes"])

    def test_numbered_students_and_namesakes_on_a_platform(self):
        self.grade("first", {"student01/silhouette.cpp": SOME, "007/silhouette.cpp": SOME,
                             "anon_aB3x9_1_silhouette.cpp": SOME})
        rows = self.grade("late", {"student01/silhouette.cpp": ALL, "007/silhouette.cpp": ALL,
                                   "anon_Ab3x9_2_silhouette.cpp": ALL})
        self.assertEqual({name: row["total"] for name, row in rows.items()},
                         {"007": "10", "student01": "10", "anon_aB3x9": "2", "anon_Ab3x9": "10"})

    def test_blackboard_users_whose_names_end_alike(self):
        for user, answer in (("a_lee", SOME), ("b_lee", ALL)):
            name = f"H_{user}_attempt_2026-10-01-12-00-00_silhouette.cpp"
            rows = self.grade(user, {name: answer})
        self.assertEqual([row["total"] for row in rows.values()], ["2", "10"])

    def test_starting_afresh(self):
        self.first()
        (self.grades / "grades.json").write_text("{")
        before = self.files()
        with self.assertRaisesRegex(CourseError, "damaged.*--fresh"):
            self.late()
        self.assertEqual(list(self.late(fresh=True)), ["cy"])
        after = self.files()
        self.assertEqual([name for name in after if name.startswith("feedback")],
                         ["feedback/cy.html"])
        for name in before.keys() - {".state/written"}:
            self.assertEqual(after[f"backups/1/{name}"], before[name])

    def test_a_run_may_be_cut_short_at_any_write(self):
        rows = self.first()
        rows["007"] |= {"silhouette": "5", "Remark": "ill"}
        self.save(rows, "grades-excel.csv")
        shutil.copytree(self.grades, self.top / "start")
        late = {"cy/silhouette.cpp": ALL, "Zoë/silhouette.cpp": ALL}
        with mock.patch.object(shelf, "write_whole", wraps=shelf.write_whole) as write:
            expected = self.grade("late", late)
        for count in range(write.call_count):
            shutil.rmtree(self.grades)
            shutil.copytree(self.top / "start", self.grades)
            with mock.patch.object(shelf, "write_whole", wraps=shelf.write_whole, side_effect=[
                    *[mock.DEFAULT] * count, KeyboardInterrupt]), \
                    self.assertRaises(KeyboardInterrupt):
                self.grade("late")
            self.assertEqual(self.grade("late"), expected, count)


class Edits(WithGradebook):
    def test_cells_columns_and_rows_are_kept(self):
        for name, form in (("grades.csv", {}), ("grades-excel.csv", {"encoding": "utf-8-sig"}),
                           ("grades.csv", {"encoding": "cp1252", "delimiter": ";"}),
                           ("grades.csv", {"encoding": "mac_roman", "lineterminator": "\r"}),
                           ("grades.csv", {"encoding": "utf-16", "delimiter": "\t"})):
            with self.subTest(name, **form):
                shutil.rmtree(self.grades, ignore_errors=True)
                rows = self.first()
                rows["Zoë"] |= {"silhouette": "7,5", "Oral": "très bien"}
                rows["Zoë"]["student"] = "Zoe\u0308" if not form else "Zoë"
                rows["007"] |= {"student": "7", "percent": "0"}  # as a spreadsheet saves them
                rows["ann"] |= {"student": "Ann Lee", "name": ""}
                self.save({**rows, "di": {"student": "di", "total": "3"}}, name, **form)
                typed = self.files()[name]
                for _ in range(2):
                    rows = self.late()
                    self.assertEqual(list(rows), ["007", "Ann Lee", "cy", "Zoë", "di"])
                    self.assertEqual([rows["Zoë"][c] for c in ("silhouette", "total", "Oral")],
                                     ["7,5", "7.5", "très bien"])
                    self.assertIn("Zoë: kept what you typed for silhouette.", self.told)
                    self.assertNotIn("007: kept", self.told)
                self.assertEqual(self.files()[f"backups/1/{name}"], typed)

    def test_the_total_follows_a_second_correction_and_an_undoing(self):
        rows = self.first()
        for typed in ("5", "6", "2"):
            rows["Zoë"]["silhouette"] = typed
            self.save(rows)
            rows = self.late()
            self.assertEqual(rows["Zoë"]["total"], typed)
        self.assertNotIn("typed", self.told)

    def test_a_typed_score_gives_way_only_to_another_answer(self):
        rows = self.first()
        rows["Zoë"] |= {"silhouette": "5", "notes": rows["Zoë"]["notes"] + " Seen."}
        rows["007"]["total"] = "1"
        self.save(rows)
        self.assertEqual(self.first()["Zoë"]["silhouette"], "5")
        rows = self.grade("late", {"Zoë/silhouette.cpp": ALL})
        self.assertEqual((rows["Zoë"]["total"], rows["007"]["total"]), ("10", "1"))
        self.assertIn("The silhouette typed into the CSV, 5, gave way", self.told)
        self.assertRegex(rows["Zoë"]["notes"], "5, gave way.* Seen.$")

    def test_deleted_rows_and_unreadable_files_are_reported(self):
        rows = self.first()
        del rows["007"]
        self.save(rows)
        self.assertNotIn("007", self.late())
        self.assertIn("rows that you deleted", self.told)
        (self.grades / "grades.csv").write_bytes(b"PK\3\4 a workbook")
        self.assertIn("007", self.late())
        self.assertIn("only in the backup", self.told)

    def test_edits_in_both_files_are_refused(self):
        rows = self.first()
        for name in ("grades.csv", "grades-excel.csv"):
            self.save({**rows, "di": {"student": name}}, name)
        with self.assertRaisesRegex(CourseError, "both been edited"):
            self.late()


class WhatIsWritten(WithGradebook):
    def test_every_zero_has_its_reason(self):
        saved = SILHOUETTE.start.read_bytes().replace(b"\n", b"\r\n")
        reasons = {"missing": None, "still the starting file": saved,
                   "does not compile": b"does not compile", "a wrong answer": NONE,
                   "refused": b"x" * (257 << 10)}
        rows = self.grade("first", {f"{reason}/{'silhouette.cpp' if answer else 'a'}": answer or b""
                                    for reason, answer in reasons.items()}, [SILHOUETTE])
        files = self.files()
        for record in json.loads(files["grades.json"])["students"]:
            reason = record["student"]
            self.assertIn(f"0 for silhouette: {reason}.", rows.pop(reason)["notes"])
            self.assertEqual(record["exercises"]["silhouette"]["reason"], reason)
            self.assertIn(f"Why 0: {reason}.".encode(), files[record["feedback"]])
        self.assertEqual(rows, {})

    def test_one_file_is_for_scripts_and_one_for_excel(self):
        self.first()
        files = self.files()
        self.assertTrue(files["grades.csv"].startswith(
            b"student,name,silhouette,skyline,total,maximum,percent,notes\r\n"))
        self.assertEqual(files["grades-excel.csv"], codecs.BOM_UTF8 + files["grades.csv"])

    def test_doubts_about_the_roster(self):
        work = zipped({"silhouette.cpp": ALL})
        doubted = {"ann.zip": work, "ann (1).zip": work, "José Ruiz.zip": work,
                   "ruiz_jose.zip": work, "x.zip": signed("Bo Ek", ALL), "ekbo_3_4_a.zip": work,
                   "cy.zip": work, "cy_late.zip": work, "silhouette.cpp": ALL,
                   "two.zip": zipped({"a.zip": signed("Di", ALL), "b.zip": signed("Ed", ALL)})}
        clear = dict.fromkeys(["s-1.zip", "s-2.zip", "anon_aB3x9_1_a.zip", "anon_Ab3x9_2_a.zip",
                               "g1_2.zip", "g2_1.zip", "t1_12.zip", "t11_2.zip"], work)
        rows = self.grade("first", doubted | clear)
        unsure = [name for name, row in rows.items() if " may " in row["notes"]]
        self.assertEqual(unsure, ["ann", "ann (1)", "cy", "cy_late", "ekbo_3", "José Ruiz",
                                  "ruiz_jose", "silhouette.cpp", "two", "x"])
        for name in unsure:
            self.assertIn(f"  {name}: This ", self.told)
        self.assertNotIn(b"ruiz_jose", self.files()["feedback/José-Ruiz.html"])
