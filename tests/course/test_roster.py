"""Finding students and answers in what learning platforms export."""

import io
import os
import tarfile
import tempfile
import unittest
import zipfile
from pathlib import Path

from checkout import CATALOG, SILHOUETTE

from course.teaching.archives import MAX_ARCHIVE_BYTES, MAX_ENTRIES, MAX_UNPACKED_BYTES, MB
from course.teaching.roster import read_class

EXERCISES = [exercise for exercise in CATALOG if exercise.chapter == SILHOUETTE.chapter]


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def tarred(name, data):
    content, info = io.BytesIO(), tarfile.TarInfo(name)
    info.size = len(data)
    with tarfile.open(fileobj=content, mode="w:gz", compresslevel=1) as archive:
        archive.addfile(info, io.BytesIO(data))
    return content.getvalue()


class WithExport(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name, "class")

    def read(self, files, source="."):
        for name, data in files.items():
            (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name).write_bytes(data)
        found = read_class(self.folder / source, EXERCISES)
        self.names = {s.student: s.signed for s in found}
        self.notes = {s.student: " ".join(s.notes + s.doubts) for s in found}
        return {s.student: s.answers.get("silhouette") for s in found}


class Roster(WithExport):
    def test_the_layouts_of_platforms(self):
        files = {
            "Jose\u0301 Ruiz_7_assignsubmission_file_/work.zip": zipped({
                "my work/silhouette.cpp": b"1", "__MACOSX/my work/._silhouette.cpp": b"junk"}),
            "leeann_LATE_12_345_silhouette-1.cpp": b"2", "leeann_LATE_12_346_skyline.cpp": b"",
            "bo.tar.gz": tarred("./x/Silhouette.CPP", b"3"),
            "cy.zip": zipped({"x\\silhouette (1).cpp": b"4"}), "cy/silhouette.cpp": b"5",
            "di.pdf": b"", "index.html": b"", ".DS_Store": b"", "__MACOSX/._cy.zip": b""}
        expected = {"José Ruiz_7_assignsubmission_file_": b"1", "leeann_12": b"2", "bo": b"3",
                    "cy": b"5", "cy (2)": b"4", "di.pdf": None}
        self.assertEqual(self.read(files), expected)
        wrapped = {f"Week 1/{name}": data for name, data in files.items()}
        self.assertEqual(self.read({"../export.zip": zipped(wrapped)}, "../export.zip"), expected)
        self.assertEqual(self.read({f"../unpacked/{name}": data for name, data in wrapped.items()},
                                   "../unpacked"), expected)

    def test_a_class_of_one(self):
        files = {"exercises/03-gift-wrapping/silhouette/silhouette.cpp": b"1"}
        self.assertEqual(self.read({f"ann/{name}": data for name, data in files.items()}),
                         {"ann": b"1"})
        self.assertEqual(self.read({}, "ann"), {"ann": b"1"})
        self.assertEqual(self.read({"bo.zip": zipped(files)}, "bo.zip"), {"bo": b"1"})

    def test_of_several_copies_the_worked_one_counts(self):
        self.assertEqual(self.read({
            "ann/silhouette.cpp": SILHOUETTE.start.read_bytes(), "ann/a/b/silhouette.cpp": b"1",
            "bo/silhouette-2.cpp": b"old", "bo/silhouette-10.cpp": b"new"}),
            {"ann": b"1", "bo": b"new"})
        self.assertIn("different answers", self.notes["bo"])

    def test_bad_submissions_are_noted_and_stop_nobody(self):
        nested = zipped({"silhouette.cpp": b"1"})
        for _ in range(4):
            nested = zipped({"again.zip": nested})
        link = zipfile.ZipInfo("silhouette.cpp")
        link.external_attr = 0o120777 << 16
        for name in ("linked", "piped"):
            (self.folder / name).mkdir(parents=True)
        (self.folder / "linked/silhouette.cpp").symlink_to(SILHOUETTE.solution)
        os.mkfifo(self.folder / "piped/silhouette.cpp")
        found = self.read({
            "good/silhouette.cpp": b"1", "up.zip": zipped({"../silhouette.cpp": b"1"}),
            "absolute.tgz": tarred(f"{self.folder}/silhouette.cpp", b"1"), "deep.zip": nested,
            "long.zip": zipped({"silhouette.cpp": bytes(MB)}), "link.zip": zipped({link: b"/x"}),
            "huge.zip": bytes(MAX_ARCHIVE_BYTES + 1), "cut.zip": nested[:50],
            "bomb.tgz": tarred("x", bytes(MAX_UNPACKED_BYTES)),
            "many.zip": zipped({str(i): b"" for i in range(MAX_ENTRIES + 1)}),
            "newer.zip": zipped({"hullbook-submission.json": b'{"version": 2}'})})
        self.assertEqual({name for name, answer in found.items() if answer}, {"good"})
        for name, words in {"up": "leads out", "absolute": "leads out", "deep": "nested",
                            "long": "256 kB", "link": "a link", "linked": "a link",
                            "piped": "not a plain file", "huge": "50 MB", "cut": "not a sound",
                            "bomb": "200 MB", "many": "20000 files", "newer": "newer"}.items():
            self.assertIn(words, self.notes[name])
        self.assertEqual(list(self.folder.parent.iterdir()), [self.folder])
