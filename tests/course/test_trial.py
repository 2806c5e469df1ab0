"""./course try, and the replay that it makes, run as a student runs them."""

import json
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from checkout import CATALOG, ROOT, InCheckout
from course.base.catalog import find
from course.marking.tiers import Grader
from course.marking.trying import markers

# Each way to reach a test stands on a line of its own, which its comment names.
MANY_WAYS = r"""#include <functional>
#include <iostream>
#include "task.hpp"
namespace exercise {
static Sign cross(int a, int b) { return a - b; }  // </script><script>alert(1)</script>
Silhouette silhouette(const Oracle& kernel, const std::vector<Handle>& trees, Handle eye) {
    auto all = trees;
    std::cout << eye << trees << Point2{0.5, 2} << "kernel.same(" << cross(3, 1) << '\n';
    const auto same = std::bind_front(&Oracle::same, &kernel);  // same
    Sign (Oracle::*const by_x)(Handle, Handle) const = &Oracle::compare_x;  // compare_x
    const bool unused = same(eye, eye) && (kernel.*by_x)(eye, eye) == 0 &&
                        compare_xy({0, 0}, Point2{1, 1}) < 0;  // compare_xy
    std::sort(all.begin(), all.end(), [&](Handle p, Handle q) {
        return (&kernel)->orientation(eye, p,  // orientation
                                      q) > 0;
    });
    return {all.back(), unused ? all.front() : eye};
}
}
"""
TWO_TREES = "trees (1, 2) (3, 0.1); eye (0, 0)"


class Trying(InCheckout):
    def replay(self, name="silhouette"):
        page = (self.root / f"build/failures/{name}.html").read_text()
        self.assertEqual(page.count("</script>"), 2)
        return json.loads(re.search(r'id="data">(.*?)</script>', page)[1])

    def test_a_right_answer_shows_its_prints_its_result_and_the_line_of_each_test(self):
        self.exercise.file.write_text(MANY_WAYS)
        (self.root / "input.txt").write_text(TWO_TREES)
        text = self.course("try", "silhouette", "input.txt")
        self.assertIn("printed: (0, 0)[(1, 2) (3, 0.1)](0.5, 2)kernel.same(2 "
                      "Returned: left (1, 2), right (3, 0.1) Tests: 3 Verdict: Correct.", text)
        self.assertFalse((self.root / ".course").exists())
        steps = self.replay()["steps"]
        self.assertEqual([MANY_WAYS.split("\n")[step["line"] - 1].rpartition("// ")[2]
                          for step in steps], ["same", "compare_x", "compare_xy", "orientation"])
        self.assertIn("is +1: p (0, 0), q (3, 0.1), r (1, 2) turn left", steps[3]["caption"])
        self.assertRegex(self.course("check", "silhouette", status=1),
                         "first error is at line 8:.*works under ./course try silhouette")

    def test_the_last_failure_is_run_again_and_progress_stays(self):
        shutil.copy(self.exercise.solution.with_name("wrong-least-is-nearest.cpp"),
                    self.exercise.file)
        failure = re.search(r"failing input: (.*?) (You returned.*?) Picture",
                            self.course("check", "silhouette", status=1))
        progress = (self.root / ".course/progress.json").read_bytes()
        text = self.course("try", status=1)
        self.assertRegex(text, f"Input: {re.escape(failure[1])} Returned: .* "
                               f"Verdict: Wrong. {re.escape(failure[2])}")
        self.assertIn(failure[2], self.replay()["ending"])
        self.assertEqual((self.root / ".course/progress.json").read_bytes(), progress)

    def test_an_endless_loop_gets_a_replay_of_its_start(self):
        self.exercise.file.write_text(self.exercise.start.read_text().replace(
            "todo();", "for (;;) { kernel.same(eye, eye); }"))
        text = self.course("try", "silhouette", status=1)
        self.assertRegex(text, "statement's example.*Tests: more than 2,000.*still running")
        self.assertEqual(len(self.replay()["steps"]), 2000)

    def test_an_exercises_own_tests_show_constraints_in_the_order_given(self):
        corner = find(self.catalog, "top-corner")
        Grader(find(CATALOG, corner.name))
        corner.file.write_text(corner.start.read_text().replace(
            "todo();", "allows(walls[2], walls[0], walls[1]); return std::nullopt;"))
        self.course("try", corner.name, "(1, 1, 4) (-1, 1, 4) (-1, 0, -1)", status=1)
        (step,) = self.replay(corner.name)["steps"]
        self.assertIn("allows(wall = (-1, 0, -1), g = (1, 1, 4), h = (-1, 1, 4)) is false. "
                      "From task.hpp: Whether wall allows", step["caption"])
        self.assertEqual([mark["shape"] for mark in step["marks"]].count("wall"), 3)
        self.assertIn("-x + y ≤ 4", (self.root / "build/failures/top-corner.svg").read_text())

    def test_bad_input_is_refused_with_a_sample(self):
        for given, words in [("trees (none); eye (0, 0)", "breaks the rules.*trees \\(4, 1\\)"),
                             ("trees (1, 2)", "expected `eye`.*trees \\(4, 1\\)"),
                             ("absent.txt", "no file called")]:
            self.assertRegex(self.course("try", "silhouette", given, status=1), words)

    def test_a_stored_failure_that_cannot_be_read_is_left_alone(self):
        stored = self.root / "build/failures/silhouette.json"
        stored.parent.mkdir(parents=True)
        for text, words in [('{"version": 2}', "newer release"), ('{"version": 1}', "damaged")]:
            stored.write_text(text)
            self.assertIn(words, self.course("try", "silhouette", "?", status=1))
            self.assertEqual(stored.read_text(), text)

    @unittest.skipUnless(shutil.which("gdb"), "needs gdb")
    def test_the_debugger_stops_in_the_function_and_shows_points(self):
        self.solve()
        done = subprocess.run(["./course", "try", "silhouette", "--gdb", TWO_TREES], cwd=self.root,
                              env=self.environment, input="print eye\nprint trees\ncontinue\n",
                              capture_output=True, text=True, timeout=600)
        self.assertRegex(" ".join(done.stdout.split()),
                         r"Breakpoint 1, exercise::silhouette .* \$1 = Handle 2 \(0, 0\) .*"
                         r"Handle 1 \(3, 0.1\).*exited normally")


