"""Errors and warnings, as GCC and Clang really give them."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from checkout import ROOT, SILHOUETTE
from course.marking import compiler, feedback
from course.marking.results import Grade

LESS = "[&](Handle a, Handle b) { return kernel.less_xy(a, b); }"
MISTAKES = {
    "double x = p.x;": "hides its coordinates",
    "bool b = p < p;": r"no <\. Compare two points with kernel.less_xy",
    "bool b = p != p;": "no ==. kernel.same",
    "out << 1 << p;": "works under ./course try silhouette",
    "int i = all[p].index();": r"use p.index\(\)",
    "orientation(p, p, p);": "write kernel.orientation",
    "all.push_back(p);": "Work on a copy",
    "auto copy = all; std::ranges::sort(copy);": "^Handles have no <",
    f"std::ranges::sort(all, {LESS});": "^That is const[^<]*$",
    "std::set<Handle> seen; seen.insert(p);": "std::set or std::map needs an order",
    "(void)std::find(all.begin(), all.end(), p);": "use find_if",
    "auto copy = all; std::min_element(copy.begin(), copy.end());": "^Handles have no <",
    f"std::sort(all.begin(), all.end(), {LESS});": "Work on a copy",
}
HEADING = '#include <ostream>\n#include <set>\n#include "exercise.hpp"\nusing namespace exercise;\n'
FUNCTION = "void f{}(const Oracle& kernel, const std::vector<Handle>& all, Handle p, " \
           "std::ostream& out) {{ {} }}\n"
COMPILERS = list(filter(shutil.which, ("g++", "clang++")))


def output_of(program, source, *flags):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "answer.cpp").write_text(source)
        return subprocess.run([program, "-std=c++20", f"-I{ROOT}/exercises", f"-I{ROOT}/src",
                               *flags, "-S", "answer.cpp"], env={**os.environ, "LC_ALL": "C"},
                              cwd=folder, capture_output=True, text=True).stderr


class Messages(unittest.TestCase):
    def test_each_mistake_is_found_at_its_line_and_gets_its_advice(self):
        # One file holds them all, since each compile takes a second.
        source = HEADING + "".join(FUNCTION.format(*pair) for pair in enumerate(MISTAKES))
        for program in COMPILERS:
            found = compiler.errors(
                output_of(program, source, *["-ferror-limit=0"] * ("clang" in program)), 1000)
            for line, (mistake, words) in enumerate(MISTAKES.items(), HEADING.count("\n") + 1):
                with self.subTest(f"{program}: {mistake}"):
                    here = [error for error in found if error.line == line]
                    self.assertRegex(compiler.advice_on(SILHOUETTE, here, source), words)

    def test_an_error_in_a_header_is_told_at_the_students_line(self):
        source = "#include <memory>\n\nauto p = std::make_unique<int>(1, 2);\n"
        for program in COMPILERS:
            told = feedback.compose(Grade(SILHOUETTE, output_of(program, source), {}, source))
            self.assertRegex(told.text, r"silhouette.cpp:3: error: .*\n +3 \| auto p = ")
            self.assertIn("unique_ptr.h", told.details)

    def test_only_main_may_lack_its_return(self):
        for program in COMPILERS:
            for source, lines in [("int main() {\n}\n", []),
                                  ("int main(int n, char**) {\nif (n) return 1;\n}\n", []),
                                  ("int main() {\nint unused;\n}\nint f() {\n}\n", ["2", "5"])]:
                output = compiler.without_false_warnings(
                    output_of(program, source, "-Wall", "-Dmain=students_own_main"), source)
                self.assertEqual(sorted(re.findall(r"cpp:(\d+):\d+: warning", output)), lines)
                self.assertEqual(bool(output), bool(lines), output)
