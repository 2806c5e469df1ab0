"""The engine explains an answer's misbehaviour as the terminal does."""

import gzip
import json
import re
import unittest

from course.base.catalog import find, load_catalog
from course.teaching.packing import pack_answers
from engine import KIT, ROOT, Engine, Refused, kit_for

CATALOG = load_catalog(ROOT)
EXERCISE, LAB = find(CATALOG, "silhouette"), find(CATALOG, "lab-chan")
SOLUTION = EXERCISE.solution.read_text()


def setUpModule():
    global engine, kit
    kit = kit_for([EXERCISE, LAB], KIT / "tests")
    engine = Engine(kit)
    unittest.addModuleCleanup(engine.close)


def before_return(code):
    return SOLUTION.replace("    return {outermost", f"{code}\n    return {{outermost")


def misbehaving(cases):
    """An answer that does the kth mischief, which is on line k, when it is given k trees."""
    return ('#include "task.hpp"\n#include <cassert>\n#include <cstdio>\n#include <cstdlib>\n'
            "#include <stdexcept>\n#include <unistd.h>\n"
            "int global[3];\nvolatile int three = 3, most = 2147483647;\n"
            "int deep(int n) { return n < 0 ? 0 : 1 + deep(n + 1); }\n"
            "int wide(int n) { int a[50000]; a[three] = n; return n < 0 ? 0 : wide(a[3]); }\n"
            "int nothing(int n) { if (n < 0) return n; }\n"
            "void mischief(int k) {\n#line 1\n"
            + "".join(f"if (k == {k}) {{ {code} }}\n" for k, code in enumerate(cases, 1))
            + "}\n" + before_return("mischief(int(trees.size()));"))


def trees(count):
    return "trees " + " ".join(f"({k}, {k * k})" for k in range(count)) + "; eye (0, -1)"


class Checks(unittest.TestCase):
    def check(self, source):
        return engine.ask("check", EXERCISE.name, source)

    def test_a_solution_with_a_warning_and_a_main(self):
        verdict = self.check(SOLUTION + "static int unused;\nint main() {}\n")
        self.assertEqual((verdict["earned"], verdict["points"]), (EXERCISE.points,) * 2)
        self.assertRegex(verdict["text"], "(?s)The compiler warns.*unused")
        self.assertEqual([(d["severity"], d["line"]) for d in verdict["diagnostics"]],
                         [("warning", SOLUTION.count("\n") + 1)])

    def test_a_wrong_answer_has_a_small_input_and_a_picture(self):
        verdict = self.check(before_return("if (trees.size() > 5) return {eye, eye};"))
        self.assertIn("wrong", [tier["status"] for tier in verdict["tiers"]])
        self.assertIn("Smallest failing input", verdict["text"])
        self.assertEqual(verdict["input"].count("("), 7)
        self.assertIn("<svg", verdict["picture"])
        again = engine.ask("tryInput", EXERCISE.name, SOLUTION, None)
        self.assertEqual((again["input"], again["passed"]), (verdict["input"], True))

    def test_an_error_in_a_header_is_put_at_the_answers_line(self):
        verdict = self.check('#include "task.hpp"\nvoid f(std::vector<exercise::Handle> v) {\n'
                             "  (void)std::find(v.begin(), v.end(), v[0]);\n}\n")
        self.assertFalse(verdict["compiled"])
        self.assertEqual({(d["severity"], d["line"]) for d in verdict["diagnostics"]},
                         {("error", 3)})
        self.assertEqual({tier["status"] for tier in verdict["tiers"]}, {"not run"})

    def test_errors_of_set_up_are_explained(self):
        self.assertIn("cannot find silhouette", self.check('#include "task.hpp"\n')["text"])
        self.assertIn("not the algorithms",
                      self.check('#include "hullbook/planar/gift_wrap.hpp"\n')["text"])

    def test_a_hang_is_shrunk(self):
        verdict = self.check(misbehaving(["", "", "", "while (three) {}"]))
        self.assertEqual(verdict["tiers"][0]["status"], "hang")
        self.assertIn("still running after 1 s", verdict["text"])

    def test_a_crash_has_its_line(self):
        verdict = self.check(misbehaving(["", "", "", "std::vector<int> v(2); v[2] = 1;"]))
        self.assertIn("past the end of a vector or array, at line 4 of", verdict["text"])
        self.assertEqual(verdict["line"], 4)

    def test_an_exit_before_main_earns_nothing(self):
        verdict = self.check("#include <cstdlib>\nint early = (std::exit(0), 0);\n" + SOLUTION)
        self.assertEqual({tier["status"] for tier in verdict["tiers"]}, {"exit"})

    def test_a_solved_lab_has_its_counts(self):
        counts = engine.ask("check", LAB.name, LAB.solution.read_text())["counts"]
        self.assertIn("beside the book's", counts["table"])
        self.assertIn("<polyline", counts["plot"])

    def test_what_cannot_be_graded_is_refused(self):
        with self.assertRaisesRegex(Refused, "no exercise called constructor"):
            engine.ask("check", "constructor", "")
        with self.assertRaisesRegex(Refused, "would score 0"):
            self.check("//" + "x" * 2_000_000)


