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
from course.marking.results import Grade, Part, TierResult, parse_report

__all__ = ["Answer", "Grade", "Grader", "Part", "TierResult", "COMPILE_SECONDS", "COMPILER_LIMITS",
           "DEFAULT_SEED", "TIER_SECONDS", "grader_program", "graders_folder", "read_report"]

DEFAULT_SEED = 1
COMPILE_SECONDS = 60
TIER_SECONDS = 120
# In kilobytes of memory and blocks of file. macOS has no limit on memory to set.
COMPILER_LIMITS = 'ulimit -v 3000000 2>/dev/null; ulimit -f 400000 2>/dev/null; exec "$@"'


@dataclass(frozen=True)
class Answer:
    """An answer after compiling, in a scratch folder of its own."""

    grader: Path
    scratch: Path
    compiled: bool
    compiler_output: str

    def run(self, tier: str, seed: int = DEFAULT_SEED, explain: bool = False) -> TierResult:
        """Runs one tier. `explain` shrinks a failing input, and traces a crash to its line."""
        report = self.scratch / "report.json"
        report.unlink(missing_ok=True)
        status, log = _run_limited([self.grader, tier], self.scratch, TIER_SECONDS, {
            "HULLBOOK_WORKER": str(self.scratch / "worker"), "HULLBOOK_REPORT": str(report),
            "HULLBOOK_SEED": str(seed), "HULLBOOK_EXPLAIN": "1" if explain else ""})
        if status is None:
            return TierResult("hang", f"This tier was stopped after {TIER_SECONDS} s in all.")
        return read_report(report, tier, status, log)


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
        exercise = self.exercise
        folder = graders_folder(exercise.root)
        blanks = {"-I{folder}": f"-I{exercise.folder}", "{source}": str(source.absolute()),
                  "{entry}": str(folder / "graders" / f"libentry-{exercise.name}.a"),
                  "{library}": (folder / "graders" / f"library-{exercise.name}.txt").read_text()}
        command = [blanks.get(word, word)
                   for word in (folder / "compile-answer.txt").read_text().splitlines()]
        with tempfile.TemporaryDirectory(prefix="hullbook-") as name:
            scratch = Path(name)
            status, output = _run_limited(["sh", "-c", COMPILER_LIMITS, "sh", *command], scratch,
                                          COMPILE_SECONDS, {"LC_ALL": "C", "TMPDIR": name})
            if status is None:
                output = f"The compiler was stopped after {COMPILE_SECONDS} s."
            yield Answer(grader_program(exercise), scratch, status == 0,
                         output.replace(f"{exercise.root}/", ""))

    def grade(self, source: Path, seed: int = DEFAULT_SEED) -> Grade:
        """Runs every tier, and explains the first that fails."""
        tiers: dict[str, TierResult] = {}
        with self.compile(source) as answer:
            for tier in self.exercise.tiers if answer.compiled else ():
                tiers[tier] = answer.run(tier, seed, all(r.passed for r in tiers.values()))
            return Grade(self.exercise, answer.compiler_output, tiers)


def read_report(report: Path, tier: str, status: int, log: str) -> TierResult:
    """The result of a grader that ended with this status."""
    if not report.exists():
        raise CourseError(f"the tests of the {tier} tier did not run to the end:\n{log}")
    result = parse_report(report.read_text())
    if result.passed != (status == 0):
        raise CourseError(f"the tests of the {tier} tier contradict their report:\n{log}")
    return result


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
