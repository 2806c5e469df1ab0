"""Each platform's export, the newest of several attempts, and misnamed files."""

import shutil

from checkout import SILHOUETTE
from test_roster import WithExport, zipped

from course.base.errors import CourseError

UUID = "0b9f6c1e-52d4-4a77-9c03-6e1f2a8d4b55"
HOME = "exercises/03-gift-wrapping/silhouette/silhouette.cpp"
OLD, NEW, OTHER = (zipped({HOME: text}) for text in (b"old", b"new", b"other"))
METADATA = r"""---
submission_1:
  :submitters:
  - :name: "Zo\xEB Ng"
    :sid: '1'
    :email: zoe@example.org
  :created_at: 2026-10-01 12:00:00.000000000 Z
  :history:
  - :submitters:
    - :name: Nobody
submission_2:
  :submitters:
  - :sid:
    :name: 'Bo O''Ek'
  - :name: Cy
    :email: cy@example.org
"""


class Exports(WithExport):
    def expect(self, files, expected):
        """Unpacked, in a folder, packed, and packed twice."""
        wrapped = {f"export/{name}": data for name, data in files.items()}
        wrapped["__MACOSX/export/._x.zip"] = b""
        for form, source in ((files, "."), (wrapped, "."), ({"a.zip": zipped(files)}, "a.zip"),
                             ({"a.zip": zipped(wrapped)}, "."),
                             ({"a.zip": zipped({"b.zip": zipped(files)})}, "a.zip")):
            shutil.rmtree(self.folder, ignore_errors=True)
            self.assertEqual(self.read(form, source), expected, list(form))

    def test_blackboard(self):
        self.expect({
            "Hulls_alee_attempt_2026-10-01-12-00-00_submission (9).zip": OLD,
            "Hulls_alee_attempt_2026-10-01-12-00-00.txt": b"Name: Ann Lee (alee)\nAssignment: H",
            "Hulls_alee_attempt_2026-10-02-09-00-00_silhouette.cpp": b"new",
            "Hulls_b_ek_attempt_2026-10-01-12-00-00_submission.zip": OTHER,
            "Hulls_Group 1_attempt_2026-10-01-12-00-00.txt": b""},
            {"alee": b"new", "b_ek": b"other", "Group 1": None})
        self.assertEqual(self.names["alee"], "Ann Lee")
        self.expect({"Homework_1_20231234_attempt_2026-10-01-12-00-00_submission.zip": NEW,
                     "Homework_1_20231235_attempt_2026-10-01-12-00-00_submission.zip": OTHER},
                    {"20231234": b"new", "20231235": b"other"})

    def test_brightspace(self):
        for first, second in (("Oct 1, 2026 1159 AM", "Oct 1, 2026 130 PM"),
                              ("Oct 1, 2026 1230 AM", "Oct 1, 2026 100 AM"),
                              ("Sep 30, 2026 1159 PM", "Oct 1, 2026 1201\u202fAM"),
                              ("9 December, 2026 0900", "10 December, 2026 0800"),
                              ("30 sept. 2026 23h59", "1 oct. 2026 09h00")):
            for joint in (" - ", "/"):
                self.expect({f"1234-5678 - Ann Lee - {first}{joint}submission.zip": OLD,
                             f"1234-5678 - Ann Lee - {second}{joint}submission.zip": NEW,
                             f"99-5678 - Team 2 - Bo - {first}{joint}submission.zip": OLD,
                             f"99-5678 - Team 2 - Cy - {second}{joint}silhouette.cpp": b"other",
                             "index.html": b""}, {"Ann Lee_1234": b"new", "Team 2_99": b"other"})

    def test_moodle(self):
        self.expect({"Ann Lee_101_assignsubmission_file/submission.zip": NEW,
                     "Ann Lee_101_assignsubmission_onlinetext/onlinetext.html": b"",
                     "Ann Lee_102_assignsubmission_file_silhouette.cpp": b"other",
                     "Ann Lee_102_assignsubmission_file_report.pdf": b"",
                     "Default group_assignsubmission_file/a.zip": OLD},
                    {"Ann Lee_101_assignsubmission_file": b"new",
                     "Ann Lee_102_assignsubmission_file_": b"other",
                     "Default group_assignsubmission_file": b"old"})

    def test_gradescope(self):
        self.expect({f"assignment_77_export/{name}": data for name, data in {
            "submission_metadata.yml": METADATA.encode(), f"submission_1/{HOME}": b"new",
            "submission_2/silhouette.cpp": b"other", "submission_3/a.zip": OLD}.items()},
            {"Zoë Ng": b"new", "Bo O'Ek": b"other", "Cy": b"other", "submission_3": b"old"})
        self.assertIn("together", self.notes["Cy"])
        self.assertIn("says whose", self.notes["submission_3"])

    def test_canvas(self):
        self.expect({"oz_14_346_silhouette-6.cpp": b"old",
                     f"oz_LATE_14_347_silhouette-{UUID}.cpp": b"new", "bo_15_text.html": b"",
                     "anon_aB3x9_347_silhouette.cpp": b"1", "anon_aB3x9_348_skyline.cpp": b"",
                     "LATE_anon_12345_9_submission-2.zip": OTHER, "team_a_16_1_a.zip": OLD,
                     "team_a_16_2_report.pdf": b"", "nu\u0301n\u0303ez_17_3_silhouette.cpp": b"2"},
                    {"oz_14": b"new", "bo_15": None, "anon_aB3x9": b"1", "anon_12345": b"other",
                     "team_a_16": b"old", "núñez_17": b"2"})

    def test_names_that_only_look_like_one_students(self):
        for form in ("HW_1_2023123{}_work", "hw_1_2023123{}_work", "group{}_final", "student-{}",
                     "2023123{}_late", "{}", "submission_{}", "s{}_2026_10_01"):
            one, other = form.format(4), form.format(5)
            self.expect({f"{one}.zip": NEW, f"{other}.zip": OTHER}, {one: b"new", other: b"other"})

    def test_an_export_for_each_section(self):
        self.assertEqual(self.read({
            "a.zip": zipped({"oz_1_1_a.zip": OLD, "bo_2_2_a.zip": OTHER}),
            "b/oz_1_3_a-1.zip": NEW, "b/cy_3_4_a.zip": OLD, "by mail.zip": NEW}),
            {"oz_1": b"new", "bo_2": b"other", "cy_3": b"old", "by mail": b"new"})

    def test_one_late_student_with_a_report(self):
        self.assertEqual(self.read({"ann/submission.zip": NEW,
                                    "ann/report.zip": zipped({"a.pdf": b""})}), {"ann": b"new"})

    def test_the_newest_attempt_counts(self):
        for older, newer in (
                ("submission", "submission (1)"), ("submission", "submission-2"),
                ("submission(9)", "submission(10)"), ("submission", "submission copy"),
                ("submission - Copy", "submission - Copy (2)"), ("submission", "submission 2"),
                ("submission-7", f"submission-{UUID}"), ("hw3", "hw3 (1)"), ("work_v2", "work_v10"),
                ("submission_old", "submission"), ("submission (2)", "submission_final"),
                ("attempt 1", "attempt 2"), ("2026-09-30", "2026-10-01"), ("old", "new"),
                ("work_2026_12_31", "work_2027_01_01"), ("Sep 30, 2026", "Oct 1, 2026"),
                ("28.09.2026", "02.10.2026"), ("hw 28-9-2026", "hw 2-10-2026"),
                ("hw_12-28-2026", "hw_1-2-2027"), ("Sep 28", "Oct 2"), ("28 Sept", "2nd October"),
                ("hw3_dec28", "hw3_jan2"), ("Oct 2 9am", "Oct 2 1pm"), ("28.9", "2.10"),
                ("2 Okt 9.30", "2 Okt 13.05"), ("Sep 28, 2026", "Oct 2"), ("Jan", "Jan 2")):
            for files in ({f"ann/{newer}.zip": NEW, f"ann/{older}.zip": OLD},
                          {f"ann/{newer}/silhouette.cpp": b"new", f"ann/{older}/{HOME}": b"old"}):
                shutil.rmtree(self.folder, ignore_errors=True)
                self.assertEqual(self.read(files), {"ann": b"new"}, list(files))
                self.assertIn("as the newest", self.notes["ann"])

    def test_a_quiz_of_canvas(self):
        self.expect({"lee_ann12_question_88_350_submission.zip": OLD,
                     "lee_ann12_question_89_351_silhouette.cpp": b"new",
                     "ek-ng_bo13_question_88_352_submission.zip": OTHER},
                    {"leeann_12": b"new", "ekngbo_13": b"other"})

    def test_attempts_in_no_order_are_noted(self):
        self.read({"ann/a.zip": OLD, "ann/b.zip": NEW, "bo.zip": OTHER})
        self.assertIn("do not tell which is newer", self.notes["ann"])
        self.assertIn("This may be several students", self.notes["ann"])

    def test_dates_that_two_countries_order_differently(self):
        self.read({"ann/3-10-2026.zip": OLD, "ann/10-4-2026.zip": NEW, "bo.zip": OTHER})
        self.assertIn("do not tell which is newer", self.notes["ann"])

    def test_a_whole_copy_with_an_older_zip_is_one_student(self):
        self.assertEqual(self.read({f"ann/{HOME}": b"new", "ann/build/submission.zip": OLD,
                                    "bo.zip": OTHER})["ann"], b"new")
        self.assertNotIn("several students", self.notes["ann"])

    def test_folders_for_sections_and_late_work(self):
        self.expect({"Section A/ann.zip": NEW, "Section A/bo/silhouette.cpp": b"old",
                     "sec2/cy.zip": OTHER, "sec2/di.zip": OLD},
                    {"ann": b"new", "bo": b"old", "cy": b"other", "di": b"old"})
        self.expect({**{f"a{i}.zip": NEW for i in range(9)}, "late/cy.zip": OTHER,
                     "late/di.zip": OLD},
                    {**{f"a{i}": b"new" for i in range(9)}, "cy": b"other", "di": b"old"})

    def test_a_class_that_google_drive_has_numbered(self):
        for folder in ("", "HW3/"):
            shutil.rmtree(self.folder, ignore_errors=True)
            self.read({f"{folder}silhouette{copy}.cpp": copy.encode() for copy in ("", "(1)")})
            self.assertIn("numbered copies", " ".join(self.notes.values()))

    def test_what_the_instructor_sent_back_is_not_graded(self):
        self.expect({"Lee, Ann(alee)/Submission attachment(s)/a/silhouette.cpp": b"old",
                     "Lee, Ann(alee)/Feedback Attachment(s)/silhouette.cpp": b"mended",
                     "Ek, Bo(bek)/Feedback Attachment(s)/silhouette.cpp": b"mended"},
                    {"Lee, Ann(alee)": b"old", "Ek, Bo(bek)": None})

    def test_one_loose_answer_is_no_damaged_archive(self):
        with self.assertRaisesRegex(CourseError, "Put it in a folder"):
            self.read({"silhouette.cpp": b"new"}, "silhouette.cpp")

    def test_a_zip_that_lost_its_ending(self):
        self.assertEqual(self.read({"ann/submission": NEW, "bo/submission.zip.txt": OTHER}),
                         {"ann": b"new", "bo": b"other"})

    def test_near_misses(self):
        real = b'#include "task.hpp"\nauto silhouette();'
        start = SILHOUETTE.start.read_bytes()
        taken = ["silhouette.cpp.txt", "silhouette.cc", "silhouette.cpp.cpp", "silhouette.txt",
                 "silhouette_final.cpp", "siluette.cpp", "silhouette/answer.cpp", "silhouette"]
        found = self.read({
            **{f"{place}/{name}": real for place, name in enumerate(taken)}, f"0/x/{HOME}": start,
            "both/silhouette.cpp": b"1", "both/silhouette.cc": real, "main/main.cpp": real,
            "word/silhouette.docx": b"", "rar/a.rar": b"", "walk/boundary_walk.cpp": b"1",
            "fast/fast_skyline.cpp": b"1", "wide/silhouette.cpp": "// é".encode("utf-16"),
            "whole/solutions/03-gift-wrapping/silhouette/solution.cpp": real})
        for place in map(str, range(len(taken))):
            self.assertEqual(found[place], real, place)
            self.assertIn("was taken for silhouette.cpp", self.notes[place])
        self.assertEqual([found[name] for name in ("both", "wide", "main", "whole")],
                         [b"1", "// é".encode(), None, None])
        for name, words in {"both": "silhouette.cc was not graded", "main": "main/main.cpp",
                            "word": "must be silhouette.cpp", "rar": "only zip and tar",
                            "walk": "taken for boundary-walk.cpp", "wide": "UTF-16",
                            "fast": "No answer"}.items():
            self.assertIn(words, self.notes[name])