class Misbehaviour(unittest.TestCase):
    """One answer holds all the cases, so that it is compiled only once."""

    CASES = {
        "for (;;) three = 3;": "still running after . s",
        "for (;;) sleep(1);": "idle for 10 s",
        "std::exit(7);": r"ended the program, with exit\(7\)",
        "std::abort();": r"called abort\(\), at line @",
        "assert(three == 4);": "assertion three == 4 failed, at line @",
        "for (std::vector<int> v;;) v.reserve(2 * v.capacity() + 1);": "ran away with memory",
        "for (;;) (void)new char[1 << 20];": "ran away with memory",
        "std::vector<char> v(1 << 30);": "far too much memory, at line @",
        r'for (;;) printf("\033[2J<b>\xff%999d\n", 1);': "printed more than 1 MB",
        "deep(0);": "overflowed the stack.*write it as a loop",
        "wide(0);": "overflowed the stack",
        "std::vector<int> v(2); v.reserve(9); v[2] = 1;": "past the end of a vector.*line @",
        "std::vector<int> v; v.back() = 1;": "from an empty container, at line @",
        "std::optional<int> none; *none = 1;": "empty std::optional, at line @",
        "std::vector<int> v(3); *v.end() = 1;": "past an end of an array, at line @",
        "int a[3]; int* p = a; p[three] = 1;": "past an end of an array, at line @",
        "int* p = global; p[three] = 1;": "past an end of an array, at line @",
        "std::vector<int> v(1); int& a = v[0]; v.resize(99); a = 1;": "already released.*line @",
        "int* p; { int a = 1; p = &a; } *p = 2;": "already released.*line @",
        "int* p = new int; delete p; delete p;": "attempting.*line @",
        "int* p = nullptr; *p = 1;": "store to null pointer of type 'int'.*line @",
        "*(int*)(three << 28) = 1;": "null or wild pointer, at line @",
        'puts("so far"); most = most + 1;':
            r"printed:\s+so far.*2147483647 \+ 1 cannot be represented in type 'int'.*line @",
        "three = 1 / (three - 3);": "division by zero.*line @",
        "three = int(1e30 * three);": r"3e\+30 is outside the range.*line @",
        "nothing(1);": "without returning a value",
        'throw std::runtime_error("<oops> & such");': "threw: <oops> & such",
        "try { throw 1; } catch (int) {}": "threw: something that is not a std::.*no `catch` runs",
        "std::vector<int>().at(1) = 1;": "threw: vector",
        '(void)std::stoi("x");': "threw: stoi",
        "(void)exercise::Exact(HUGE_VAL);": "threw: ",
    }

    def test_each_is_explained(self):
        source = misbehaving(self.CASES)
        for line, (code, words) in enumerate(self.CASES.items(), 1):
            with self.subTest(code):
                trial = engine.ask("tryInput", EXERCISE.name, source, trees(line))
                self.assertRegex(trial["text"], "(?s)" + words.replace("@", f"{line} of silh"))
                self.assertNotIn("\033", trial["text"])
                self.assertFalse(trial["passed"])

    def test_the_words_are_those_of_the_terminal(self):
        terminal, browser = (
            set(re.findall(r'"(.* .*?)"', (ROOT / "tests/support" / name).read_text()
                           .replace('", "', '"\n"')))
            for name in ("grading/process.cpp", "browser/grader/process.cpp"))
        self.assertGreater(len(browser), 5)
        self.assertLessEqual(browser, terminal)


class Trials(unittest.TestCase):
    def test_the_replay_has_the_line_of_each_test(self):
        trial = engine.ask("tryInput", EXERCISE.name, SOLUTION, trees(3))
        self.assertTrue(trial["passed"])
        self.assertIn("Verdict: Correct.", trial["text"])
        lines = {step["line"] for step in trial["replay"]["steps"]}
        self.assertTrue(lines)
        for line in lines:
            self.assertIn("kernel.", SOLUTION.split("\n")[line - 1])

    def test_an_unreadable_input_is_refused(self):
        with self.assertRaisesRegex(Refused, "nonsense"):
            engine.ask("tryInput", EXERCISE.name, SOLUTION, "nonsense")


class Submissions(unittest.TestCase):
    def test_only_changed_answers_are_packed_as_in_the_terminal(self):
        made = engine.ask("pack", {EXERCISE.name: SOLUTION, LAB.name: LAB.start.read_text()}, "Ann")
        self.assertEqual(made["packed"], [EXERCISE.name])
        path = EXERCISE.file.relative_to(ROOT).as_posix()
        wanted = pack_answers({path: SOLUTION.encode()}, "Ann")
        self.assertEqual(bytes(made["zip"].values()), wanted)

    def test_a_file_that_is_no_submission_is_refused(self):
        for content in (b"", b"PK nonsense", pack_answers({})):
            with self.assertRaisesRegex(Refused, "That file"):
                engine.ask("unpack", list(content))


class Kit(unittest.TestCase):
    def test_it_holds_no_answer_and_no_path_of_this_machine(self):
        secrets = [str(ROOT).encode(), max(SOLUTION.encode().split(b"\n"), key=len)]
        manifest = json.loads((kit / "manifest.json").read_text())
        parts = [manifest["parts"][name] for name in ("prelude", "support", "words")]
        for asset in [manifest["worker"], *parts, manifest["exercises"][EXERCISE.name]]:
            content = (kit / asset["file"]).read_bytes()
            self.assertEqual(len(content), asset["bytes"])
            content = gzip.decompress(content) if asset["file"].endswith(".gz") else content
            self.assertEqual([secret for secret in secrets if secret in content], [], asset)
