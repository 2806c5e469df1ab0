"""What `grade` refuses, `check` and `submit` refuse first."""

import os
import subprocess
import sys
import unittest

from checkout import CATALOG, ROOT
from teacher import SOLUTION, Teaching, needs_sandbox, silhouette

from course.marking import vetting
from course.teaching.packing import pack_answers, unpack_answers


class Admission(Teaching):
    def packed(self):
        return list(unpack_answers((self.root / "build/submission.zip").read_bytes())[0].values())

    @needs_sandbox
    def test_all_three_refuse_in_the_same_words(self):
        self.exercise.file.with_name("mine.hpp").write_text("")
        answers = {
            "header": ('#include "mine.hpp"\n' + SOLUTION, vetting.header_objection("mine.hpp")),
            "large": (SOLUTION + "//" * vetting.MAX_ANSWER_BYTES, vetting.TOO_LARGE),
            "rich": ("{\\rtf1 " + SOLUTION, "It is rich text, and not C++."),
            "symbol": (silhouette("worker::help();", "namespace worker { void help() {} }"),
                       "It refers to worker::help, which belongs to the tests.")}
        self.hand_in(**{name: text for name, (text, _) in answers.items()})
        records = self.grade()
        self.assertIn("It includes mine.hpp", records["header"]["notes"][0])
        for name, (text, words) in answers.items():
            self.exercise.file.write_text(text)
            self.assertIn(words, self.course("check", "silhouette", status=1))
            self.assertIn(words, self.course("submit", status=1))
            self.assertIn(words, self.page(records[name]))
        self.assertFalse((self.root / "build/submission.zip").exists())

    def test_a_header_by_any_path(self):
        mine = self.write("exercises/03-gift-wrapping/silhouette/mine.h", "")
        for line in ("#include <mine.h>", f'# include "{mine}"', '#include "../../exercise.hpp"',
                     '#include "hullbook/kernel/../planar/check.hpp"',
                     '#include "lost.hpp"', '#define MINE "mine.h"\n#include MINE'):
            self.exercise.file.write_text(f"{line}\n{SOLUTION}")
            self.assertIn("not there when it is graded", self.course("submit", status=1), line)
        self.exercise.file.write_text('// #include "mine.h"\n#ifdef LOCAL\n#include "mine.h"\n'
                                      f'#endif\n#include "vector"\n{SOLUTION}')
        self.assertIn("Packed 1", self.course("submit"))

    def test_a_handout_knows_its_own_headers(self):
        self.course("handout", "copy", "--chapters", "3")
        answer = f"copy/{self.exercise.file.relative_to(self.root)}"
        self.write("copy/exercises/mine.hpp", "")
        self.write(answer, f'#include "mine.hpp"\n{SOLUTION}')
        self.write(answer.replace("silhouette.cpp", "task.hpp"), "// mine")
        said = " ".join(self.student(self.root / "copy", "submit", status=1).split())
        self.assertRegex(said, "task.hpp has been edited.*It includes mine.hpp")

    def test_utf_16_behind_a_link_just_works(self):
        self.exercise.file.unlink()
        self.exercise.file.symlink_to(self.write("inbox/work", ""))
        self.exercise.file.write_bytes(SOLUTION.encode("utf-16"))
        self.assertRegex(self.course("check", "silhouette"), "saved as UTF-16.*Solved")
        self.assertIn("10/10", self.course("submit"))
        self.assertEqual(self.packed(), [SOLUTION.encode()])

    def test_misnamed_files_are_pointed_out(self):
        for name in ("boundary-walk/boundary_walk.cpp", "skyline/skyline.cpp.txt", "siluette.cpp"):
            self.write(f"exercises/03-gift-wrapping/{name}", SOLUTION)
        for said in (self.course("submit", status=1), self.course("check", "--changed")):
            for name in ("boundary_walk.cpp", "skyline.cpp.txt", "siluette.cpp"):
                self.assertIn(f"{name} is neither checked nor handed in", said)
        self.exercise.file.unlink()
        self.assertIn("siluette.cpp is neither", self.course("check", "silhouette", status=1))

    def test_submit_says_what_it_leaves_out(self):
        self.solve()
        self.solve(self.catalog[0])
        self.write(".hullbook.ini", "[course]\nchapters = 1\n")
        self.assertIn("work on silhouette is left out", self.course("submit"))
        self.exercise.file.with_name("statement.md").unlink()
        self.assertIn("silhouette packed too", self.course("submit"))
        self.assertIn(SOLUTION.encode(), self.packed())

    def test_labs_are_packed_and_count_if_chosen(self):
        lab = next(exercise for exercise in self.catalog if exercise.is_lab)
        self.solve(lab)
        self.assertIn("Packed 1", self.course("submit"))
        self.assertIn(f"### {lab.name}:", self.course("guide", "--exercises", lab.name))
        self.write(".hullbook.ini", "[course]\nlabs = yes\n")
        self.assertIn(f"### {lab.name}:", self.course("guide"))


class Text(unittest.TestCase):
    def test_encodings(self):
        for encoding in ("utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-be"):
            self.assertEqual(vetting.vet("int é;".encode(encoding)).source, "int é;".encode())
        for encoding in ("utf-8-sig", "cp1252"):
            text = "// é".encode(encoding)
            self.assertEqual(vetting.vet(text), vetting.Vetted(text))

    def test_only_a_suspect_answer_is_compiled_twice(self):
        for exercise in CATALOG:
            self.assertFalse(vetting.may_break_symbol_rules(exercise.solution.read_bytes()))
        for text in (b"namespace hullbook { void f(); }", b'void f() asm("g");', b"struct worker;",
                     b"Sign Kernel::orientation(Handle a) const { }"):
            self.assertTrue(vetting.may_break_symbol_rules(text), text)

    def test_packing_needs_nothing_that_a_browser_lacks(self):
        answers = {"exercises/01-a/one/one.cpp": b"1"}
        self.assertEqual(unpack_answers(pack_answers(answers, "Zoë")), (answers, "Zoë"))
        subprocess.run([sys.executable, "-c", "import sys; sys.modules.update(subprocess=None, "
                        "fcntl=None, lzma=None); import course.teaching.packing, "
                        "course.teaching.submission"], check=True,
                       env={**os.environ, "PYTHONPATH": str(ROOT / "src")})
