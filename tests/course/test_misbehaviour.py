"""Answers that hang, crash or run away fail one tier, in plain words, and the others score."""

from checkout import InCheckout

HEADERS = "".join(f"#include <{name}>\n" for name in ("cstdio", "cstdlib", "stdexcept", "unistd.h"))
# True of the statement's example, and of no case in another tier.
IN_EXAMPLE = ("trees.size() == 4 && kernel.between(eye, trees[1], trees[3]) && "
              "kernel.compare_x(trees[0], trees[3]) == 0 && kernel.compare_y(trees[2], eye) < 0 && "
              "kernel.compare_x(trees[1], trees[2]) < 0 && "
              "kernel.compare_x(trees[2], trees[0]) < 0")


class Misbehaviour(InCheckout):
    def check(self, mischief="", before=""):
        """Checks the solution, with `mischief` on line 1 and run in the examples tier alone."""
        solution = self.exercise.solution.read_text().replace(
            "    return {outermost", f"if ({IN_EXAMPLE}) {{ mischief(); }}\n    return {{outermost")
        self.exercise.file.write_text(
            f'#include "task.hpp"\n{HEADERS}#line 1\n{before} '
            f"static int mischief() {{ {mischief} return 0; }}\n{solution}")
        return self.course("check", "silhouette", status=1)

    def assert_contained(self, mischief, words):
        text = self.check(mischief)
        self.assertIn("examples 0/2 degenerate 3/3 random 3/3 budget 2/2", text)
        self.assertRegex(text, words)
        self.assertIn("Failing example: trees (4, 1) (2, 2) (3, -1) (4, 4); eye (0, 0)", text)
        self.assertLess(len(text), 3000)
        return text

    def test_an_endless_loop(self):
        self.assert_contained("for (volatile bool on = true; on;) {}", "still running after 1 s")

    def test_an_endless_wait(self):
        self.assert_contained("pause();", "gave no answer")

    def test_an_early_exit(self):
        for call in ("std::exit(0);", "_exit(0);"):
            self.assert_contained(call, r"ended the program, with exit\(0\)")

    def test_runaway_memory(self):
        self.assert_contained("std::vector<char*> all; for (;;) all.push_back(new char[1 << 22]);",
                              "ran away with memory")

    def test_one_huge_allocation(self):
        self.assert_contained("std::vector<char> all(1ULL << 40);", "far too much memory")

    def test_runaway_output_stays_text(self):
        text = self.assert_contained(r'for (;;) printf("\033[2J<b>\xff%999d\n", 1);',
                                     "printed more than 1 MB.*Does a loop fail to end")
        self.assertNotIn("\033", text)

    def test_leftover_prints_are_not_called_an_endless_loop(self):
        text = self.assert_contained(r'for (int i = 0; i < 2000; ++i) printf("%999d\n", i);',
                                     "remove your prints. Without them, its answer .* is right")
        self.assertNotIn("loop", text)

    def test_a_little_printing_costs_nothing(self):
        self.exercise.file.write_text(HEADERS + self.exercise.solution.read_text().replace(
            "    return best;", 'puts("here"); return best;'))
        self.assertIn("Solved", self.course("check", "silhouette"))

    def test_an_index_past_the_end(self):
        self.assert_contained("std::vector<int> v(2); v.reserve(9); v[2] = 1;",
                              "past the end of a vector or array, at line 1 of silhouette.cpp")

    def test_a_dangling_reference(self):
        self.assert_contained("std::vector<int> v(1); int& a = v[0]; v.resize(99); a = 1;",
                              "already released.*line 1 of")

    def test_undefined_behaviour_after_a_print(self):
        self.assert_contained('puts("so far"); volatile int n = 2147483647; n = n + 1;',
                              "signed integer overflow.*your code printed: so far Picture")

    def test_an_exception(self):
        self.assert_contained('throw std::runtime_error("<oops> & such");', "threw: <oops> & such")
        picture = (self.root / "build/failures/silhouette.svg").read_text()
        self.assertIn("&lt;oops&gt; &amp; such", picture)

    def test_an_exit_before_main_earns_nothing(self):
        text = self.check(before='int early = (puts("All tests passed"), std::exit(0), 0);')
        self.assertIn("examples 0/2 degenerate 0/3 random 0/3 budget 0/2", text)
        self.assertIn("exit(0)", text)

    def test_a_warning_is_shown_and_costs_nothing(self):
        self.exercise.file.write_text(self.exercise.solution.read_text() + "static int unused;\n")
        self.assertRegex(self.course("check", "silhouette"), "The compiler warns.*unused.*Solved")

    def test_a_main_of_the_students_own_is_ignored(self):
        self.exercise.file.write_text(self.exercise.solution.read_text() + "int main() {}\n")
        self.assertRegex(self.course("check", "silhouette"), "budget 2/2 Solved")

    def test_a_planar_answer_may_have_a_point3_of_its_own(self):
        self.exercise.file.write_text(self.exercise.solution.read_text()
                                      + "namespace exercise { struct Point3 {}; }\n")
        self.assertIn("Solved", self.course("check", "silhouette"))

    def test_errors_of_set_up_are_explained(self):
        solution = self.exercise.solution.read_text()
        for source, words in [
            ('#include "task.hpp"\n', "cannot find silhouette"),
            ('#include "hullbook/planar/gift_wrap.hpp"\n' + solution, "not there when it is"),
        ]:
            self.exercise.file.write_text(source)
            self.assertIn(words, self.course("check", "silhouette", status=1))