class Markers(unittest.TestCase):
    def test_calls_are_marked_and_declarations_are_not(self):
        for code, marked in [
            ("return !this->k[0].same(a, b);", "return !(@this->k[0].same(a, b));"),
            ("if (x) get().same(a, b);", "if (x) (@get().same(a, b));"),
            ("s * ::exercise::solve({a, b}).left", "s * (@::exercise::solve({<a>,< b>})).left"),
            ("hullbook::orientation(a, b, c)", "(@::worker::plain::orientation(a, b, c))"),
            ("int orientation(P a); orientation(a);", None),
            ("auto orientation = f; orientation(a);", None),
            ("std::vector<int> solve(int n) { return solve(n); }", None),
            ("// k.same(a, b)\n#define S k.same(a, b)\nR\"(k.same(a, b))\"", None),
        ]:
            text = markers.mark(code, "Edge solve(Handle p);", "a.cpp").partition("\n")[2]
            text = re.sub(r"::worker::argument\(\d, ([^)]*)\)", r"<\1>", text)
            self.assertEqual(re.sub(r'::worker::At\(1, "\w+"\), ', "@", text), marked or code)

    @unittest.skipUnless(shutil.which("tsc"), "needs tsc")
    def test_the_stored_script_is_what_its_sources_give(self):
        with tempfile.TemporaryDirectory() as folder:
            fresh = Path(folder, "replay.js")
            subprocess.run(["tsc", "--project", ROOT / "src/web/replay", "--skipLibCheck",
                            "--outFile", fresh], check=True)
            self.assertEqual(*("".join(path.read_text().split())
                               for path in (fresh, ROOT / "src/web/replay/replay.js")),
                             "run: tsc --project src/web/replay")
