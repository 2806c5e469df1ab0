"""Compiles an answer and runs an exercise's tiers against it."""

import os
import signal
import subprocess
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from course.base import builds
from course.base.catalog import Exercise
from course.base.errors import CourseError
from course.marking import compiler, notation
from course.marking.counts import Counts, parse_counts
from course.marking.results import Grade, Part, TierResult, parse_forms, parse_report
from course.marking.trying import markers, trial, values
from course.marking.trying.inputs import Choice
from course.marking.trying.trace import read_trace

__all__ = ["Answer", "Grade", "Grader", "Part", "TierResult", "COMPILE_SECONDS", "COMPILER_LIMITS",
           "DEFAULT_SEED", "TIER_SECONDS", "grader_program", "graders_folder", "read_report"]

DEFAULT_SEED = 1
COMPILE_SECONDS = 60
TIER_SECONDS = 120
# In kilobytes of memory and blocks of file. macOS has no limit on memory to set.
COMPILER_LIMITS = 'ulimit -v 3000000 2>/dev/null; ulimit -f 400000 2>/dev/null; exec "$@"'
# Where GCC guards the stack, a breakpoint on a function comes before its arguments can be read.
_DEBUGGING = ["-g3", "--param=asan-stack=0"]


@dataclass(frozen=True)
class Answer:
    """An answer after compiling, in a scratch folder of its own."""

    grader: Path
    scratch: Path
    compiled: bool
    compiler_output: str
    source: str = ""

    def run(self, tier: str, seed: int = DEFAULT_SEED, explain: bool = False) -> TierResult:
        """Runs one tier. `explain` shrinks a failing input, and traces a crash to its line."""
        report = self.scratch / "report.json"
        report.unlink(missing_ok=True)
        status, log = _run_limited([self.grader, tier], self.scratch, TIER_SECONDS, {
            "HULLBOOK_WORKER": str(self.scratch / "worker"), "HULLBOOK_REPORT": str(report),
            "HULLBOOK_TIER": tier, "HULLBOOK_SEED": str(seed),
            "HULLBOOK_EXPLAIN": "1" if explain else ""})
        if status is None:
            return TierResult("hang", f"This tier was stopped after {TIER_SECONDS} s in all.")
        return read_report(report, tier, status, log)

    def counts(self) -> Counts | None:
        """What a solved lab uses on inputs of growing size. None if it fails on one of them."""
        report = self.scratch / "counts.json"
        status, _ = _run_limited([self.grader, "counts"], self.scratch, TIER_SECONDS, {
            "HULLBOOK_WORKER": str(self.scratch / "worker"), "HULLBOOK_REPORT": str(report)})
        return parse_counts(report.read_text()) if status == 0 else None

    def try_input(self, exercise: Exercise, choice: Choice) -> trial.Trial:
        """Runs one input. That leaves `requests` and `handles` in the folder, for a debugger."""
        files = {name: self.scratch / name.lower().removeprefix("keep_")
                 for name in ("WORKER", "REPORT", "INPUT", "HANDLES", "TRACE", "KEEP_REQUESTS")}
        for name, text in {"REPORT": "", "TRACE": "", "KEEP_REQUESTS": "",
                           "INPUT": notation.for_grader(choice.parts),
                           "HANDLES": values.handle_texts(choice.parts)}.items():
            files[name].write_text(text, encoding="utf-8")
        status, _ = _run_limited([self.grader, choice.tier], self.scratch, TIER_SECONDS, {
            **{f"HULLBOOK_{name}": str(path) for name, path in files.items()},
            "HULLBOOK_BUDGET": "1" * choice.budgeted})
        if status is None:
            raise CourseError(f"judging this input took over {TIER_SECONDS} s. Try a smaller one.")
        # Tests that were not written for such an input may stop before they report.
        report = files["REPORT"].read_text()
        if not report or (result := parse_report(report)).status == "invalid":
            raise CourseError(trial.refusal(exercise, choice.sample))
        return trial.Trial(exercise, self.source, _text(exercise.task), result,
                           read_trace(_text(files["TRACE"])))


def graders_folder(root: Path) -> Path:
    """HULLBOOK_GRADERS names a finished build of the exercises preset, to be used as it is."""
    return Path(os.environ.get("HULLBOOK_GRADERS") or root / "build/exercises")


def grader_program(exercise: Exercise) -> Path:
    return graders_folder(exercise.root) / "graders" / f"grader-{exercise.name}"


class Grader:
    """Grades answers to one exercise. Making one brings the exercise's tests up to date."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        if not os.environ.get("HULLBOOK_GRADERS"):
            # An update can make much of a finished build stale.
            builds.build(exercise.root, "exercises", [f"grader-{exercise.name}"],
                         title=f"Building the tests of {exercise.name}",
                         patience=2 if grader_program(exercise).exists() else 0)

    @contextmanager
    def compile(self, source: Path) -> Iterator[Answer]:
        with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
            yield self._compile(source, Path(name), source)

    @contextmanager
    def compile_for_trial(self, source: Path, debugging: bool = False) -> Iterator[Answer]:
        """In this build handles can be printed. Unless `debugging`, tests tell their lines."""
        tests = self.exercise.root / "tests"
        # A warning would quote the markers, so warnings are left to `check`.
        flags = ["-w", f"-I{tests}", "-include", str(tests / "support/worker/trial.hpp")]
        with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
            scratch = Path(name)
            if not debugging:
                marked = scratch / source.name
                marked.write_text(markers.mark(_text(source), _text(self.exercise.task),
                                               str(source.absolute())), encoding="utf-8")
                answer = self._compile(source, scratch, marked,
                                       [*flags, f"-iquote{source.absolute().parent}"])
            if debugging or not answer.compiled:
                answer = self._compile(source, scratch, source, flags + _DEBUGGING * debugging)
            yield answer

    def forms(self, tier: str) -> list[list[Part]]:
        """The tier's first case of each form."""
        with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
            report = Path(name, "forms.json")
            _, log = _run_limited([grader_program(self.exercise), tier], Path(name), TIER_SECONDS,
                                  {"HULLBOOK_FORMS": "1", "HULLBOOK_REPORT": str(report)})
            if not report.exists():
                raise CourseError(f"the tests of the {tier} tier did not run to the end:\n{log}")
            return parse_forms(report.read_text())

    def _compile(self, source: Path, scratch: Path, copy: Path,
                 flags: Sequence[str] = ()) -> Answer:
        """Compiles `copy`, which stands for the student's `source`."""
        exercise = self.exercise
        folder = graders_folder(exercise.root)
        blanks = {"-I{folder}": f"-I{exercise.folder}", "{source}": str(copy.absolute()),
                  "{entry}": str(folder / "graders" / f"libentry-{exercise.name}.a"),
                  "{library}": (folder / "graders" / f"library-{exercise.name}.txt").read_text()}
        command = [blanks.get(word, word)
                   for word in (folder / "compile-answer.txt").read_text().splitlines()]
        if "-g3" in flags:  # the precompiled header describes no types to a debugger
            del command[command.index("-include"):command.index("-include") + 2]
        status, output = _run_limited(["sh", "-c", COMPILER_LIMITS, "sh", *command, *flags],
                                      scratch, COMPILE_SECONDS,
                                      {"LC_ALL": "C", "TMPDIR": str(scratch)})
        if status is None:
            output = f"The compiler was stopped after {COMPILE_SECONDS} s."
        text = _text(source) if source.is_file() else ""
        output = compiler.without_false_warnings(output.replace(f"{exercise.root}/", ""), text)
        return Answer(grader_program(exercise), scratch, status == 0, output, text)

    def grade(self, source: Path, seed: int = DEFAULT_SEED) -> Grade:
        """Runs every tier, and explains the first that fails."""
        tiers: dict[str, TierResult] = {}
        with self.compile(source) as answer:
            for tier in self.exercise.tiers if answer.compiled else ():
                tiers[tier] = answer.run(tier, seed, all(r.passed for r in tiers.values()))
            return Grade(self.exercise, answer.compiler_output, tiers, answer.source)


def read_report(report: Path, tier: str, status: int, log: str) -> TierResult:
    """The result of a grader that ended with this status."""
    if not report.exists():
        raise CourseError(f"the tests of the {tier} tier did not run to the end:\n{log}")
    result = parse_report(report.read_text())
    if result.passed != (status == 0):
        raise CourseError(f"the tests of the {tier} tier contradict their report:\n{log}")
    return result


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8-sig", errors="replace")


def _run_limited(command: Sequence[str | Path], cwd: Path, seconds: int,
                 settings: Mapping[str, str]) -> tuple[int | None, str]:
    """The exit status, or None if time ran out, and the start of the output."""
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, cwd=cwd, env={**os.environ, **settings},
                                   stdin=subprocess.DEVNULL, stdout=log, stderr=log,
                                   start_new_session=True)
        try:
            status: int | None = process.wait(seconds)
        except subprocess.TimeoutExpired:
            status = None
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()
        log.seek(0)
        return status, log.read(200_000).decode(errors="replace")
